// Where the search leads, and what a reader sees of a page on arriving.
import * as fortran from "quadrature-d01";
import * as toolbox from "quadrature-d01/toolbox";
import { describe, expect, test } from "vitest";
import { exitsOf } from "../../build/compat/shared/families/index.js";
import { call, invoke, printedBy } from "../../build/compat/tools/verify/call.js";
import {
  ordinaryInputs,
  triggersOf,
  withFunctions,
} from "../../build/compat/tools/verify/ordinary.js";
import { C, parametersOf, ROUTINES, TOOLBOX } from "../../build/compat/tools/verify/signatures.js";
import { tailored } from "../../build/docs/compose/tailoring.js";
import { CHROMIUM } from "../support/browser.js";
import { manualPaths, needSite, offlinePage, pathOf, visit } from "../support/site.js";

const LAPTOP = { width: 1280, height: 800 };
const PHONE = { width: 375, height: 700 };

const argumentsOf = (routine) => [
  ...new Set([
    ...parametersOf(routine).map(({ name }) => name),
    ...(TOOLBOX[routine]?.outputs ?? []),
  ]),
];

async function openSearch(page) {
  await page.click("#tsd-search-trigger");
  await page.locator("#tsd-search-results[data-query]").waitFor({ state: "attached" });
}

async function searchPage(path = "index.html") {
  const page = await offlinePage();
  await visit(page, path);
  await openSearch(page);
  return page;
}

/** The address of each query's first result, from the root of the site. A paste turns line breaks into spaces. */
const firstFor = (page, queries) =>
  page.evaluate(`${JSON.stringify(queries)}.map((query) => {
    Object.assign(document.querySelector("#tsd-search-input"), { value: query.replaceAll("\\n", " ") })
      .dispatchEvent(new Event("input", { bubbles: true }));
    return document.querySelector("#tsd-search-results a")?.getAttribute("href").replace(/^\\.+\\//, "");
  })`);

/** The text of each element of the page's content that has an anchor, by its address. */
async function targetsOf(page, routine) {
  const path = pathOf(routine);
  await visit(page, path);
  const targets = await page
    .locator(".col-content [id]")
    .evaluateAll((all) => all.map(({ id, textContent }) => [id, textContent.trim()]));
  expect(new Set(targets.map(([id]) => id)).size, routine).toBe(targets.length);
  return new Map(targets.map(([id, text]) => [`${path}#${id}`, text]));
}

/** Those elements whose first line is off the screen, or has anything over it. */
const unseen = (locator) =>
  locator.evaluateAll((all) =>
    all
      .filter((node) => {
        const { left, top } = node.getBoundingClientRect();
        return !node.contains(node.ownerDocument.elementFromPoint(left + 8, top + 8));
      })
      .map(({ textContent }) => textContent),
  );

async function expectArrival(page, text) {
  await page.locator("#tsd-search").waitFor({ state: "hidden" });
  await expect.poll(() => page.locator(":target").innerText(), { timeout: 10_000 }).toMatch(text);
  await expect.poll(() => unseen(page.locator(":target")), { timeout: 10_000 }).toEqual([]);
}

/** What a call prints and what it throws, when the interface is left to do both. */
function failureOf(routine, changes) {
  let thrown = [];
  const step = (_, args) => {
    if (args.ifail) args.ifail.value = 0;
    return invoke(routine, "fail" in args ? { ...args, fail: null } : args);
  };
  const printed = printedBy(() => {
    try {
      call(routine, withFunctions({ ...ordinaryInputs(routine), ...changes }), {}, step);
    } catch (error) {
      if (error.name !== "NagFailure") throw error;
      thrown = [String(error)];
    }
  });
  return { printed, thrown };
}

describe.skipIf(!CHROMIUM)("the search", () => {
  needSite();

  test.each([LAPTOP, PHONE])(
    "closes over a result on the present page, at $width px",
    async (size) => {
      const page = await offlinePage();
      await page.setViewportSize(size);
      await visit(page, pathOf("d01rmf"));
      const pressEnter = () => page.keyboard.press("Enter");
      const click = () => page.locator("#tsd-search-results a").first().click();
      for (const [words, follow, text] of [
        ["d01rmf iinfo", pressEnter, /^iinfo/],
        // The address is now the same as the result's.
        ["iinfo", click, /^iinfo/],
        ["ifail = 31", click, /^(ifail: )?31\s/],
        ["epsabs", pressEnter, /^epsabs/],
      ]) {
        await openSearch(page);
        await page.fill("#tsd-search-input", words);
        await follow();
        await expectArrival(page, text);
        expect(page.url()).toContain(pathOf("d01rmf"));
        await page.mouse.move(size.width - 50, 300);
        // The page scrolls again, once it has glided to the target.
        const scrollUp = () => page.mouse.wheel(0, -100_000).then(() => page.evaluate("scrollY"));
        await expect.poll(scrollUp, { timeout: 10_000 }).toBe(0);
      }
    },
  );

  test("follows an Enter that came while it was loading, unless the reader has gone on", async () => {
    const page = await offlinePage();
    // A script is loaded when it is put into the head, and that is put off until the keys have been pressed.
    await page.addInitScript(`HTMLHeadElement.prototype.append = (script) => {
      window.release = () => document.head.appendChild(script);
    }`);
    const whileLoading = async (...keys) => {
      await visit(page, "index.html");
      await page.click("#tsd-search-trigger");
      await page.locator("#tsd-search-input").pressSequentially("limlst");
      for (const key of keys) await page.keyboard.press(key);
      await page.evaluate("void release()");
    };
    await whileLoading("Enter");
    await page.waitForURL(/d01asf/);
    await expectArrival(page, /^limlst/);
    for (const key of ["Backspace", "Escape"]) {
      await whileLoading("Enter", key);
      await page.locator("#tsd-search-results[data-query]").waitFor({ state: "attached" });
      await page.waitForTimeout(500);
      expect(page.url(), key).toMatch(/index\.html$/);
    }
  });

  test("leads from ifail to its explanation, on any page", async () => {
    for (const path of ["index.html", pathOf("d01ajf")]) {
      const page = await searchPage(path);
      const found = await firstFor(page, [
        "IFAIL",
        " ** NAG soft failure - control returned",
        "ifail",
      ]);
      expect(new Set(found).size).toBe(1);
      await page.keyboard.press("Enter");
      await page.waitForURL(/Porting/);
      await expectArrival(page, /ifail/);
    }
  });

  test("takes a whole message that is pasted, however long", async () => {
    const page = await searchPage();
    const { printed } = failureOf("d01ajf", { f: "1 / x", limit: 7 });
    await page.keyboard.insertText(printed.join("\n"));
    await page.keyboard.press("Enter");
    await page.waitForURL(/d01ajf/);
    await expectArrival(page, /^1\s+The limit/);
  });

  test("leads from each argument of each routine to its entry", async () => {
    const [search, page] = [await searchPage(), await offlinePage()];
    const entries = new Map();
    for (const routine of ROUTINES) {
      const targets = await targetsOf(page, routine);
      for (const [address, text] of targets) entries.set(address, text);
      const ofCallbacks = routine === "d01rmf" ? ["iflag", "fv"] : [];
      for (const name of [...argumentsOf(routine), ...ofCallbacks]) {
        const queries = [
          `${routine} ${name}`,
          `${name} of ${routine}`.toUpperCase().replace("OF", "of"),
        ];
        for (const address of await firstFor(search, queries)) {
          expect.soft(targets.get(address), queries[0]).toMatch(RegExp(`^"?${name}\\b`));
        }
      }
    }
    const isExport = (name) => name in fortran || name in toolbox;
    const names = [...new Set(ROUTINES.flatMap(argumentsOf))].filter(
      (name) => name !== "ifail" && !isExport(name),
    );
    (await firstFor(search, names)).forEach((address, i) => {
      expect
        .soft(entries.get(address) ?? address, names[i])
        .toMatch(RegExp(`^"?${names[i]}\\b`, "i"));
    });
  });

  test("leads from the message of a wrong type to the argument", async () => {
    const mistakes = [
      () => toolbox.d01ak(Math.sin, 0, 1, 0, "a"),
      () => toolbox.d01aj(Math.sin, 0, Infinity, 0, 1e-6),
    ];
    const messages = mistakes.map((mistake) => {
      try {
        return mistake();
      } catch (error) {
        return String(error);
      }
    });
    expect(await firstFor(await searchPage(), messages)).toEqual([
      `${pathOf("d01ak")}#argument-epsrel`,
      `${pathOf("d01aj")}#argument-b`,
    ]);
  });

  test("leads from each routine's messages, whole or a line, to the row of the exit", async () => {
    const [search, page] = [await searchPage(), await offlinePage()];
    const plain = (text) => String(text).replace(/`/g, "");
    const shapeOf = (line) =>
      line
        .replace(/^[\s*]*/, "")
        .replace(/-?\b(\d[\d.e+-]*|NaN|Infinity)\.?/g, line.includes("Constraint:") ? "$&" : "#");
    /** Each line that was printed, with the row of the exit that printed it. */
    const seen = [];
    const rows = new Map();
    for (const routine of ROUTINES.filter((name) => triggersOf(name).length > 0)) {
      const targets = await targetsOf(page, routine);
      for (const [address, text] of targets) rows.set(address, text);
      for (const { reason, code, changes } of triggersOf(routine)) {
        const meaning = plain(tailored(new Map(exitsOf(routine)).get(reason).meaning, routine));
        const { printed, thrown } = failureOf(routine, changes);
        expect(printed.length + thrown.length, `${routine} ${reason}`).toBeGreaterThan(0);
        const wholes = [...(printed.length > 0 ? [printed.join("\n")] : []), ...thrown];
        for (const [i, address] of (await firstFor(search, wholes)).entries()) {
          expect.soft(targets.get(address), wholes[i]).toContain(`${plain(code)}\n${meaning}`);
        }
        // Several exits can share a code, and several routines a line.
        const coded = printed.filter((line) => /ifail =/i.test(line));
        for (const [i, address] of (await firstFor(search, coded)).entries()) {
          expect.soft(targets.get(address)?.split("\n")[0], coded[i]).toBe(plain(code));
        }
        for (const line of printed.filter(
          (each) => !/ifail =|NAG \w+ failure|Reported by/i.test(each),
        )) {
          seen.push({ line, row: `${pathOf(routine)}#exit-${reason}` });
        }
      }
    }
    const lines = [...new Set(seen.map(({ line }) => line))];
    expect(lines.length).toBeGreaterThan(200);
    for (const [i, address] of (await firstFor(search, lines)).entries()) {
      const shape = shapeOf(lines[i]);
      const printers = seen.filter(({ line }) => shapeOf(line) === shape).map(({ row }) => row);
      if (/^N[EW]_\w+:$/.test(shape)) {
        expect.soft(`${rows.get(address)?.split("\n")[0]}:`).toBe(shape);
      } else expect.soft(printers, lines[i]).toContain(address);
    }
  });

  test("tells apart two exits with one code, and knows the rarer messages", async () => {
    const cases = [
      ["d01fcf", { f: "x[1] - 0.5" }, "round-off"],
      ["d01wcc", { f: "x[1] - 0.5" }, "round-off"],
      ["d01fcf", { f: "sqrt(x[1])", maxpts: 99 }, "evaluation-limit"],
      ["d01gyf", { ndim: 5, npts: 15485863 }, "precision"],
    ];
    const page = await searchPage();
    for (const [routine, changes, reason] of cases) {
      const { printed } = failureOf(routine, changes);
      expect(await firstFor(page, [printed.join("\n"), printed[routine in C ? 1 : 0]])).toEqual([
        `${pathOf(routine)}#exit-${reason}`,
        expect.stringContaining(`#exit-${reason}`),
      ]);
    }
  });

  test("knows a line whatever its numbers are", async () => {
    const page = await searchPage(pathOf("d01atf"));
    const lines = [
      " ** The limit of 12345 sub-intervals was reached. Allow more.",
      " ** The limit of 77 sub-intervals was reached, with the sums still growing.",
      " ** Asked: epsabs = 1.5e-300 and epsrel = 0.",
      " ** The integrand gave -Infinity.",
      " ** On entry, lw = -17.",
      "seems to diverge, or converges",
    ];
    expect(await firstFor(page, lines)).toEqual(
      ["segment-limit", "segment-limit", "round-off", "bad-behaviour", "size", "divergent"].map(
        (reason) => `${pathOf("d01atf")}#exit-${reason}`,
      ),
    );
    expect(await firstFor(page, ["d01ajf ifail 77", "  Reported by d01sjc."])).toEqual(
      ["d01ajf", "d01sjc"].map((routine) => `${pathOf(routine)}#exits`),
    );
  });
});

describe.skipIf(!CHROMIUM)("a page", () => {
  needSite();

  test("of a routine opens with all its contents in sight, which list its sections and arguments", async () => {
    const page = await offlinePage();
    await page.setViewportSize(LAPTOP);
    for (const routine of ROUTINES) {
      await visit(page, pathOf(routine));
      const current = page.locator("#tsd-nav-container .current").first();
      await current.waitFor();
      const links = page.locator(".tsd-page-navigation a");
      expect.soft([...(await unseen(links)), ...(await unseen(current))], routine).toEqual([]);
      const listed = await links.evaluateAll((all) =>
        all.map(({ textContent, hash, ownerDocument }) => [
          textContent,
          ownerDocument.getElementById(hash.slice(1))?.textContent,
        ]),
      );
      for (const [text, target] of listed) {
        expect.soft(target, routine).toMatch(RegExp(`^"?${text}\\b`));
      }
      expect
        .soft(
          listed.map(([text]) => text),
          routine,
        )
        .toEqual(expect.arrayContaining([...argumentsOf(routine), "Parameters", "Example"]));
    }
  });

  test("on a phone has its contents in the menu, which closes over the target", async () => {
    const page = await offlinePage();
    await page.setViewportSize(PHONE);
    await visit(page, pathOf("d01rmf"));
    await page.click("#tsd-toolbar-menu-trigger");
    const links = page.locator(".tsd-page-navigation a");
    await expect.poll(() => unseen(links), { timeout: 10_000 }).toEqual([]);
    await links.getByText("iinfo").click();
    await page.locator(".col-sidebar").waitFor({ state: "hidden" });
    await expectArrival(page, /^iinfo/);
  });

  test("has no heading that looks like its text", async () => {
    const page = await offlinePage();
    for (const path of [
      "index.html",
      ...["d01raf", "d01sjc", "d01aj"].map(pathOf),
      ...manualPaths(),
    ]) {
      await visit(page, path);
      const faint =
        await page.evaluate(`[...document.querySelectorAll(".col-content :is(h1, h2, h3, h4, h5, h6)")]
        .filter((heading) => {
          const { fontSize, fontWeight } = getComputedStyle(heading);
          return fontWeight < 600 || parseFloat(fontSize) < 1.1 * parseFloat(getComputedStyle(document.body).fontSize);
        })
        .map(({ textContent }) => textContent)`);
      expect(faint, path).toEqual([]);
    }
  });
});

// The site, opened from its files with no network.
import { cpSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { EQUIVALENTS, ROUTINES } from "../../build/compat/tools/verify/signatures.js";
import { CHROMIUM, newPage } from "../support/browser.js";
import { bundledFrom, unlicensed } from "../support/notices.js";
import { project } from "../support/programs.js";
import {
  manualPaths,
  needSite,
  offlinePage,
  pathOf,
  run,
  SITE,
  sourceOf,
  visit,
} from "../support/site.js";
import { expectedLines } from "./examples.js";

describe.skipIf(!CHROMIUM)("in Chromium", () => {
  needSite();

  test("every example prints what it says, and every integration is drawn", async () => {
    const DRAWN =
      "general oscillating breaks infinite fourier endWeighted cauchy fourierTail smooth doublyAdaptive reverse subdividing indefinite table gauss halfHermite product iterated box vectorBox monteCarlo sparse simplex ball mappedBall lattice";
    const drawn = DRAWN.split(" ").flatMap((family) => EQUIVALENTS[family]);
    const page = await offlinePage();
    for (const name of [...ROUTINES, "index.html", ...manualPaths()]) {
      const path = ROUTINES.includes(name) ? pathOf(name) : name;
      await visit(page, path);
      const boxes = await page.locator(".playground").all();
      if (path !== name) expect(boxes.length, name).toBeGreaterThan(0);
      for (const box of boxes) {
        const { lines, captions } = await run(box);
        expect(lines, name).toEqual(expectedLines(await sourceOf(box)));
        if (path !== name) expect(captions.length > 0, name).toBe(drawn.includes(name));
        expect(await box.locator(".plots").innerHTML(), name).not.toMatch(/NaN|Infinity|undefined/);
      }
    }
  });

  test("an edit is run and drawn, and a mistake or an endless loop is reported", async () => {
    const page = await offlinePage();
    const edited = async (edit) => {
      await visit(page, pathOf("d01ak"));
      return run(page.locator(".playground"), edit);
    };
    expect((await edited((code) => code)).captions).toEqual([
      "d01ak: the integrand and its 4 sub-intervals. The curve has the values of this run, and more that were computed after it.",
    ]);
    expect(await edited((code) => code.replace(/=> .*;/, "=> 1;"))).toEqual({
      lines: ["6.28319 1"],
      captions: [
        "d01ak: the integrand and its one sub-interval. The curve has the values of this run, and more that were computed after it.",
      ],
    });
    expect((await edited((code) => `${code}\n)`)).lines[0]).toMatch(/^SyntaxError/);
    expect((await edited((code) => code.replace("1e-3", "'a'"))).lines[0]).toMatch(
      /^TypeError: d01ak: epsrel/,
    );
    expect((await edited(() => "for (;;);")).lines).toEqual(["Stopped after 10 seconds."]);
  });

  test("an example's output tells NaN, the line of an error and a lost promise, and Stop and Reset work", async () => {
    const page = await offlinePage();
    await visit(page, pathOf("d01ak"));
    const box = page.locator(".playground");
    const press = (name) => box.getByRole("button", { name }).click();
    const { lines } = await run(
      box,
      () =>
        'console.log([NaN, 1], { x: -Infinity });\nPromise.resolve().then(() => {\nthrow new Error("late"); });',
    );
    expect(lines).toEqual(["[NaN, 1] { x: -Infinity }", "Error: late (line 3)"]);
    await box.locator(".cm-content").fill("for (;;);");
    await press("Run");
    await press("Stop");
    expect(await box.locator(".output").innerText()).toBe("Stopped.\n");
    await visit(page, "index.html");
    await page.goBack();
    await press("Reset");
    expect((await run(box, (code) => code)).lines).toEqual(expectedLines(await sourceOf(box)));
    await press("Reset");
    expect([await box.locator(".output").isVisible(), await box.locator("figure").count()]).toEqual(
      [false, 0],
    );
  });

  test("a plot keeps a narrow peak whole, and is broken where there is no value", async () => {
    const page = await offlinePage();
    const plotOf = async (routine, f) => {
      await visit(page, pathOf("d01ak"));
      const call = {
        d01aj: `d01aj(${f}, 0, 1, 0, 1e-8)`,
        d01rg: `d01rg(0, 1, (x, n, i, u) => [x.map(${f}), i, u], 0, 1e-6)`,
      }[routine];
      await run(
        page.locator(".playground"),
        () => `import { ${routine} } from "quadrature-d01/toolbox"; ${call};`,
      );
      return page.locator(".plots").innerHTML();
    };
    expect(await plotOf("d01aj", "(x) => 1 / ((x - 0.5) ** 2 + 1e-6)")).toContain(">1000000<");
    expect(await plotOf("d01aj", "(x) => x ** -0.5")).toContain("cut off at the edge of the plot");
    expect(await plotOf("d01rg", "(x) => Math.sqrt((x - 0.4) * (x - 0.6))")).toMatch(
      /<polyline class="integrand"[^]*<polyline class="integrand"/,
    );
  });

  test("a script that fails to load is reported, and is tried again", async () => {
    const page = await newPage();
    const copy = project().cwd;
    cpSync(SITE, copy, { recursive: true });
    await visit(page, "index.html", copy);
    const rename = (from, to) => {
      for (const name of ["runner", "finder"]) {
        renameSync(join(copy, "assets", name + from), join(copy, "assets", name + to));
      }
    };
    rename(".js", ".gone");
    const box = page.locator(".playground").first();
    expect((await run(box)).lines[0]).toContain("could not be loaded");
    await page.click("#tsd-search-trigger");
    await page.locator("#tsd-search-status", { hasText: "could not be loaded" }).waitFor();
    rename(".gone", ".js");
    await page.fill("#tsd-search-input", "d01ajf");
    await page.locator("#tsd-search-results li").first().waitFor();
    await page.keyboard.press("Escape");
    expect((await run(box)).lines).toEqual(["-1.000000"]);
  });

  test("every exported name puts its own page first, and so do arguments, exits and sections", async () => {
    const page = await offlinePage();
    await visit(page, "index.html");
    await page.click("#tsd-search-trigger");
    await page.locator("#tsd-search-results[data-query]").waitFor({ state: "attached" });
    const firstFor = (queries) =>
      page.evaluate(`${JSON.stringify(queries)}.map((value) => {
        Object.assign(document.querySelector("#tsd-search-input"), { value }).dispatchEvent(new Event("input", { bubbles: true }));
        return document.querySelector("#tsd-search-results a")?.href.split("/").at(-1) ?? "";
      })`);
    const modules = await Promise.all(
      ["", "/c", "/toolbox", "/audit", "/threads", "/verify"].map(
        (path) => import(`quadrature-d01${path}`),
      ),
    );
    const names = modules.flatMap((module) => Object.keys(module));
    const isOwn = (name, file) => {
      const shown = file.split(".").at(-2) ?? "";
      return (
        shown.toLowerCase() === name.toLowerCase() ||
        modules.some((module) => shown in module && module[shown] === module[name])
      );
    };
    for (const spell of [String, (name) => name.toUpperCase()]) {
      const files = await firstFor(names.map(spell));
      expect(
        names.filter((name, i) => !isOwn(name, files[i].replace(/-\d+\.html/, ".html"))),
      ).toEqual([]);
    }
    expect(
      await firstFor([
        "d01apf ifail 3",
        "limlst",
        "multidimensional",
        "two dimensional",
        "install",
        "inherited rounding",
      ]),
    ).toEqual(
      [
        /d01apf.html#exit-bad-behaviour/,
        /d01asf.html#argument-limlst/,
        /d01(fc|g[cd])f/,
        /d01(da|fc)f/,
        /index.html#install/,
        /#inherited-rounding/,
      ].map((file) => expect.stringMatching(file)),
    );
  });

  test("a page has its headings in the usual order", async () => {
    const page = await offlinePage();
    await visit(page, pathOf("d01raf"));
    const headings = await page.locator(".col-content h4").allInnerTexts();
    expect(headings.map((text) => text.trim().split(" ")[0]).join(" ")).toBe(
      "Purpose Declaration Method Parameters Returns Exits Accuracy Agreement Example See",
    );
  });

  test("search puts a fitting routine, with its purpose, among the first three", async () => {
    const page = await offlinePage();
    await visit(page, "index.html");
    await page.click("#tsd-search-trigger");
    for (const [words, routines] of Object.entries({
      oscillatory: "d01akf",
      Hilbert: "d01aqf",
      "principal value": "d01aqf",
      "gauss hermite": "d01uaf d01tbf d01tcf d01ubf",
      "Gauss-Laguerre nodes": "d01tbf d01tcf",
      "infinite range": "d01amf",
      "improper integral": "d01amf",
      "semi-infinite interval": "d01amf",
      "double integral": "d01daf d01fcf",
      "triple integral": "d01fcf",
      "tabulated data": "d01gaf",
      "break points": "d01alf",
      "end-point singularity": "d01ajf d01apf",
      "oscillating integrand": "d01akf d01anf",
      "quasi monte carlo": "d01gdf",
      "integral over a triangle": "d01paf",
      "reverse communication": "d01raf",
      d01sjc: "d01sjc",
      "Fourier transform": "d01asf",
      "sparse grid": "d01esf",
      "Monte Carlo": "d01gbf",
      QAGS: "d01ajf",
      dqagpe: "d01alf",
      gsl_integration_cquad: "d01rgf",
      dblquad: "d01daf",
      roots_jacobi: "d01tcf",
      hcubature: "d01fcf",
    })) {
      await page.fill("#tsd-search-input", words);
      const results = page.locator(`#tsd-search-results[data-query="${words}"]`);
      await results.waitFor({ state: "attached" });
      const fitting = Object.values(EQUIVALENTS)
        .filter((family) => family.some((name) => routines.includes(name)))
        .flat();
      const firstThree = (await results.locator("li").allInnerTexts()).slice(0, 3).join("\n");
      expect.soft(firstThree, words).toMatch(RegExp(`^(${fitting.join("|")}) \\w+ .*\\.$`, "m"));
    }
  });

  test("words that are typed before the search has loaded get its results, and keep them", async () => {
    const page = await offlinePage();
    await visit(page, "index.html");
    // typedoc hides the page at first, and nothing hidden can take the focus.
    await page.locator("#tsd-search-trigger").waitFor({ state: "visible" });
    await page.evaluate(`document.querySelector("#tsd-search-trigger").click();
      Object.assign(document.querySelector("#tsd-search-input"), { value: "principal value" })
        .dispatchEvent(new Event("input", { bubbles: true }));`);
    await page.locator("#tsd-search-results[data-query]").waitFor({ state: "attached" });
    // typedoc's own search would answer after a delay.
    await page.waitForTimeout(1500);
    expect(await page.locator("#tsd-search-results li").first().innerText()).toMatch(/^d01[as]q/);
  });

  test("tables fit a phone, examples fit at 1200 px, and array types are plain", async () => {
    const page = await offlinePage();
    const overflowing = (selector) =>
      page
        .locator(selector)
        .evaluateAll((all) => all.filter((box) => box.scrollWidth > box.clientWidth + 1).length);
    await page.setViewportSize({ width: 360, height: 700 });
    for (const path of [
      "index.html",
      pathOf("d01raf"),
      pathOf("d01tcf"),
      pathOf("d01sjc"),
      ...manualPaths(),
    ]) {
      await visit(page, path);
      expect(await overflowing(".col-content table"), path).toBe(0);
      expect(await overflowing("html"), path).toBe(0);
    }
    await page.setViewportSize({ width: 1200, height: 800 });
    await visit(page, pathOf("d01rjf"));
    for (const part of [".tsd-page-navigation", ".settings"]) {
      await page.locator(part).waitFor({ state: "visible" });
    }
    for (const path of ["index.html", pathOf("d01rjf"), pathOf("d01aj")]) {
      await visit(page, path);
      expect(await overflowing(".col-content pre, .col-content pre code"), path).toBe(0);
      expect(await page.locator(".col-content").innerText(), path).not.toContain("ArrayBuffer");
    }
  });

  test("the home page's sidebar shows the manual and the groups of routines", async () => {
    const page = await offlinePage();
    await visit(page, "index.html");
    await expect
      .poll(() => page.locator("#tsd-nav-container").innerText())
      .toMatch(/Choosing a routine[^]*Finite range[^]*toolbox/);
    await visit(page, pathOf("d01amf"));
    await expect
      .poll(() => page.locator("#tsd-nav-container").innerText())
      .toMatch(/Infinite range\s+d01amf: infinite range\s+d01asf: sine/);
    expect(readFileSync(join(SITE, "index.html"), "utf8")).not.toMatch(/src="https?:/);
  });

  test("the licences of the editor, the search and the runner go with their code", () => {
    const scripts = ["page", "editor", "search", "worker"];
    const { packages } = bundledFrom(
      scripts.map((name) => `build/docs/compose/playground/${name}.js`),
      "browser",
    );
    expect(packages.map(({ name }) => name)).toContain("minisearch");
    expect(unlicensed(packages, join(SITE, "assets/THIRD-PARTY-LICENSES.txt"))).toEqual([]);
  });
});

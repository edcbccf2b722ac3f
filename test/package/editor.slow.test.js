// What becomes of a reader's edit of an example, and what is said of a mistake in it.
import { cpSync, renameSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CHROMIUM } from "../support/browser.js";
import { project } from "../support/programs.js";
import { needSite, offlinePage, pathOf, run, SITE, sourceOf, visit } from "../support/site.js";
import { expectedLines } from "./examples.js";

const boxOf = (page, place = 0) => page.locator(".playground").nth(place);
const buttonOf = (box, name) => box.getByRole("button", { name, exact: true });
const noteOf = (box) => box.locator(".note").innerText();
const printing = (word) => () => `console.log("${word}");`;

/** The box shows the edit, says that it is one, and runs it. */
async function expectEdit(box, word) {
  await expect.poll(() => box.locator(".editor").innerText()).toContain(printing(word)());
  expect(await box.locator("pre > code").isVisible()).toBe(false);
  expect(await noteOf(box)).toMatch(/^Edited/);
  expect((await run(box)).lines).toEqual([word]);
}

async function expectOriginal(box) {
  await box.locator("pre > code").waitFor();
  expect(await noteOf(box)).toBe("");
  expect((await run(box)).lines).toEqual(expectedLines(await sourceOf(box)));
}

async function routinePage(prepare) {
  const page = await offlinePage();
  if (prepare) await page.addInitScript(prepare);
  await visit(page, pathOf("d01ak"));
  return page;
}

describe.skipIf(!CHROMIUM)("an edit", () => {
  needSite();

  test("survives a reload, Back and Forward, for each example of each page apart", async () => {
    const page = await routinePage();
    await run(boxOf(page), printing("routine"));
    await visit(page, "documents/Recipes.html");
    await expectOriginal(boxOf(page));
    await run(boxOf(page, 0), printing("first"));
    // This one is typed, and never run.
    await buttonOf(boxOf(page, 2), "Edit").click();
    await boxOf(page, 2).locator(".cm-content").fill(printing("third")());
    const expectRecipes = async () => {
      await expectEdit(boxOf(page, 0), "first");
      await expectOriginal(boxOf(page, 1));
      await expectEdit(boxOf(page, 2), "third");
    };
    await page.reload();
    await expectRecipes();
    await page.goBack();
    await expectEdit(boxOf(page), "routine");
    await page.goForward();
    await expectRecipes();
  });

  test("comes back when Reset is undone: at once, after a reload, and by the editor's own key", async () => {
    const page = await routinePage();
    const box = boxOf(page);
    const press = (name) => buttonOf(box, name).click();
    await run(box, printing("mine"));
    await press("Reset");
    await expectOriginal(box);
    await press("Undo reset");
    expect(await box.locator(".output").isVisible()).toBe(false);
    await expectEdit(box, "mine");

    await press("Reset");
    await page.reload();
    await expectOriginal(box);
    // A second Reset, of no edit, must not take the place of the first.
    await press("Edit");
    await press("Reset");
    await press("Undo reset");
    await expectEdit(box, "mine");

    await press("Reset");
    await press("Edit");
    await box.locator(".cm-content").press("ControlOrMeta+z");
    await expectEdit(box, "mine");
  });

  test("is no longer one when the text is the example's again, but an empty text is", async () => {
    const page = await routinePage();
    await expectOriginal(boxOf(page));
    const source = await sourceOf(boxOf(page));
    await run(boxOf(page), printing("mine"));
    await run(boxOf(page), () => source.trimEnd());
    await page.reload();
    await expectOriginal(boxOf(page));
    await buttonOf(boxOf(page), "Edit").click();
    await boxOf(page).locator(".cm-content").press("ControlOrMeta+a");
    await page.keyboard.press("Delete");
    await page.reload();
    expect(await noteOf(boxOf(page))).toMatch(/^Edited/);
  });

  test("is the same in two tabs, so that neither overwrites the other's unseen", async () => {
    const page = await routinePage();
    const [other] = await Promise.all([
      page.waitForEvent("popup"),
      page.evaluate("void open(location.href)"),
    ]);
    await expectOriginal(boxOf(other));
    await run(boxOf(page), printing("one"));
    await expectEdit(boxOf(other), "one");
    await run(boxOf(other), printing("two"));
    await expectEdit(boxOf(page), "two");
  });

  test.each([
    [
      "refused",
      `Object.defineProperty(window, "localStorage", { get() { throw new DOMException("", "SecurityError"); } })`,
    ],
    [
      "full",
      `for (let size = 2 ** 23, key = 0; size >= 1; ) {
        try { localStorage.setItem(key++, "x".repeat(size)); } catch { size /= 2; }
      }`,
    ],
  ])("still works where storage is %s, and the reader is warned", async (_, prepare) => {
    const page = await routinePage(prepare);
    const box = boxOf(page);
    await run(box, printing("mine"));
    expect(await noteOf(box)).toContain("not saved");
    await buttonOf(box, "Reset").click();
    await buttonOf(box, "Undo reset").click();
    const asked = page.waitForEvent("dialog");
    await page.evaluate("void setTimeout(() => location.reload())");
    const dialog = await asked;
    expect(dialog.type()).toBe("beforeunload");
    await dialog.dismiss();
    await expectEdit(box, "mine");
    await page.click("#tsd-search-trigger");
    await page.fill("#tsd-search-input", "d01ajf");
    await page.locator("#tsd-search-results li").first().waitFor();
  });

  test("that is damaged in storage leaves the example as it was", async () => {
    const page = await routinePage();
    for (const damaged of ["{", "null", '{"text":1}']) {
      await run(boxOf(page), printing("mine"));
      await page.evaluate(
        `Object.keys(localStorage).filter((key) => key.includes(" edit ")).forEach((key) => localStorage.setItem(key, '${damaged}'))`,
      );
      await page.reload();
      await expectOriginal(boxOf(page));
    }
  });

  test("is shown and run even if the editor cannot be loaded", async () => {
    const page = await offlinePage();
    const copy = project().cwd;
    cpSync(SITE, copy, { recursive: true });
    await visit(page, pathOf("d01ak"), copy);
    const box = boxOf(page);
    await run(box, printing("mine"));
    const [here, gone] = ["editor.js", "gone.js"].map((name) => join(copy, "assets", name));
    renameSync(here, gone);
    await page.reload();
    await expect.poll(() => noteOf(box)).toContain("could not be loaded");
    await expectEdit(box, "mine");
    renameSync(gone, here);
    await buttonOf(box, "Edit").click();
    expect(await box.locator(".cm-content").innerText()).toBe(printing("mine")());
  });
});

describe.skipIf(!CHROMIUM)("a mistake", () => {
  needSite();

  const outputOf = async (page, source) => (await run(boxOf(page), () => source)).lines.join("\n");

  test("of syntax has its line, also where only the engine finds it", async () => {
    const page = await routinePage();
    const opening =
      'import { ref } from "quadrature-d01";\ninterface Unused {\n}\nconst x: number = ref(3).value;\n';
    for (const mistake of [
      "Math.exp(-x**2);",
      "const x = 1;",
      "let y = 1; let y = 2;",
      "const z;",
      "1 = x;",
      "x + 1++;",
      "break;",
      "/(/.test('');",
      "x ?? 1 || 2;",
      "const f = (a, a) => a;",
      "function f() { await 1; }",
      "010;",
      "import.meta.url;",
      "x +* 2;",
    ]) {
      expect
        .soft(await outputOf(page, `${opening}${mistake}\nconsole.log(x);`), mistake)
        .toMatch(/^SyntaxError: .* \(line 5\)$/);
    }
  });

  test("of a sign before a power has its fix, and the fix works", async () => {
    const page = await routinePage();
    for (const power of ["-x**2", "-(x - 1) ** 2 / 2", "2 * -Math.abs(x) ** 3", "+x ** 2"]) {
      expect(await outputOf(page, `const x = 3;\nMath.exp(${power});`), power).toMatch(
        /Write -\(x \*\* 2\) in place of -x \*\* 2\. \(line 2\)$/,
      );
    }
    expect(await outputOf(page, "const x = 3;\nconsole.log(-(x ** 2));")).toBe("-9");
  });

  test("in a name gives that name, and the right one if there is one", async () => {
    const page = await routinePage();
    const using = (name, path = "") =>
      `import { ${name} } from "quadrature-d01${path}";\n${name}();`;
    for (const [source, said] of [
      [
        using("d01ajff"),
        'has no export d01ajff. The nearest export is d01ajf, in "quadrature-d01".',
      ],
      [using("D01AJF"), "has no export D01AJF. The nearest export is d01ajf,"],
      [using("d10aj", "/toolbox"), "has no export d10aj. The nearest export is d01aj,"],
      [using("nagEror", "/c"), "has no export nagEror. The nearest export is nagError,"],
      [using("nag_issue_warning"), 'is nag_issue_warnings, in "quadrature-d01/toolbox".'],
      [
        using("d01aj"),
        'has no export d01aj. Import it from "quadrature-d01/toolbox", or use d01ajf.',
      ],
      [
        using("d01rmf", "/c"),
        'has no export d01rmf. Import it from "quadrature-d01", or use d01rmc.',
      ],
      [using("trapezium"), '"quadrature-d01" has no export trapezium.'],
      [
        'import * as nag from "quadrature-d01";\nnag.d01amff();',
        "d01amff. The nearest export is d01amf,",
      ],
      [
        'import nag from "quadrature-d01";\nnag.d01amf();',
        "Put the names that you import in braces.",
      ],
      [`\n${using("d01aj", "/toolbx")}`, 'The nearest is "quadrature-d01/toolbox".'],
      ["\nd01sjc();", 'd01sjc is not defined. Import it from "quadrature-d01/c".'],
      ["\nsetTimeout(() => ref(1));", 'ref is not defined. Import it from "quadrature-d01".'],
      ["\nd01fcff();", "d01fcff is not defined. The nearest export is d01fcf,"],
      ["\nsin(1);", "sin is not defined. Write Math.sin."],
      ["\n2 * pi;", "pi is not defined. Write Math.PI."],
    ]) {
      const output = await outputOf(page, source);
      expect.soft(output, source).toContain(said);
      expect.soft(output, source).toMatch(/\(line 2\)$/);
    }
    for (const name of ["y", "e", "abserr", "result"]) {
      expect(await outputOf(page, `${name};`)).toBe(
        `ReferenceError: ${name} is not defined (line 1)`,
      );
    }
  });

  test("is not seen in the import of a type, or of a whole module", async () => {
    const source = `import { Ref, ref } from "quadrature-d01";
      import * as toolbox from "quadrature-d01/toolbox";
      const one: Ref = ref(1);
      const { d01aj } = await import("quadrature-d01/toolbox");
      console.log(one.value, d01aj === toolbox.d01aj);`;
    expect(await outputOf(await routinePage(), source)).toBe("1 true");
  });
});

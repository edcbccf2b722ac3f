// The manual as a reader sees it: pages that open with prose, and tables that need no decoding.
import { describe, expect, test } from "vitest";
import { VERSIONS } from "../../build/compat/tools/compare/format.js";
import { CHROMIUM } from "../support/browser.js";
import { manualPaths, needSite, offlinePage, visit } from "../support/site.js";

const TEXT = ".col-content .tsd-typography";

/** Figures side by side, such as "5.8, 42; 148, 242". A comma between thousands has no space after it. */
const SEVERAL_FIGURES = /^[\d.,]*\d[,;/] [\d.]+(?![\d.]*\w)/;
/** A longer cell should be a paragraph or several rows. */
const MOST_WORDS = 40;

describe.skipIf(!CHROMIUM)("in Chromium", () => {
  needSite();

  test("each page opens with its purpose, and each cell of a table holds one thing", async () => {
    const page = await offlinePage();
    const faults = [];
    for (const path of ["index.html", ...manualPaths()]) {
      await visit(page, path);
      const opening = page.locator(`${TEXT} h1 + *`).first();
      if ((await opening.evaluate(({ tagName }) => tagName)) !== "P") {
        faults.push([path, "opening"]);
      }
      // The first column names its row, and may list routines or codes.
      for (const cell of await page.locator(`${TEXT} td + td`).allInnerTexts()) {
        const isCrowded = SEVERAL_FIGURES.test(cell) || cell.split(/\s+/).length > MOST_WORDS;
        if (isCrowded) faults.push([path, cell]);
      }
    }
    expect(faults).toEqual([]);
  });

  test("every version of the record is promised to stay readable", async () => {
    const page = await offlinePage();
    await visit(
      page,
      manualPaths().find((path) => /compatibility/i.test(path)),
    );
    const promise = await page.locator("li", { hasText: "quadrature-d01 record" }).innerText();
    expect(promise.match(/\b\d\b/g).map(Number)).toEqual(Object.values(VERSIONS));
  });
});

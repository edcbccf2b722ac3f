// The search, an example and the library itself, in an engine that is not V8.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import puppeteer from "puppeteer-core";
import { describe, expect, onTestFinished, test } from "vitest";
import { tool } from "../support/programs.js";
import { needSite, SITE } from "../support/site.js";

const FIREFOX = tool("firefox-esr", "firefox");
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

async function servedSite() {
  const server = createServer(({ url }, response) => {
    try {
      const body = readFileSync(join(url.startsWith("/dist/") ? "." : SITE, url));
      response.writeHead(200, { "Content-Type": TYPES[extname(url)] ?? "image/svg+xml" }).end(body);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

describe.skipIf(!FIREFOX)("in Firefox", () => {
  needSite();

  test("an example runs, an edit is kept, the search finds, and the library integrates", async () => {
    const origin = await servedSite();
    const browser = await puppeteer.launch({ browser: "firefox", executablePath: FIREFOX });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const textOf = async (selector) =>
      (await page.waitForSelector(selector)).evaluate((node) => node.textContent);
    await page.goto(`${origin}/index.html`);

    await page.locator(".playground > div > button").click();
    await page.waitForSelector(".playground figure");
    expect(await textOf(".playground .output")).toBe("-1.000000\n");

    await page.locator("#tsd-search-trigger").click();
    await page.type("#tsd-search-input", "principal value");
    expect(await textOf('#tsd-search-results[data-query="principal value"] li')).toMatch(/^d01aqf/);

    await page.keyboard.press("Escape");
    await page.waitForSelector("#tsd-search", { hidden: true });
    await page.locator(".playground button::-p-text(Edit)").click();
    await page.waitForSelector(".cm-focused");
    await page.keyboard.type("Math.exp(-x**2);");
    await page.reload();
    await page.waitForSelector(".cm-content");
    await page.locator(".playground > div > button").click();
    await page.waitForSelector('.playground[aria-busy="false"] .output:not([hidden])');
    expect(await textOf(".playground .output")).toMatch(/Write -\(x \*\* 2\).*\(line 1\)/);

    await page.locator("#tsd-search-trigger").click();
    await page.type("#tsd-search-input", "d01rmf iinfo");
    await Promise.all([page.waitForNavigation(), page.keyboard.press("Enter")]);
    expect(await textOf(":target")).toMatch(/^iinfo/);

    const results =
      await page.evaluate(`import("/dist/toolbox.js").then(({ d01aj, d01fc, d01gc }) => {
    const product = (_, x) => x[0] * x[1];
    return [d01aj(Math.log, 0, 1, 0, 1e-10)[0], d01fc([0, 0], [1, 1], 0, 1000, product, 1e-6)[2], d01gc(product, () => [0, 1], 2, [0, 0], 4)[1]];
  })`);
    expect(results).toEqual([-1, 0.25, 0.25].map((value) => expect.closeTo(value, 6)));
  });
});

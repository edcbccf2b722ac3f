// The plots of the site, of the audit and of a comparison, as a browser shows them.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { CHROMIUM } from "../support/browser.js";
import { project } from "../support/programs.js";
import { needSite, offlinePage, pathOf, run, visit } from "../support/site.js";

const START = `import { d01aj, d01ak, d01am, d01an, d01ja } from "quadrature-d01/toolbox";\n`;
const PHONE = { width: 375, height: 700 };

/** Opens a routine's page, and returns what runs its example, or a program in its place. */
async function playground(routine = "d01ak") {
  const page = await offlinePage();
  await visit(page, pathOf(routine));
  const plot = (program) => run(page.locator(".playground"), program && (() => START + program));
  return { page, plot };
}

async function report(tool, ...programs) {
  const files = Object.fromEntries(programs.map((text, i) => [`${i}.js`, START + text]));
  const { command, cwd } = project(files);
  command(tool, "--html", "page.html", ...Object.keys(files));
  const page = await offlinePage();
  await page.setViewportSize(PHONE);
  await page.goto(pathToFileURL(join(cwd, "page.html")).href);
  return page;
}

/** The share of the first plot's height that a band fills, at some shares of its width. */
const bandHeights = (page, shares) =>
  page
    .locator(".plot")
    .first()
    .evaluate((plot, shares) => {
      const { x, y, width, height } = plot.querySelector(".axis").getBBox();
      const bands = [...plot.querySelectorAll(".integrand.envelope")];
      const rows = Array.from({ length: 100 }, (_, i) => y + (height * (i + 0.5)) / 100);
      const isFilled = (place) => bands.some((band) => band.isPointInFill(place));
      return shares.map(
        (share) => rows.filter((row) => isFilled({ x: x + share * width, y: row })).length / 100,
      );
    }, shares);

async function expectLegible(page) {
  const labels = await page.locator(".plot text").evaluateAll((all) =>
    all.map((text) => ({
      size: parseFloat(globalThis.getComputedStyle(text).fontSize) * text.getScreenCTM().a,
      ...text.getBoundingClientRect().toJSON(),
    })),
  );
  expect(labels.length).toBeGreaterThan(3);
  expect(
    labels.filter(({ size, left, right }) => size < 11 || left < 0 || right > PHONE.width),
  ).toEqual([]);
}

const SHARES = Array.from({ length: 19 }, (_, i) => (i + 1) / 20);

describe.skipIf(!CHROMIUM)("an example's plot", () => {
  needSite();

  test("is a band of the right height where its waves cannot be resolved", async () => {
    const { page, plot } = await playground();
    const damped = (share) => Math.exp((-100 * share) / 30);
    for (const [program, envelope] of [
      ["d01ak((x) => Math.exp(-x / 30) * Math.sin(50 * x), 0, 100, 0, 1e-6)", damped],
      ["d01an((x) => Math.exp(-x / 30), 0, 100, 50, 2, 0, 1e-6)", damped],
      ["d01ak((x) => Math.cos(1600 * Math.PI * x), 0, 1, 1e-6, 0)", () => 1],
      ["d01an(() => 1, 0, 1, 3200 * Math.PI, 1, 1e-6, 0)", () => 1],
    ]) {
      expect((await plot(program)).captions[0], program).toContain("a band shows");
      const heights = await bandHeights(page, SHARES);
      SHARES.forEach((share, i) =>
        expect(Math.abs(heights[i] - envelope(share)), program).toBeLessThan(0.1),
      );
    }
    await plot("d01ak((x) => Math.sin(x ** 3), 0, 15, 1e-6, 0)");
    expect(await bandHeights(page, [0.1, 0.9])).toEqual([0, expect.closeTo(1, 1)]);
  });

  test("thins the points of a disc evenly", async () => {
    const { page, plot } = await playground();
    const { captions } = await plot(`import { d01fdf, ref } from "quadrature-d01";
      d01fdf(3, () => 1, 1, () => {}, 50000, 0.8, 1.5, ref(), ref(), ref());`);
    expect(captions[0]).toMatch(/4000 of its \d+ points, chosen at random/);
    const sectors = await page.locator(".dots").evaluate((dots) => {
      const { x, y, width, height } = dots.getBBox();
      const counts = Array(8).fill(0);
      for (const [, u, v] of dots.getAttribute("d").matchAll(/M(\d+),(\d+)/g)) {
        const angle = Math.atan2((v - y) / height - 0.5, (u - x) / width - 0.5);
        counts[Math.round((4 * angle) / Math.PI + 8) % 8]++;
      }
      return counts;
    });
    expect(Math.min(...sectors) / Math.max(...sectors)).toBeGreaterThan(0.6);
  });

  test("is of the run that was seen, and adds no evaluation while it runs", async () => {
    const { page, plot } = await playground();
    const { lines } = await plot(`let calls = 0, height = 1;
      const b = 100 + Math.floor(900 * Math.random());
      d01aj(() => (calls++, height), 0, b, 0, 1e-6);
      height = 7;
      setTimeout(() => console.log(b, calls), 50);`);
    const [b, calls] = lines[0].split(" ");
    expect(calls).toBe("21");
    expect(await page.locator(".plot text").allTextContents()).toEqual(
      expect.arrayContaining([b, "1"]),
    );
  });

  test("shows slow waves as a line, and a peak that the routine has missed", async () => {
    const { page, plot } = await playground();
    const { captions } = await plot("d01ak(Math.cos, 0, 20 * Math.PI + 1, 0, 1e-6)");
    expect(captions[0]).not.toContain("band");
    await plot("d01aj((x) => 1 + 999 * Math.exp(-(((x - 0.31) / 0.002) ** 2)), 0, 1, 0, 1e-6)");
    const labels = await page.locator(".plot text").allTextContents();
    expect(Math.max(...labels.map(Number)) / 1000).toBeCloseTo(1, 1);
  });

  test("keeps to the run's values if the integrand has changed, prints or hangs later", async () => {
    const { plot } = await playground();
    const changed = await plot("let k = 1; d01aj((x) => k * x, 0, 1, 0, 1e-6); k = 2;");
    expect(changed.captions[0]).toMatch(/Straight lines.*no longer gives the same values/);
    for (const later of ['console.log("later")', "for (;;);"]) {
      const { lines, captions } = await plot(`let isOver = false;
        d01aj((x) => { if (isOver) ${later}; return x; }, 0, 1, 0, 1e-6);
        console.log((isOver = true));`);
      expect([lines, captions.length], later).toEqual([["true"], 1]);
    }
  });

  test("is not stopped after a slow integrand has given its answer", async () => {
    const { plot } = await playground();
    const { lines, captions } = await plot(`const slow = () => {
        for (const end = Date.now() + 260; Date.now() < end;);
        return 1;
      };
      console.log(d01aj(slow, 0, 1, 0, 1e-6)[0].toFixed(3));`);
    expect([lines, captions.length]).toEqual([["1.000"], 1]);
  });

  test("says what it leaves out, and what its axes are", async () => {
    const { plot } = await playground();
    const one = "d01aj((x) => x, 0, 1, 0, 1e-6)";
    for (const [program, words] of [
      [`for (let i = 0; i < 5; i++) ${one}`, "leave out 2 other integrals"],
      [`d01aj(() => ${one}[0], 0, 1, 0, 1e-6)`, "leaves out 21 inner integrals"],
      [
        "d01aj((x) => x ** -0.5, 0, 1, 0, 1e-6)",
        "cut off at the edge of the plot, and its samples reach",
      ],
      ["d01aj((x) => Math.sin(x) / x, -9, 9, 0, 1e-6)", "met 1 point with no finite value"],
      ["d01aj(Math.sqrt, -1, 1, 0, 1e-6)", "broken where the integrand has no finite value"],
      ["d01am((x) => Math.exp(-x), 2, 1, 0, 1e-6)", "a distance d from 2"],
      ["d01an((x) => x, 0, 1, 9, 1, 0, 1e-6)", "times the weight cos(9x)"],
      ["d01ja(() => 1, 3, 1, 0, 1e-4, 0)", "second up. The plot leaves out 1 further coordinate"],
      ["d01ja(() => 1, 2, 1, 0, 1e-4, 1)", "distance from the centre runs across"],
      [
        `import { audit } from "quadrature-d01/audit"; await audit(() => ${one}); ${one}`,
        "under an audit",
      ],
    ]) {
      expect.soft((await plot(program)).captions.at(-1), program).toContain(words);
    }
    for (const [routine, words] of Object.entries({
      d01jaf: "distance from the surface runs across",
      d01daf: "inner variable x runs across",
      d01asf: "only as far as the points reach",
    })) {
      expect((await (await playground(routine)).plot()).captions[0]).toContain(words);
    }
  });

  test("has legible labels on a phone, however long they are", async () => {
    const { page, plot } = await playground();
    await page.setViewportSize(PHONE);
    await plot("d01aj((x) => -1.234e-100 * x, 1, 1 + 1e-9, 0, 1e-6)");
    await expectLegible(page);
  });
});

describe.skipIf(!CHROMIUM)("a report's plot", () => {
  test("of a comparison has a band for fast waves", async () => {
    const wave = (c) => `d01ak((x) => ${c} * Math.sin(50 * x), 0, 100, 1e-6, 0)`;
    const page = await report("compare", wave(1), wave(1.01));
    expect(Math.min(...(await bandHeights(page, SHARES)))).toBeGreaterThan(0.9);
    await expectLegible(page);
  });

  test("of a comparison has a line for slow waves, however few their points", async () => {
    const wave = (c) => `d01ak((x) => ${c} * Math.cos(x), 0, 64, 0, 1e-6)`;
    const page = await report("compare", wave(1), wave(1.01));
    expect(await page.locator(".envelope").count()).toBe(0);
  });

  test("of a comparison draws a constant difference as a flat line, on an axis from 0", async () => {
    const call = (c) => `d01ak((x) => 1 / (1 + x * x) + ${c}, -9, 9, 0, 1e-12)`;
    const page = await report("compare", call(0.1), call(Math.fround(0.1)));
    expect(await page.locator(".envelope").count()).toBe(0);
    const height = await page.locator("polyline.gap").evaluate((line) => line.getBBox().height);
    expect(height).toBeLessThan(1);
    const labels = await page.locator(".plot").last().locator("text").allTextContents();
    expect(labels.slice(0, 2)).toEqual(["0", "1.49e-9"]);
  });

  test("of a comparison marks a NaN, and draws no difference across it", async () => {
    const call = (f) => `import { d01rg } from "quadrature-d01/toolbox";
      d01rg(0, 1, (x, n, i, u) => [x.map((x) => ${f}), i, u], 0, 1e-6)`;
    const page = await report("compare", call("x"), call("Math.abs(x - 0.5) < 0.2 ? NaN : x"));
    expect(await page.locator("polyline.gap").count()).toBe(2);
    expect(await page.locator(".notes").last().innerText()).toMatch(/^Orange marks \d+ points/);
  });

  test("of an audit has a band for fast waves, which leaves a peak among them as it is", async () => {
    const f = "(x) => Math.sin(50 * x) + 5000 * Math.exp(-(((x - 53.3) / 0.2) ** 2))";
    const page = await report("audit", `d01aj(${f}, 0, 100, 200, 0)`);
    expect(await page.locator(".notes").first().innerText()).toContain("a band shows");
    expect(await bandHeights(page, [0.53, 0.54, 0.55])).toEqual([0, 0, 0]);
    await expectLegible(page);
  });
});

import { createServer } from "node:http";

import { expect, inject, onTestFinished, test } from "vitest";
import { CHROMIUM, newPage } from "../support/browser.js";
import { bundleEach } from "../support/bundle.js";
import { EXAMPLES } from "./examples.js";

/** Prints a lattice integral to the last bit, and how many WebAssembly instances it took. */
const PROBE = `
  import { d01gc } from "quadrature-d01/toolbox";
  let instances = 0;
  WebAssembly.Instance = class extends WebAssembly.Instance { constructor(...args) { super(...args); instances++; } };
  console.log(d01gc((n, x) => 1 / (1 + x[0] * x[2]), (n, x, j) => [0, j], 1, [0, 0, 0], 3).join(" "));
  console.log(instances);`;

async function serve(sources) {
  const scripts = bundleEach(
    sources.map((source) => `${source}\nonEnd();`),
    inject("consumer"),
  );
  const server = createServer(({ url }, response) => {
    const { pathname, searchParams } = new URL(url, "http://localhost");
    const script = scripts[pathname.match(/\d+/)?.[0]];
    response.setHeader("Content-Type", script ? "text/javascript" : "text/html");
    response.setHeader(
      "Content-Security-Policy",
      `script-src 'self' ${searchParams.get("allow") ?? ""}`,
    );
    response.end(script ?? '<!doctype html><link rel="icon" href="data:,">');
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

async function runInPage(index) {
  const lines = [];
  console.log = console.error = (...values) => lines.push(...values.join(" ").split("\n"));
  // The test runner rewrites import(), so the script is loaded by a tag.
  await new Promise((onEnd, onerror) =>
    Object.assign(window, { onEnd }).document.head.append(
      Object.assign(document.createElement("script"), {
        type: "module",
        src: `/${index}.js`,
        onerror,
      }),
    ),
  );
  return lines;
}

test.skipIf(!CHROMIUM)(
  "the examples run in Chromium, and with the same bits under a policy that forbids WebAssembly",
  async () => {
    const origin = await serve([PROBE, ...EXAMPLES.map(({ source }) => source)]);

    const probes = [];
    for (const allow of ["'wasm-unsafe-eval'", ""]) {
      const page = await newPage();
      await page.goto(`${origin}/?allow=${allow}`);
      probes.push(await page.evaluate(runInPage, 0));
      for (const [i, { name, expected }] of EXAMPLES.entries()) {
        expect(await page.evaluate(runInPage, i + 1), name).toEqual(expected);
      }
    }
    const [[bits]] = probes;
    expect(probes).toEqual([
      [bits, "1"],
      [bits, "0"],
    ]);
  },
);

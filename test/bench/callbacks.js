// The callbacks that `scan` translates, against careful ports by hand.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import { printTable } from "../../build/compat/tools/verify/table.js";
import { PASSES, time } from "./timing.js";

// A program must set these, so a port by hand exports them too.
export const body = { temp: 0 };
export const table = { xs: new Float64Array(64), ys: new Float64Array(64), n: 0 };
const TENTH = Math.fround(0.1);

const BY_HAND = {
  planck: (x) => (x > 700 * body.temp ? 0 : (x * x * x) / (Math.exp(x / body.temp) - 1)),
  ratio(x) {
    const square = x * x;
    const y = 1 + x;
    return (1 + TENTH * square + square * x * square) / (2 + y * y * y);
  },
  energy(x) {
    let q = 1;
    let p = x;
    for (let k = 2; k <= 8; k++) {
      const r = ((2 * k - 1) * x * p - (k - 1) * q) / k;
      q = p;
      p = r;
    }
    const slope = (8 * (x * p - q)) / (x * x - 1);
    return p * p + slope * slope;
  },
  curve(x) {
    const { xs, ys, n } = table;
    let low = 0;
    let high = n - 1;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (xs[middle] > x) high = middle;
      else low = middle;
    }
    return ys[low] + ((x - xs[low]) * (ys[high] - ys[low])) / (xs[high] - xs[low]);
  },
  lines(x) {
    const { xs, ys, n } = table;
    let sum = 0;
    for (let i = 0; i < n; i++) {
      const distance = x - xs[i];
      sum += ys[i] / (distance * distance + 0.25);
    }
    return sum;
  },
};

/** It is written within the package, so that it finds that by its name. */
async function translation() {
  const folder = mkdtempSync(resolve("build/bench-"));
  try {
    const [source, module] = ["callbacks.ts", "callbacks.js"].map((name) => join(folder, name));
    const words = ["scan", "--callbacks", source, "test/bench/integrands.f"];
    execFileSync(process.execPath, ["dist/command.js", ...words]);
    writeFileSync(module, transformSync(readFileSync(source, "utf8"), { loader: "ts" }).code);
    return await import(pathToFileURL(module));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const POINTS = 1000;

/** Each integrand has a loop of its own, so that the engine can inline it, and nothing else is timed. */
const sumOf = (f, name) =>
  new Function(
    "f",
    `return function ${name}() { let sum = 0; for (let i = 0.5; i < ${POINTS}; i++) sum += f(i / ${POINTS}); return sum; }`,
  )(f);

export async function callbacks() {
  const translated = await translation();
  for (const model of [translated, { body, table }]) {
    model.body.temp = 0.3;
    model.table.n = 64;
    model.table.xs.forEach((_, i, xs) => (xs[i] = i / 63));
    model.table.ys.forEach((_, i, ys) => (ys[i] = Math.cos(i / 10)));
  }
  const rows = Object.entries(BY_HAND).map(([name, byHand]) => {
    const sums = [sumOf(translated[name], name), sumOf(byHand, `${name}ByHand`)];
    if (!(Math.abs(sums[0]() / sums[1]() - 1) < 1e-14)) {
      throw new Error(`The ports of ${name} differ.`);
    }
    const passes = Array.from({ length: PASSES }, () => time(...sums));
    return [name, ...sums.map((_, k) => Math.min(...passes.map((pass) => pass[k])) / POINTS)];
  });
  printTable([
    ["integrand", "translated, ns", "by hand, ns"],
    ...rows.map(([name, ...times]) => [name, ...times.map((ns) => ns.toFixed(1))]),
  ]);
  return rows.map(([name, ours, theirs]) => ({
    name: `${name}, translated / by hand`,
    figure: ours / theirs,
    atMost: 1.2,
  }));
}

// A pool's `f` on two threads, against a plain call.
import { setTimeout } from "node:timers/promises";
import { d01atf, d01rmf, d01uaf, ref } from "quadrature-d01";
import { threaded } from "quadrature-d01/threads";
import { printTable } from "../../build/compat/tools/verify/table.js";
import * as model from "./batch-model.js";
import { compilePeers } from "./peers.js";
import { PASSES, time } from "./timing.js";

const MODEL = new URL("batch-model.js", import.meta.url);
const [result, abserr, ifail] = [ref(), ref(), ref()];
const [w, iw] = [new Float64Array(800), new Int32Array(200)];

const CALLS = {
  d01atf: (f, epsrel = 1e-9) => d01atf(f, 0, 1, 0, epsrel, result, abserr, w, 800, iw, 200, ifail),
  d01rmf: (f) => d01rmf(f, 0, 1, 0, 1e-9, 200, result, abserr, w, iw, null, [1, 2], null, ifail),
  d01uaf: (f) => d01uaf(0, 0, 1, 64, f, result, null, [1, 2], ifail),
};
/** The most for two threads over one, by the microseconds for a point. */
const TARGETS = new Map([[100, 0.6], [10, 0.7], [3], [1]]);
const IDLE_MS = 500;

/** The best time of the call with each callback. */
function timed(call, ...owners) {
  const actions = owners.map(
    ({ f }) =>
      () => (call(f), result.value),
  );
  const passes = Array.from({ length: PASSES }, () => time(...actions));
  return owners.map((_, k) => Math.min(...passes.map((pass) => pass[k])));
}

export async function batches() {
  const open = (threads) => threaded(MODEL, { threads, data: { steps: 0 } });
  const [two, four] = [await open(2), await open(4)];
  const update = (data) => Promise.all([model.setup(data), two.update(data), four.update(data)]);
  const stepsFor = (microseconds) =>
    Math.round((1e7 * microseconds) / time(() => model.costly(0.3, 1e4))[0]);
  const [rows, measures] = [[], []];

  for (const [microseconds, atMost] of TARGETS) {
    await update({ steps: stepsFor(microseconds) });
    for (const [routine, call] of Object.entries(CALLS)) {
      const [plain, onTwo, onFour] = timed(call, model, two, four);
      rows.push([routine, microseconds, (onTwo / plain).toFixed(2), (onFour / onTwo).toFixed(2)]);
      if (!atMost) continue;
      const name = `${routine} at ${microseconds} µs a point`;
      measures.push(
        { name: `${name}, two threads / one`, figure: onTwo / plain, atMost },
        { name: `${name}, four threads / two`, figure: onFour / onTwo, atMost: 1.3 },
      );
    }
  }
  printTable([["routine", "µs a point", "two threads / one", "four / two"], ...rows]);

  const steps = stepsFor(100);
  await update({ steps });
  const [gsl] = compilePeers()("costly", steps);
  measures.push({
    name: "d01atf on two threads / GSL's qags",
    figure: timed(CALLS.d01atf, two)[0] / gsl,
    atMost: 0.65,
  });

  await update({ isNested: true });
  const [plain, onTwo] = timed((f) => CALLS.d01atf(f, 1e-6), model, two);
  const [least, most] = time(
    () => model.integral(0),
    () => model.integral(1),
  );
  console.log(
    `\nThe inner integrals take from ${(least / 1000).toFixed(0)} to ${(most / 1000).toFixed(0)} µs.`,
  );
  measures.push({
    name: "an integral of integrals, two threads / one",
    figure: onTwo / plain,
    atMost: 0.65,
  });

  await setTimeout(IDLE_MS);
  const before = process.cpuUsage();
  await setTimeout(IDLE_MS);
  const { user, system } = process.cpuUsage(before);
  measures.push({
    name: "share of a core that two idle pools use",
    figure: (user + system) / 1000 / IDLE_MS,
    atMost: 0.01,
  });
  await Promise.all([two.close(), four.close()]);
  return measures;
}

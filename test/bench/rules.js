// Gauss rules of any order, and the steps of a reverse-communication run.
import { d01raf, d01tcf, ref } from "quadrature-d01";
import { argumentsFor } from "../../build/compat/tools/verify/call.js";
import { printTable } from "../../build/compat/tools/verify/table.js";
import { compilePeers } from "./peers.js";
import { time } from "./timing.js";

const TYPES = { Legendre: 0, Jacobi: 1, Laguerre: -3 };

export function rules() {
  const peer = compilePeers();
  const [weight, abscis] = [new Float64Array(1e5), new Float64Array(1e5)];
  const rule = (itype, n) => () => (
    d01tcf(itype, 0, 1, 0.5, 1.5, n, weight, abscis, ref(0)),
    abscis[0]
  );
  const rows = Object.entries(TYPES).flatMap(([name, itype]) =>
    [64, 1024].map((n) => [name, n, time(rule(itype, n))[0], peer(`${name} ${n}`)[0]]),
  );
  printTable([
    ["rule", "n", "d01tcf, µs", "GSL"],
    ...rows.map(([name, n, ...ns]) => [name, n, ...ns.map((each) => (each / 1000).toFixed(1))]),
  ]);
  return [
    ...rows.map(([name, n, ours, theirs]) => ({
      name: `d01tcf / GSL, ${name} with ${n} points`,
      figure: ours / theirs,
      atMost: n === 64 ? 1.5 : 0.25,
    })),
    ...Object.entries(TYPES).map(([name, itype]) => {
      const [large, small] = time(rule(itype, 1e5), rule(itype, 1e4));
      return {
        name: `d01tcf, ${name} with 100,000 points / with 10,000`,
        figure: large / small,
        atMost: 15,
      };
    }),
  ];
}

export function reverse() {
  const run = (subdivisions) => {
    const args = argumentsFor("d01raf", {
      ni: 2,
      a: 0,
      b: 1,
      options: [`Maximum Subdivisions = ${subdivisions}`],
    });
    const { irevcm, ifail, nx, x } = args;
    const fm = (args.fm = new Float64Array(2 * args.lenx));
    const list = Object.values(args);
    // The integrands oscillate too fast for any of these runs to converge. It returns the steps taken.
    return () => {
      let steps = 0;
      for (irevcm.value = ifail.value = 1; d01raf(...list), irevcm.value !== 0; steps++) {
        for (let i = 0; i < nx.value; i++) fm[2 * i] = fm[2 * i + 1] = Math.sin(1e6 * x[i] ** 2);
      }
      return steps;
    };
  };
  const sizes = [50, 200, 800, 3200];
  const runs = sizes.map(run);
  const steps = time(...runs).map((ns, i) => ns / runs[i]());
  printTable([
    ["subdivisions", "steps of d01raf", "ns for a step"],
    ...sizes.map((size, i) => [size, runs[i](), Math.round(steps[i])]),
  ]);

  return [0, 1].map((i) => ({
    name: `a step of d01raf among ${sizes[i + 2]} subdivisions / among ${sizes[i]}`,
    figure: steps[i + 2] / steps[i],
    atMost: 2,
  }));
}

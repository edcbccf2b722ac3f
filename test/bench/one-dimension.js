// The one-dimensional routines against GSL and adaptive Simpson.
import simpson from "integrate-adaptive-simpson";
import {
  d01ajf,
  d01akf,
  d01alf,
  d01amf,
  d01anf,
  d01apf,
  d01aqf,
  d01asf,
  d01atf,
  d01bdf,
  d01rgf,
  d01rmf,
  d01uaf,
  ref,
} from "quadrature-d01";
import { d01sjc, nagError, nagQuadProgress } from "quadrature-d01/c";
import { printTable } from "../../build/compat/tools/verify/table.js";
import { compilePeers } from "./peers.js";
import * as problems from "./problems.js";
import { PASSES, time } from "./timing.js";

const { FINITE, FIXED, INFINITE, WEIGHTED } = problems;
const EPSREL = 1e-9;

const [result, abserr, ifail] = [ref(), ref(), ref()];
const w = new Float64Array(800);
const iw = new Int32Array(200);

const [qp, fail, comm] = [nagQuadProgress(), nagError(), { p: 0 }];

const [count, erlst, rslst, ierlst] = [
  ref(),
  new Float64Array(50),
  new Float64Array(50),
  new Int32Array(50),
];
const BREAKS = Float64Array.of(0.3);

/** Each is the measured ratio with about 15% for noise, so that a miss means a regression. */
const TARGETS = {
  d01atf: 1.55,
  d01ajf: 1.5,
  "d01ajf, new closures": 1.9,
  d01sjc: 1.5,
  d01amf: 1.45,
  d01rmf: 1.45,
  d01apf: 1.4,
  d01bdf: 1.55,
  d01akf: 1.3,
  d01alf: 1.4,
  d01anf: 1.75,
  d01aqf: 1.7,
  d01asf: 1.55,
  d01rgf: 1.25,
  "d01uaf, less its callback": 1.35,
};

const SUITES = [
  {
    routine: "d01atf",
    peer: "qags",
    problems: FINITE,
    style: "vector",
    solve: (f, { b }) => d01atf(f, 0, b, 0, EPSREL, result, abserr, w, 800, iw, 200, ifail),
  },
  {
    routine: "d01ajf",
    peer: "qags",
    problems: FINITE,
    style: "scalar",
    solve: (f, { b }) => d01ajf(f, 0, b, 0, EPSREL, result, abserr, w, 800, iw, 200, ifail),
  },
  {
    routine: "d01ajf, new closures",
    peer: "qags",
    problems: FINITE,
    style: "scalar",
    solve: (f, { b, scalar, closure }) =>
      d01ajf(
        f === scalar ? closure(1) : f,
        0,
        b,
        0,
        EPSREL,
        result,
        abserr,
        w,
        800,
        iw,
        200,
        ifail,
      ),
  },
  {
    routine: "d01sjc",
    peer: "qags",
    problems: FINITE,
    style: "scalar",
    solve: (f, { b }) => d01sjc(f, 0, b, 0, EPSREL, 200, result, abserr, qp, comm, fail),
  },
  {
    routine: "d01amf",
    peer: "qagiu",
    problems: INFINITE,
    style: "scalar",
    solve: (f) => d01amf(f, 0, 1, 0, EPSREL, result, abserr, w, 800, iw, 200, ifail),
  },
  {
    routine: "d01rmf",
    peer: "qagiu",
    problems: INFINITE,
    style: "user",
    solve: (f) => d01rmf(f, 0, 1, 0, EPSREL, 200, result, abserr, w, iw, null, null, null, ifail),
  },
  {
    routine: "d01apf",
    peer: "qaws",
    problems: WEIGHTED,
    style: "scalar",
    solve: (f, { exponent, key }) =>
      d01apf(f, 0, 1, exponent, exponent, key, 0, EPSREL, result, abserr, w, 800, iw, 200, ifail),
  },
  ...[
    ["d01bdf", "qng", problems.FOR_QNG, (f, { b }) => d01bdf(f, 0, b, 0, EPSREL, result, abserr)],
    [
      "d01akf",
      "qag",
      problems.FOR_QAG,
      (f, { b }) => d01akf(f, 0, b, 0, EPSREL, result, abserr, w, 800, iw, 200, ifail),
    ],
    [
      "d01alf",
      "qagp",
      problems.FOR_QAGP,
      (f) => d01alf(f, 0, 1, 1, BREAKS, 0, EPSREL, result, abserr, w, 800, iw, 200, ifail),
    ],
    [
      "d01anf",
      "qawo",
      problems.FOR_QAWO,
      (f) => d01anf(f, 0, 1, 50, 1, 0, EPSREL, result, abserr, w, 800, iw, 200, ifail),
    ],
    [
      "d01aqf",
      "qawc",
      problems.FOR_QAWC,
      (f) => d01aqf(f, 0, 1, 0.6, 0, EPSREL, result, abserr, w, 800, iw, 200, ifail),
    ],
    [
      "d01asf",
      "qawf",
      problems.FOR_QAWF,
      (f) =>
        d01asf(
          f,
          0,
          1,
          1,
          EPSREL,
          result,
          abserr,
          50,
          count,
          erlst,
          rslst,
          ierlst,
          w,
          800,
          iw,
          200,
          ifail,
        ),
    ],
  ].map(([routine, peer, own, solve]) => ({
    routine,
    peer,
    problems: own,
    style: "scalar",
    solve,
  })),
  {
    routine: "d01rgf",
    peer: "cquad",
    problems: problems.FOR_CQUAD,
    style: "user",
    solve: (f) => d01rgf(0, 1, f, 0, EPSREL, result, abserr, count, null, null, ifail),
  },
  {
    routine: "d01uaf, less its callback",
    isNet: true,
    peer: "glfixed",
    problems: FIXED,
    style: "user",
    solve: (f) => d01uaf(0, 0, 1, 32, f, result, null, null, ifail),
  },
];

/** Records the points of one call, and returns an action that calls only the callback on them. */
function replay({ style, solve }, problem) {
  const f = problem[style];
  const batches = [];
  const record = (x, ...rest) => {
    batches.push(style === "scalar" ? x : x.slice());
    return f(x, ...rest);
  };
  solve(record, problem);
  const fv = new Float64Array(Math.max(...batches.map((batch) => batch.length ?? 1)));
  const actions = {
    scalar() {
      for (let i = 0; i < batches.length; i++) fv[0] = f(batches[i]);
      return fv[0];
    },
    vector() {
      for (const x of batches) f(x, fv, x.length);
      return fv[0];
    },
    user() {
      for (const x of batches) f(x, x.length, fv);
      return fv[0];
    },
  };
  return {
    action: actions[style],
    evaluations: batches.reduce((sum, batch) => sum + (batch.length ?? 1), 0),
  };
}

function actionFor({ style, solve }, problem) {
  const f = problem[style];
  return () => {
    ifail.value = 0;
    solve(f, problem);
    return result.value;
  };
}

const geometricMean = (ratios) =>
  ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);

export function againstGsl() {
  const gsl = compilePeers();
  // Every routine meets every integrand first, so that none is timed in code tuned to it alone.
  const runs = SUITES.map((suite) =>
    suite.problems.map((problem) => ({
      problem,
      ours: actionFor(suite, problem),
      floor: replay(suite, problem),
    })),
  );
  for (let i = 0; i < 3000; i++) {
    for (const { ours, floor } of runs.flat()) [ours, floor.action].forEach((action) => action());
  }

  for (let pass = 0; pass < PASSES; pass++) {
    for (const run of runs.flat()) {
      const [gslNs, gslEvaluations] = gsl(run.problem.name);
      const latest = [...time(run.ours, run.floor.action), gslNs];
      Object.assign(run, {
        gslEvaluations,
        best: latest.map((ns, i) => Math.min(ns, run.best?.[i] ?? ns)),
      });
    }
  }

  const rows = [
    ["routine", "integrand", "evaluations (GSL)", "ns", "callbacks alone", "GSL ns", "ratio"],
  ];
  const measures = SUITES.map(({ routine, peer, isNet }, k) => {
    const ratios = runs[k].map(({ problem, floor, best, gslEvaluations }) => {
      const ratio = (isNet ? best[0] - best[1] : best[0]) / best[2];
      rows.push([
        routine,
        problem.name,
        `${floor.evaluations} (${gslEvaluations})`,
        ...best.map(Math.round),
        ratio.toFixed(2),
      ]);
      return ratio;
    });
    return {
      name: `${routine} / GSL ${peer}`,
      figure: geometricMean(ratios),
      atMost: TARGETS[routine],
    };
  });
  printTable(rows);
  return measures;
}

export function againstSimpson() {
  const rows = FINITE.map((problem) => {
    const { name, scalar, b, exact } = problem;
    const actions = [
      actionFor(SUITES[0], problem),
      () => simpson(scalar, 0, b, EPSREL * Math.abs(exact)),
    ];
    // The peer warns on the console each time that it fails.
    const { warn } = console;
    console.warn = () => {};
    const ns = time(...actions);
    const errors = actions.map((action) => Math.abs(action() / exact - 1).toExponential(0));
    console.warn = warn;
    return [name, Math.round(ns[0]), errors[0], Math.round(ns[1]), errors[1]];
  });
  printTable([
    [
      "integrand",
      "d01atf ns",
      "true relative error",
      "integrate-adaptive-simpson ns",
      "true relative error",
    ],
    ...rows,
  ]);
  return [];
}

export function scaling() {
  const large = { w: new Float64Array(4e6), iw: new Int32Array(1e6) };
  const solve = (f, lw) => () => {
    ifail.value = 0;
    d01atf(f, 0, 1, 0, EPSREL, result, abserr, large.w, lw, large.iw, lw / 4, ifail);
    return large.iw[0];
  };
  const waves = [6.4e5, 5e3].map((k) =>
    solve((x, fv, n) => {
      for (let i = 0; i < n; i++) fv[i] = 2 + Math.sin(k * x[i]);
    }, 4e6),
  );
  const counts = waves.map((action) => action());
  const each = time(...waves).map((ns, i) => ns / counts[i]);
  const [offered, modest] = time(solve(FINITE[0].vector, 4e6), solve(FINITE[0].vector, 800));
  printTable([
    ["sub-intervals", "ns for each"],
    ...counts.map((count, i) => [count, Math.round(each[i])]),
  ]);
  return [
    {
      name: `a sub-interval among ${counts[0]} / among ${counts[1]}`,
      figure: each[0] / each[1],
      atMost: 2,
    },
    { name: "one rule with lw = 4,000,000 / lw = 800", figure: offered / modest, atMost: 1.1 },
  ];
}

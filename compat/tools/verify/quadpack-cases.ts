// A run of Fortran QUADPACK, which goes through every routine that has its algorithm.
import { callOpenly } from "./call.js";
import { type Comparison, equal, near, withMessageOf } from "./comparisons.js";
import type { Values } from "./defaults.js";
import {
  canonicalFields,
  fieldOf,
  inputNamesOf,
  inputsOf,
  knownName,
  REMARKS,
  requireFields,
} from "./fields.js";
import type { Case } from "./routine-cases.js";
import type { Scope } from "./scope.js";
import { modelOf } from "../../shared/families/names.js";
import { C, EQUIVALENTS } from "./signatures.js";

const CODES_BY_IER = [
  "NE_NOERROR",
  "NE_QUAD_MAX_SUBDIV",
  "NE_QUAD_ROUNDOFF_TOL",
  "NE_QUAD_BAD_SUBDIV",
  "NE_QUAD_ROUNDOFF_EXTRAPL",
  "NE_QUAD_NO_CONV",
];

const ROUTINES_BY_ALGORITHM: Record<string, readonly string[]> = {
  qags: EQUIVALENTS.general,
  qag: EQUIVALENTS.oscillating,
  qagp: EQUIVALENTS.breaks,
  qagi: EQUIVALENTS.infinite,
  qawo: EQUIVALENTS.fourier,
  qaws: EQUIVALENTS.endWeighted,
  qawc: EQUIVALENTS.cauchy,
  qawf: EQUIVALENTS.fourierTail,
  qng: EQUIVALENTS.smooth,
};

const REQUIRED = ["ier", "result", "resultTol", "abserr", "abserrTol"] as const;
const COUNTS = ["evaluations", "subintervals", "cycles"];

interface Expected extends Record<(typeof REQUIRED)[number], number>, Values {
  readonly partition?: number[][];
}

/** The reference has each sub-interval in ascending order, whichever way the range runs. */
function endsOf(rows: readonly number[][]): number[] {
  return rows
    .map(([a, b]) => [Math.min(a, b), Math.max(a, b)])
    .sort(([a], [b]) => a - b)
    .flat();
}

function compare(routine: string, inputs: Values, expect: Expected): Comparison[] {
  const outputs = callOpenly(routine, inputs);
  const isMirrored = modelOf(routine) === "d01smc" && inputs.inf === 2 && expect.ier === 3;
  const code = isMirrored ? "NE_QUAD_BAD_SUBDIV_INTS" : CODES_BY_IER[expect.ier];
  const status =
    routine in C ? equal("code", outputs.code, code) : equal("ifail", outputs.ifail, expect.ier);
  const found = endsOf(outputs.partition as number[][]);
  return withMessageOf(outputs, [
    ...(EQUIVALENTS.smooth.includes(routine) ? [] : [status]),
    ...COUNTS.filter((name) => name in expect).map((name) =>
      equal(name, outputs[name], expect[name]),
    ),
    near("result", outputs.result, expect.result, expect.resultTol),
    near("abserr", outputs.abserr, expect.abserr, expect.abserrTol),
    ...endsOf(expect.partition ?? []).map((end, i) => equal(`end point ${i}`, found[i], end)),
  ]);
}

export function quadpackCases(record: Values, scope: Scope): Case[] {
  const algorithm = knownName(
    String(fieldOf(record, "algorithm")),
    Object.keys(ROUTINES_BY_ALGORITHM),
  );
  if (!algorithm) {
    throw new Error(`there is no algorithm ${JSON.stringify(fieldOf(record, "algorithm"))}`);
  }
  const routines = ROUTINES_BY_ALGORITHM[algorithm];
  const known = [...routines.flatMap(inputNamesOf), ...REMARKS, "algorithm", "expect", "limit"];
  const fields = canonicalFields(record, known, `input of ${algorithm}`);
  const inputs = inputsOf(fields, "", scope);
  requireFields({ ...fields, ...inputs }, "f", "expect");
  const expect = canonicalFields(
    Object(fields.expect) as Values,
    [...REQUIRED, ...COUNTS, "partition"],
    `output of ${algorithm}`,
  );
  requireFields(expect, ...REQUIRED);
  // Those without a key always use the rule of key 6.
  const fits = (routine: string): boolean =>
    algorithm !== "qag" || inputs.key === 6 || inputNamesOf(routine).includes("key");
  return routines.filter(fits).map((routine) => ({
    routine,
    origin: "QUADPACK",
    run: () => compare(routine, inputs, expect as Expected),
  }));
}

// Reads reference-data/exit-codes.json, and makes the call that each of its rows describes.
import { readFileSync } from "node:fs";
import { call, invokeQuietly } from "../../build/compat/tools/verify/call.js";
import { withFunctions } from "../../build/compat/tools/verify/ordinary.js";
import { C } from "../../build/compat/tools/verify/signatures.js";

const { sources, problems, unpinned } = JSON.parse(
  readFileSync("reference-data/exit-codes.json", "utf8"),
);

/** Turns { label: "names with spaces" } into [name, label] pairs. */
const byRoutine = (lists = {}) =>
  Object.entries(lists).flatMap(([label, names]) => names.split(" ").map((name) => [name, label]));

export const SOURCES = Object.keys(sources);

export const UNPINNED = unpinned.flatMap(({ exit, routines }) =>
  routines.split(" ").map((routine) => ({ routine, exit })),
);

/** One for each routine of each row, after one in which nothing is changed. */
export const CASES = problems.flatMap(({ inputs, origins, rows }) => [
  ...byRoutine(origins).map(([routine, origin]) => ({
    routine,
    inputs,
    when: "nothing is wrong",
    changes: {},
    code: routine in C ? "NE_NOERROR" : "0",
    origin,
  })),
  ...rows.flatMap(({ codes, origins: exceptions, ...row }) => {
    const originOf = new Map([...byRoutine(origins), ...byRoutine(exceptions)]);
    return byRoutine(codes).map(([routine, code]) => ({
      routine,
      inputs,
      ...row,
      code,
      origin: row.origin ?? originOf.get(routine),
    }));
  }),
]);

/** The callback, but with its flag set to -1: in its one `Ref`, or in the Toolbox as its second output. */
const stopping =
  (f) =>
  (...args) => {
    const outputs = f(...args);
    if (outputs) return outputs.with(1, -1);
    args.find((arg) => arg?.value !== undefined).value = -1;
  };

/** Sets a scalar argument, or every element of an array. */
function overwrite(args, name, value) {
  if (typeof args[name] === "number") args[name] = value;
  else if ("value" in args[name]) args[name].value = value;
  else args[name].fill(value);
}

/** The ifail, or in C the name of the code, as text. The errors of the Toolbox must be set to warn. */
export function codeGiven({ routine, inputs, changes, after, stop, reply = {} }) {
  const { alpha, wrkstr } = after ? call(routine, withFunctions({ ...inputs, ...after })) : {};
  let calls = 0;
  const step = (_, args) => {
    if (args.ifail) args.ifail.value = 1;
    if (++calls === 2) {
      for (const [name, value] of Object.entries(reply)) overwrite(args, name, value);
    }
    return invokeQuietly(routine, stop ? { ...args, f: stopping(args.f) } : args);
  };
  const values = withFunctions({ alpha, wrkstr, ...inputs, ...changes });
  const { code, ifail } = call(routine, values, {}, step);
  return String(code ?? ifail);
}

// Reads reference-data/exit-codes.json, and makes the call that each of its rows describes. The tests hold
// the codes to those rows, and the site's search learns the messages from them.
import { readFileSync } from "node:fs";
import type { Values } from "../../compat/shared/families/family.js";
import { call, invokeQuietly } from "../../compat/tools/verify/call.js";
import { withFunctions } from "../../compat/tools/verify/ordinary.js";
import { C } from "../../compat/tools/verify/signatures.js";

/** For each label, the names of its routines, with spaces between them. */
type Lists = Record<string, string>;

export interface ExitCall {
  readonly routine: string;
  readonly inputs: Values;
  readonly changes?: Values;
  /** The changes for an earlier call, whose stored state this one is given. */
  readonly after?: Values;
  /** The integrand asks to stop. */
  readonly stop?: boolean;
  /** What is overwritten before the second call of a run by reverse communication. */
  readonly reply?: Record<string, number>;
}

interface Row extends Omit<ExitCall, "routine" | "inputs"> {
  readonly when: string;
  readonly codes: Lists;
  readonly origin?: string;
  readonly origins?: Lists;
}

const { sources, problems, unpinned } = JSON.parse(
  readFileSync("reference-data/exit-codes.json", "utf8"),
) as {
  sources: Record<string, string>;
  problems: { inputs: Values; origins: Lists; rows: Row[] }[];
  unpinned: { exit: string; routines: string }[];
};

const byRoutine = (lists: Lists = {}): [routine: string, label: string][] =>
  Object.entries(lists).flatMap(([label, names]) =>
    names.split(" ").map((name): [string, string] => [name, label]),
  );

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

type Callback = (...args: unknown[]) => unknown[] | undefined;

/** The callback, but with its flag set to -1: in its one `Ref`, or in the Toolbox as its second output. */
const stopping =
  (f: Callback): Callback =>
  (...args) => {
    const outputs = f(...args);
    const flag = args.find((arg) => "value" in Object(arg));
    if (!outputs) Object.assign(flag as object, { value: -1 });
    return outputs?.with(1, -1);
  };

/** Sets a scalar argument, or every element of an array. */
function overwrite(args: Values, name: string, value: number): void {
  const argument = args[name] as number | { value: number } | number[];
  if (typeof argument === "number") args[name] = value;
  else if ("value" in argument) argument.value = value;
  else argument.fill(value);
}

/** The ifail, or in C the name of the code, as text. The errors of the Toolbox must be set to warn. */
export function codeGiven({ routine, inputs, changes, after, stop, reply = {} }: ExitCall): string {
  const { alpha, wrkstr }: Values = after
    ? call(routine, withFunctions({ ...inputs, ...after }))
    : {};
  let calls = 0;
  const step = (_: string, args: Values): Values => {
    if (args.ifail) overwrite(args, "ifail", 1);
    if (++calls === 2) {
      for (const [name, value] of Object.entries(reply)) overwrite(args, name, value);
    }
    return invokeQuietly(routine, stop ? { ...args, f: stopping(args.f as Callback) } : args);
  };
  const values = withFunctions({ alpha, wrkstr, ...inputs, ...changes });
  const { code, ifail } = call(routine, values, {}, step);
  return String(code ?? ifail);
}

// Calls any routine of the built package with named inputs, and returns named outputs.
import * as fortran from "quadrature-d01";
import * as c from "quadrature-d01/c";
import * as toolbox from "quadrature-d01/toolbox";
import { lengthOf, type Sizes } from "../../shared/signatures/lengths.js";
import { CALLBACK_STYLES, type Plain } from "./callbacks.js";
import { defaultsFor, type Values } from "./defaults.js";
import { counting, type OwnCallbacks, userDataFor } from "./own-callbacks.js";
import {
  EQUIVALENTS,
  isOptionalInput,
  type Parameter,
  parametersOf,
  TOOLBOX,
} from "./signatures.js";

/** What outputs hold on entry, so that one which is not set shows. */
export const UNTOUCHED = -777;

export const EXPORTS: Values = { ...toolbox, ...c, ...fortran };

const CODE_NAMES = new Map<unknown, string>(
  Object.entries(c).flatMap(([name, code]) =>
    /^N[EW]_/.test(name) ? [[code, name] as const] : [],
  ),
);

/** `plain` asks for `number[]`, and `spare` for elements past the declared length. */
export interface Storage {
  readonly plain?: boolean;
  readonly spare?: number;
}

function arrayFor(
  { name, kind, length = 0 }: Parameter,
  values: Values,
  { plain = false, spare = 0 }: Storage,
): ArrayLike<number> {
  const given = (values[name] ?? []) as ArrayLike<number>;
  const array = new (kind === "reals" ? Float64Array : Int32Array)(
    Math.max(lengthOf(length, values as Sizes), given.length) + spare,
  );
  array.fill(UNTOUCHED).set(given);
  return plain ? Array.from(array) : array;
}

/** The arguments of a call by name, in order. */
export function argumentsFor(routine: string, inputs: Values, storage: Storage = {}): Values {
  const own = inputs.callbacks as OwnCallbacks | undefined;
  const values = { ...defaultsFor(routine, inputs), ...inputs, ...(own && userDataFor(inputs)) };
  return Object.fromEntries(
    parametersOf(routine).map((parameter) => {
      const { name, kind, style, length } = parameter;
      if (own?.[name]) return [name, own[name]];
      if (style) return [name, CALLBACK_STYLES[style](values as Record<string, Plain>, name)];
      if (length) return [name, arrayFor(parameter, values, storage)];
      return [
        name,
        kind === "ref"
          ? { value: values[name] === undefined ? UNTOUCHED : values[name] }
          : values[name],
      ];
    }),
  );
}

/** A Toolbox function has a default for an optional input that is left out, but refuses one that is undefined. */
const withoutOmitted = (routine: string, args: Values): Values =>
  Object.fromEntries(
    Object.entries(args).filter(
      ([name, value]) => value !== undefined || !isOptionalInput(routine, name),
    ),
  );

function apply(routine: string, values: readonly unknown[]): unknown {
  return (EXPORTS[routine] as (...list: unknown[]) => unknown)(...values);
}

function invokeToolbox(routine: string, args: Values): Values {
  const { parameters, outputs } = TOOLBOX[routine];
  const compulsory = parameters.filter(({ isOptional }) => !isOptional);
  const entries = Object.entries(args);
  const positional = entries.slice(0, compulsory.length).map(([, value]) => value);
  const returned = apply(routine, [
    ...positional,
    ...entries.slice(compulsory.length).flat(),
  ]) as unknown[];
  return Object.fromEntries(outputs.map((name, i) => [name, returned[i]]));
}

/** The outputs from which those with common names are taken. */
interface Known extends Partial<Record<"w" | "rinfo" | "iw" | "iinfo", ArrayLike<number>>> {
  readonly fail?: c.NagError;
  readonly qp?: c.Nag_QuadProgress;
  readonly qpsub?: c.Nag_QuadSubProgress;
}

/** Rows of [begin, end, error, contribution]. */
function partitionOf({ qp, w, rinfo, iw, iinfo }: Known): number[][] {
  if (qp) {
    return Array.from(qp.sub_int_beg_pts, (begin, i) => [
      begin,
      qp.sub_int_end_pts[i],
      qp.sub_int_error[i],
      qp.sub_int_result[i],
    ]);
  }
  const reals = w ?? rinfo ?? [];
  const count = Math.min((iw ?? iinfo)?.[0] ?? 0, reals.length / 4);
  return Array.from({ length: count }, (_, i) =>
    [0, 1, 2, 3].map((column) => reals[column * count + i]),
  );
}

/** The names that routines have for their result. */
const RESULT_NAMES = ["result", "ans", "dinest", "res", "finval", "finest"];

/** The outputs that hold an integral, or several. */
export const INTEGRALS = [...RESULT_NAMES, "returned", "finvls"];

function resultAmong(after: Values): unknown {
  const finvls = after.finvls as ArrayLike<number> | undefined;
  const found = ["returned", ...RESULT_NAMES]
    .map((name) => after[name])
    .find((value) => value !== undefined);
  return typeof found === "object"
    ? (found as ArrayLike<number>)[0]
    : (found ?? finvls?.[(after.maxord as number) - 1]);
}

/** The code of a call that has succeeded, under each of its names. */
export const SUCCESS = { ifail: 0, code: "NE_NOERROR" };

/** The names under which routines share their outputs. */
export const COMMON_OUTPUTS = [
  "result",
  "code",
  "evaluations",
  "subintervals",
  "cycles",
  "partition",
  "returned",
];

/** Every argument after the call, and the outputs that routines share under one name each. */
export function invoke(routine: string, args: Values): Values {
  const after = { ...args };
  if (routine in TOOLBOX) Object.assign(after, invokeToolbox(routine, args));
  else after.returned = apply(routine, Object.values(args));
  for (const { name, kind } of parametersOf(routine)) {
    if (kind === "ref") after[name] = (args[name] as fortran.Ref).value;
  }
  const { fail, qp, qpsub, iw, iinfo } = after as Known;
  return {
    ...after,
    result: resultAmong(after),
    code: fail && CODE_NAMES.get(fail.code),
    subintervals: qp?.num_subint ?? qpsub?.subints_per_interval ?? (iw ?? iinfo)?.[0],
    cycles: qpsub?.intervals ?? after.lst,
    partition: partitionOf(after),
  };
}

/** Runs an action, and returns the lines that it printed in place of printing them. */
export function printedBy(action: () => unknown): string[] {
  const lines: string[] = [];
  fortran.connectUnit(0, (line) => lines.push(line));
  try {
    action();
  } finally {
    fortran.connectUnit(0, null);
  }
  return lines;
}

/** As {@link invoke}, with what it would print as the text `printed`. */
export function invokeQuietly(routine: string, args: Values): Values {
  let outputs: Values = {};
  const lines = printedBy(() => (outputs = invoke(routine, args)));
  return { ...outputs, printed: lines.join("\n") };
}

/** The outputs of a reverse-communication run that are read from icom. */
export const REVERSE_OUTPUTS = ["nseg", "nsdiv", "fcount"];

/** Carries a reverse-communication run to its end, and supplies only what is asked for. */
function runReverse(routine: string, first: Values, f: Plain, step: typeof invoke): Values {
  const { ni, ldfm = ni, lenx } = first as Record<"ni" | "lenx", number> & { ldfm?: number };
  const fm = new Float64Array(Math.max(ldfm * lenx, 0));
  for (const args: Values = { ...first, fm }; ;) {
    const outputs = step(routine, args);
    if (routine in TOOLBOX) for (const name of Object.keys(args)) args[name] = outputs[name];
    const { x, needi, icom, iopts, opts } = args as Record<string, number[]>;
    if (outputs.irevcm === 0) {
      const [nseg, nsdiv, fcp] = ["nseg", "nsdiv", "fcp"].map((name) => {
        const position = fortran.ref();
        fortran.d01zlf(
          `Index ${name}`,
          position,
          fortran.ref(),
          fortran.ref(""),
          fortran.ref(),
          iopts,
          opts,
          fortran.ref(1),
        );
        return icom[position.value - 1];
      });
      return { ...outputs, fm: first.fm, nseg, nsdiv, fcount: icom.slice(fcp - 1, fcp - 1 + ni) };
    }
    for (let j = 0; j < ni; j++) {
      for (let i = 0; needi[j] === 1 && i < (outputs.nx as number); i++) {
        fm[i * ldfm + j] = f(x[i], j + 1);
      }
    }
  }
}

/**
 * As {@link invokeQuietly}, from named inputs, with the `evaluations` counted in the integrand. An integrand
 * among `inputs.callbacks` is passed as it is, and so is not counted, unless `inputs.isCounted` is set.
 */
export function call(
  routine: string,
  inputs: Values,
  storage?: Storage,
  step = invokeQuietly,
): Values {
  let evaluations = 0;
  const f: Plain = (x, second) => {
    evaluations++;
    return (inputs.f as Plain)(x, second);
  };
  const own = inputs.callbacks as OwnCallbacks | undefined;
  const callbacks =
    own && inputs.isCounted ? counting(routine, own, (points) => (evaluations += points)) : own;
  const args = withoutOmitted(routine, argumentsFor(routine, { ...inputs, f, callbacks }, storage));
  const outputs = EQUIVALENTS.reverse.includes(routine)
    ? runReverse(routine, args, f, step)
    : step(routine, args);
  return { ...outputs, evaluations };
}

/** The same, but it leaves the program's units as they are, and gives the text of a code as `message`. */
export function callOpenly(routine: string, inputs: Values): Values {
  const { value, messages } = fortran.withMessages(() => call(routine, inputs, {}, invoke));
  // After a success, any message is that of a call in the integrand.
  const hasSucceeded = Object.entries(SUCCESS).every(
    ([name, code]) => (value[name] ?? code) === code,
  );
  return { ...value, message: hasSucceeded ? undefined : messages.at(-1)?.text };
}

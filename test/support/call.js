// Calls any routine of the built package with named inputs, and returns named outputs.
import * as fortran from "quadrature-d01";
import * as c from "quadrature-d01/c";
import * as toolbox from "quadrature-d01/toolbox";
import { CALLBACK_STYLES } from "./callbacks.js";
import { defaultsFor } from "./defaults.js";
import { compile } from "./expression.js";
import { parametersOf, TOOLBOX } from "./signatures.js";

/** What outputs hold on entry, so that one which is not set shows. */
export const UNTOUCHED = -777;

const CODE_NAMES = new Map(
  Object.entries(c).flatMap(([name, code]) => (name.startsWith("NE_") ? [[code, name]] : [])),
);

function arrayFor({ name, kind, length }, values, { plain = false, spare = 0 }) {
  const sizes = [...new Set(length.match(/[a-z]\w*\b(?!\()/g))];
  const declared = compile(length, ...sizes)(...sizes.map((size) => values[size]));
  const given = Array.from(values[name] ?? []);
  const array = new (kind === "reals" ? Float64Array : Int32Array)(
    Math.max(declared, given.length, 0) + spare,
  );
  array.fill(UNTOUCHED).set(given);
  return plain ? Array.from(array) : array;
}

/**
 * The arguments of a call by name, in order.
 *
 * @param storage - `plain` asks for `number[]`, and `spare` for elements past the declared length.
 */
export function argumentsFor(routine, inputs, storage = {}) {
  const values = { ...defaultsFor(routine, inputs), ...inputs };
  return Object.fromEntries(
    parametersOf(routine).map((parameter) => {
      const { name, kind, style, length } = parameter;
      if (style) return [name, CALLBACK_STYLES[style](values, name)];
      if (length) return [name, arrayFor(parameter, values, storage)];
      return [name, kind === "ref" ? fortran.ref(values[name] ?? UNTOUCHED) : values[name]];
    }),
  );
}

function invokeToolbox(routine, args) {
  const [compulsory, , outputs] = TOOLBOX[routine].map((part) => part.split(" "));
  const entries = Object.entries(args);
  const positional = entries.slice(0, compulsory.length).map(([, value]) => value);
  const returned = toolbox[routine](...positional, ...entries.slice(compulsory.length).flat());
  return Object.fromEntries(outputs.map((name, i) => [name, returned[i]]));
}

/** Rows of [begin, end, error, contribution]. */
function partitionOf({ qp, w, rinfo, iw, iinfo }) {
  const {
    sub_int_beg_pts: begins,
    sub_int_end_pts: ends,
    sub_int_error: errors,
    sub_int_result: parts,
  } = qp ?? {};
  if (qp) return Array.from(begins, (begin, i) => [begin, ends[i], errors[i], parts[i]]);
  const count = Math.min((iw ?? iinfo)?.[0] ?? 0, (w ?? rinfo ?? []).length / 4);
  return Array.from({ length: count }, (_, i) =>
    [0, 1, 2, 3].map((column) => (w ?? rinfo)[column * count + i]),
  );
}

/** Every argument after the call, and the outputs that routines share under one name each. */
export function invoke(routine, args) {
  const after = { ...args };
  if (routine in TOOLBOX) Object.assign(after, invokeToolbox(routine, args));
  else after.returned = (fortran[routine] ?? c[routine])(...Object.values(args));
  for (const { name, kind } of parametersOf(routine)) {
    if (kind === "ref") after[name] = args[name].value;
  }
  const { fail, qp, qpsub } = after;
  return {
    ...after,
    result:
      after.returned ??
      after.result ??
      after.ans ??
      after.dinest ??
      after.res ??
      after.finval ??
      after.finest?.[0],
    code: fail ? CODE_NAMES.get(fail.code) : undefined,
    subintervals: qp?.num_subint ?? qpsub?.subints_per_interval ?? (after.iw ?? after.iinfo)?.[0],
    cycles: qpsub?.intervals ?? after.lst,
    partition: partitionOf(after),
  };
}

/** Runs an action, and returns the lines that it printed in place of printing them. */
export function printedBy(action) {
  const lines = [];
  fortran.connectUnit(0, (line) => lines.push(line));
  try {
    action();
  } finally {
    fortran.connectUnit(0, null);
  }
  return lines;
}

/** As `invoke`, with what it would print as the text `printed`. */
export function invokeQuietly(routine, args) {
  let outputs;
  const lines = printedBy(() => (outputs = invoke(routine, args)));
  return { ...outputs, printed: lines.join("\n") };
}

/** As `invokeQuietly`, from named inputs, with the `evaluations` counted in the integrand. */
export function call(routine, inputs, storage) {
  let evaluations = 0;
  const f = (x, second) => {
    evaluations++;
    return inputs.f(x, second);
  };
  const outputs = invokeQuietly(routine, argumentsFor(routine, { ...inputs, f }, storage));
  return { ...outputs, evaluations };
}

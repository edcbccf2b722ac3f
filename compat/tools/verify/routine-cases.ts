// A record that names a routine, its inputs and its expected outputs.
import { NagFailure } from "quadrature-d01";
import { callOpenly, INTEGRALS, SUCCESS } from "./call.js";
import type { Plain } from "./callbacks.js";
import {
  comparerFor,
  type Comparison,
  equal,
  expectsFailure,
  mentionsCode,
  withMessageOf,
} from "./comparisons.js";
import { defaultsFor, type Values } from "./defaults.js";
import {
  canonicalFields,
  fieldOf,
  inputNamesOf,
  inputsOf,
  MODULE_FIELDS,
  needsIntegrand,
  outputNamesOf,
  REMARKS,
  requireFields,
  routineNamed,
  scopeOf,
} from "./fields.js";
import { checkSettings, withSettings } from "./field-settings.js";
import { nestRow } from "./flat-record.js";
import { callbackInputsOf } from "./named-callbacks.js";
import { absolute, integrandOf, type OwnCallbacks } from "./own-callbacks.js";
import type { Scope } from "./scope.js";
import { EQUIVALENTS, isOptionalInput, parametersOf } from "./signatures.js";

export interface Case {
  readonly routine: string;
  readonly origin: string;
  readonly run: () => Comparison[];
}

/** The state that an earlier call passes on. */
const CARRIED = ["alpha", "wrkstr", "vert", "finvls", "comm_arr"];

const withDefaults = (routine: string, inputs: Values): Values => ({
  ...defaultsFor(routine, { ...inputs, options: [] }),
  ...inputs,
});

/** @param isToFail - Whether the case expects an error, for which it need not give the arrays. */
function requireLengths(routine: string, inputs: Values, isToFail: boolean): void {
  for (const { name, length, isInput } of parametersOf(routine)) {
    if (typeof length !== "string") continue;
    const [given, declared] = [inputs[name], inputs[length]];
    const isData =
      isInput && !CARRIED.includes(name) && name !== "vk" && !EQUIVALENTS.reverse.includes(routine);
    if (!isData || typeof declared !== "number" || name === "maxdlv" || declared < 1) continue;
    if (!isToFail) requireFields(withDefaults(routine, inputs), name);
    const count = Array.isArray(given) ? Object.keys(given).length : 0;
    if (count > 0 && count < declared && !["weight", "abscis"].includes(name)) {
      throw new Error(`${name} has ${count} elements, but ${length} is ${declared}`);
    }
  }
}

/** An empty cell is a fault of the file, and not of the library. */
function requireScalars(routine: string, inputs: Values): void {
  // A Toolbox function takes an omitted size from its arrays, so the case must give one or the other.
  const mayOmit = (name: string): boolean => {
    const arrays = parametersOf(routine).filter(({ length }) => length === name);
    return (
      isOptionalInput(routine, name) &&
      (arrays.length === 0 || arrays.some((array) => inputs[array.name] !== undefined))
    );
  };
  const scalars = parametersOf(routine).filter(
    ({ name, kind }) => (kind === "real" || kind === "integer") && !mayOmit(name),
  );
  requireFields(withDefaults(routine, inputs), ...scalars.map(({ name }) => name));
}

/** An error exit that throws has no output but its code. */
function outputsOf(routine: string, inputs: Values, expectsCode: boolean): Values {
  try {
    return callOpenly(routine, inputs);
  } catch (thrown) {
    if (expectsCode && thrown instanceof NagFailure && thrown.routine === routine) {
      return { ifail: thrown.ifail, message: thrown.message };
    }
    throw thrown;
  }
}

/** The inputs of an earlier call. A change to a parameter or to `ruser` reaches every expression. */
function changedInputs(routine: string, fields: Values, changes: Values, outer: Scope): Values {
  const fixed = MODULE_FIELDS.find((name) => name in changes);
  if (fixed) {
    throw new Error(
      `"${fixed}" cannot be given under "after". The case's own value holds for all its calls`,
    );
  }
  const params = {
    ...(fields.params as Values | undefined),
    ...(changes.params as Values | undefined),
  };
  const scope = scopeOf({ ...fields, ...changes, params }, routine, outer);
  const inputs = { ...inputsOf(fields, routine, scope), ...inputsOf(changes, routine, scope) };
  return { ...inputs, ...callbackInputsOf(routine, fields.callbacks, inputs, scope) };
}

/** Makes the calls in turn. Each gets the state that the one before has left. */
function lastOutputsOf(routine: string, calls: readonly Values[], expectsCode: boolean): Values {
  let outputs: Values = {};
  for (const inputs of calls) {
    const carried = Object.entries(outputs).filter(([name]) => CARRIED.includes(name));
    outputs = outputsOf(routine, { ...inputs, ...Object.fromEntries(carried) }, expectsCode);
  }
  return outputs;
}

/** The same call for |f|, or for the absolute values of a table. */
function withAbsoluteValues(routine: string, { f, y, callbacks, ...others }: Values): Values {
  return {
    ...others,
    callbacks: callbacks && absolute(routine, callbacks as OwnCallbacks),
    f: (...point: unknown[]) => Math.abs((f as Plain)(...point)),
    y: Array.isArray(y) ? y.map(Math.abs) : y,
  };
}

function unmentionedCode({ ifail, code }: Values): Comparison[] {
  const check =
    code === undefined
      ? equal("ifail", ifail ?? 0, SUCCESS.ifail)
      : equal("code", code, SUCCESS.code);
  return check.ratio === 0 ? [] : [{ ...check, isUnasked: true }];
}

const readFields = (routine: string, fields: Values, ...others: string[]): Values =>
  canonicalFields(
    fields,
    [...inputNamesOf(routine), ...REMARKS, ...MODULE_FIELDS, ...others],
    `input of ${routine}`,
  );

/** Computes the inputs and the expected values of a case, and returns what runs it. */
function prepare(routine: string, fields: Values, outer: Scope): Case["run"] {
  const expect = canonicalFields(
    Object(fields.expect) as Values,
    outputNamesOf(routine),
    `output of ${routine}`,
  );
  const scope = scopeOf(fields, routine, outer);
  const comparers = Object.entries(expect).map(
    ([name, expected]) => [name, comparerFor(name, expected, scope)] as const,
  );
  if (comparers.length === 0) {
    throw new Error("no expected output is given, so nothing would be checked");
  }
  const expressions = inputsOf(fields, routine, scope);
  const inputs: Values = {
    ...expressions,
    ...callbackInputsOf(routine, fields.callbacks, expressions, scope),
  };
  const hasOwnIntegrand = integrandOf(routine, inputs.callbacks as OwnCallbacks | undefined);
  if (needsIntegrand(routine) && !hasOwnIntegrand) requireFields(inputs, "f");
  requireScalars(routine, inputs);
  requireLengths(routine, inputs, expectsFailure(expect, scope));
  const earlier = ([fields.after ?? []].flat() as Values[]).map((changes) =>
    changedInputs(routine, fields, readFields(routine, changes), outer),
  );
  const hasCode = mentionsCode(expect);
  const calls = [...earlier, { ...inputs, isCounted: "evaluations" in expect }];
  return () => {
    const outputs = lastOutputsOf(routine, calls, hasCode);
    const magnitudeOf = (name: string): unknown =>
      INTEGRALS.includes(name)
        ? lastOutputsOf(
            routine,
            calls.map((each) => withAbsoluteValues(routine, each)),
            true,
          )[name]
        : 0;
    const comparisons = comparers.flatMap(([name, compare]) =>
      compare(outputs[name], () => magnitudeOf(name)),
    );
    return withMessageOf(outputs, [...comparisons, ...(hasCode ? [] : unmentionedCode(outputs))]);
  };
}

export function routineCases(given: Values, outer: Scope): Case[] {
  const record = fieldOf(given, "expect") === undefined ? nestRow(given, outer) : given;
  const routine = routineNamed(fieldOf(record, "routine"));
  const fields = readFields(routine, record, "routine", "expect", "after");
  const origin = typeof fields.origin === "string" ? fields.origin : "not stated";
  if (fields.set === undefined) return [{ routine, origin, run: prepare(routine, fields, outer) }];
  // The case is only checked now. Its numbers are computed when it is run, as they may depend on the fields.
  checkSettings(routine, fields, outer);
  prepare(routine, fields, outer.deferring({ isNeeded: false }));
  const scope = outer.deferring();
  const run = (): Comparison[] =>
    withSettings(routine, fields, scope, () => prepare(routine, fields, scope)());
  return [{ routine, origin, run }];
}

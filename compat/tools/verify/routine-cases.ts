// A record that names a routine, its inputs and its expected outputs.
import { call } from "./call.js";
import { comparerFor, type Comparison } from "./comparisons.js";
import { defaultsFor, type Values } from "./defaults.js";
import {
  canonicalFields,
  fieldOf,
  inputNamesOf,
  inputsOf,
  needsIntegrand,
  outputNamesOf,
  REMARKS,
  requireFields,
  routineNamed,
} from "./fields.js";
import { nestRow } from "./flat-record.js";
import { parametersOf, TOOLBOX, TWINS } from "./signatures.js";

export interface Case {
  readonly routine: string;
  readonly origin: string;
  readonly run: () => Comparison[];
}

/** The state that an earlier call passes on. */
const CARRIED = ["alpha", "wrkstr", "vert", "finvls", "comm_arr"];

function requireLengths(routine: string, inputs: Values): void {
  for (const { name, length, isInput } of parametersOf(routine)) {
    if (typeof length !== "string") continue;
    const [given, declared] = [inputs[name], inputs[length]];
    const isData =
      isInput && !CARRIED.includes(name) && name !== "vk" && !TWINS.reverse.includes(routine);
    if (!isData || typeof declared !== "number" || name === "maxdlv" || declared < 1) continue;
    const count = Array.isArray(given) ? Object.keys(given).length : 0;
    if (count > 0 && count < declared && !["weight", "abscis"].includes(name)) {
      throw new Error(`${name} has ${count} elements, but ${length} is ${declared}`);
    }
  }
}

/** An empty cell is a value that is not finite of the file, and not of the library. */
function requireScalars(routine: string, inputs: Values): void {
  const optional =
    routine in TOOLBOX ? TOOLBOX[routine].parameters.filter(({ isOptional }) => isOptional) : [];
  const scalars = parametersOf(routine).filter(
    ({ name, kind }) =>
      (kind === "real" || kind === "integer") && !optional.some((other) => other.name === name),
  );
  requireFields(
    { ...defaultsFor(routine, { ...inputs, options: [] }), ...inputs },
    ...scalars.map(({ name }) => name),
  );
}

export function routineCases(given: Values): Case[] {
  const record = fieldOf(given, "expect") === undefined ? nestRow(given) : given;
  const routine = routineNamed(fieldOf(record, "routine"));
  const readFields = (fields: Values, ...others: string[]): Values =>
    canonicalFields(
      fields,
      [...inputNamesOf(routine), ...REMARKS, ...others],
      `input of ${routine}`,
    );
  const fields = readFields(record, "routine", "expect", "after");
  const expect = canonicalFields(
    Object(fields.expect) as Values,
    outputNamesOf(routine),
    `output of ${routine}`,
  );
  const comparers = Object.entries(expect).map(
    ([name, expected]) => [name, comparerFor(name, expected)] as const,
  );
  if (comparers.length === 0) {
    throw new Error("no expected output is given, so nothing would be checked");
  }
  const inputs = inputsOf(fields, routine);
  if (needsIntegrand(routine)) requireFields(inputs, "f");
  requireScalars(routine, inputs);
  requireLengths(routine, inputs);
  const earlier = ([fields.after ?? []].flat() as Values[]).map((changes) =>
    inputsOf(readFields(changes), routine),
  );
  const run = (): Comparison[] => {
    let outputs: Values = {};
    for (const changes of [...earlier, {}]) {
      const carried = CARRIED.filter((name) => name in outputs).map(
        (name) => [name, outputs[name]] as const,
      );
      outputs = call(routine, { ...inputs, ...changes, ...Object.fromEntries(carried) });
    }
    return comparers.flatMap(([name, compare]) => compare(outputs[name]));
  };
  return [
    { routine, origin: typeof fields.origin === "string" ? fields.origin : "not stated", run },
  ];
}

// Setting and reading options by name.
import { type SparseRuleKind, TOP_LEVELS } from "../../../src/sparse/levels.js";
import type { IntegerArray, IntegerInput, RealArray, RealInput } from "../arguments/arrays.js";
import {
  mistake,
  requireInteger,
  requireIntegers,
  requireReals,
  requireRef,
} from "../arguments/checks.js";
import { OPTIONS_LENGTH } from "../arguments/fixed-lengths.js";
import { SET_OPTION_LENGTHS } from "../arguments/lengths.generated.js";
import { suggestion } from "../arguments/nearest.js";
import type { Ref } from "../arguments/ref.js";
import { atLeast, broken, type Diagnostic, diagnostic } from "../exits/diagnostic.js";
import { INDEX_QUERIES } from "../stored/reverse-state.js";
import { REVERSE_SOLVER, type Option, type Solver, SOLVERS } from "./catalogue.js";
import { loadOptions, notInitialized, Options } from "./store.js";

export type OptionValue =
  | { readonly kind: "integer" | "real"; readonly value: number }
  | { readonly kind: "word"; readonly value: string };

type SetReason =
  | "unknown"
  | "no-equals"
  | "not-a-number"
  | "unknown-solver"
  | "bad-integer"
  | "bad-real"
  | "bad-word"
  | "options"
  | "short-iopts"
  | "short-opts";

const INTEGER = /^[-+]?\d+$/;
const REAL = /^[-+]?(\d+(\.\d*)?|\.\d+)([ED][-+]?\d+)?$/;

/** A quoted text is cut here, to keep a message within NAG's 80 columns. */
const LONGEST_QUOTE = 40;

/** Letter case and spacing make no difference. */
const plain = (text: string): string => text.toUpperCase().replace(/\s/g, "");

const quote = (text: string): string =>
  `"${text.trim().replace(/\s+/g, " ").slice(0, LONGEST_QUOTE)}"`;

function requireString(routine: string, optstr: unknown): void {
  if (typeof optstr !== "string") {
    throw new TypeError(mistake(routine, "optstr", "a string", optstr));
  }
}

function unknownOption(
  name: string,
  { name: solver }: Solver,
  known: readonly string[],
): Diagnostic<"unknown"> {
  return diagnostic(
    "unknown",
    `${solver} has no option ${quote(name)}.`,
    ...suggestion(name, known),
  );
}

function parseValue(option: Option, text: string): number | Diagnostic<SetReason> {
  const { name, kind, least, most, words } = option;
  const given = plain(text);
  if (given === "DEFAULT") return option.initial;
  const onEntry = `On entry, the value is ${quote(text)}.`;
  if (kind === "word") {
    const place = words.findIndex((spellings) => spellings.includes(given));
    return place >= 0
      ? place
      : diagnostic(
          "bad-word",
          onEntry,
          `${name} takes ${words.map(([first]) => first).join(", ")}.`,
        );
  }
  if (!(kind === "integer" ? INTEGER : REAL).test(given)) {
    return diagnostic(
      "not-a-number",
      onEntry,
      `${name} takes ${kind === "integer" ? "an integer" : "a real"}.`,
    );
  }
  const value = Number(given.replace("D", "E"));
  if (value >= least && value <= most) return value;
  return diagnostic(
    `bad-${kind}`,
    onEntry,
    `Constraint: ${name} ${value < least ? `>= ${least}` : `<= ${most}`}.`,
  );
}

/** The options after a setting. */
function applySetting(
  options: Options | undefined,
  optstr: string,
): Options | Diagnostic<SetReason> {
  const equals = optstr.indexOf("=");
  if (equals < 0 && plain(optstr) !== "DEFAULTS") {
    return diagnostic(
      "no-equals",
      `On entry, optstr = ${quote(optstr)}.`,
      'It must have the form "option = value".',
    );
  }
  const [name, text] = [optstr.slice(0, equals), optstr.slice(equals + 1)];
  if (/^INITIALI[SZ]E$/.test(plain(name))) {
    const solver = SOLVERS.find(({ pattern }) => pattern.test(plain(text)));
    if (solver) return new Options(solver, plain(text));
    return diagnostic(
      "unknown-solver",
      `There are no options for ${quote(text)}.`,
      "Initialize takes d01raf or d01esf.",
    );
  }
  if (!options) return notInitialized();
  const { solver, identity, values } = options;
  if (equals < 0) return new Options(solver, identity);
  const place = solver.options.findIndex((option) => plain(option.name) === plain(name));
  if (place < 0) {
    return unknownOption(name, solver, [
      "Initialize",
      ...solver.options.map((option) => option.name),
    ]);
  }
  const value = parseValue(solver.options[place], text);
  return typeof value === "number"
    ? new Options(solver, identity, values.with(place, value))
    : value;
}

/** The arrays are changed only on success. */
export function setOption(
  routine: string,
  optstr: string,
  {
    iopts,
    liopts,
    opts,
    lopts,
  }: { iopts: IntegerArray; liopts: number; opts: RealArray; lopts: number },
): Diagnostic<SetReason> | undefined {
  requireString(routine, optstr);
  requireInteger(routine, "liopts", liopts);
  requireInteger(routine, "lopts", lopts);
  requireIntegers(routine, "iopts", iopts, SET_OPTION_LENGTHS.iopts({ liopts }));
  requireReals(routine, "opts", opts, SET_OPTION_LENGTHS.opts({ lopts }));
  const violation =
    atLeast("short-iopts", "liopts", liopts, OPTIONS_LENGTH) ??
    atLeast("short-opts", "lopts", lopts, OPTIONS_LENGTH);
  const changed = violation ?? applySetting(loadOptions(routine, iopts, opts), optstr);
  if (!(changed instanceof Options)) return changed;
  changed.save(iopts, opts);
  return undefined;
}

function queriesOf(options: Options): [name: string, answer: OptionValue][] {
  const { solver, identity, values } = options;
  const integers: Record<string, number> =
    solver === REVERSE_SOLVER
      ? INDEX_QUERIES
      : { "Maximum Quadrature Level": TOP_LEVELS[sparseRuleOf(options)] };
  return [
    ...solver.options.map(({ name, kind, words }, i): [string, OptionValue] => [
      name,
      kind === "word" ? { kind, value: words[values[i]][0] } : { kind, value: values[i] },
    ]),
    ...Object.entries(integers).map(([name, value]): [string, OptionValue] => [
      name,
      { kind: "integer", value },
    ]),
    ["Identify", { kind: "word", value: identity }],
  ];
}

export function sparseRuleOf(options: Options): SparseRuleKind {
  return options.get("Quadrature Rule") === 0 ? "patterson" : "clenshaw-curtis";
}

export interface QueryArguments extends Record<"ivalue" | "rvalue" | "optype", Ref> {
  readonly cvalue: Ref<string>;
  readonly iopts: IntegerInput;
  readonly opts: RealInput;
}

/**
 * Sets optype, and the one output that the option has.
 *
 * @param types - The interface's optype for each kind.
 * @param room - The most characters that cvalue holds.
 */
export function queryOption(
  routine: string,
  optstr: string,
  args: QueryArguments,
  types: Record<OptionValue["kind"], number>,
  room = Infinity,
): Diagnostic<"unknown" | "options" | "truncated" | "no-room"> | undefined {
  requireString(routine, optstr);
  for (const name of ["ivalue", "rvalue", "cvalue", "optype"] as const) {
    requireRef(routine, name, args[name]);
  }
  const options = loadOptions(routine, args.iopts, args.opts);
  if (room < 1) return broken("no-room", { lcvalue: room + 1 }, "lcvalue > 1");
  if (!options) return notInitialized();
  const queries = queriesOf(options);
  const answer = queries.find(([name]) => plain(name) === plain(optstr))?.[1];
  if (!answer) {
    return unknownOption(
      optstr,
      options.solver,
      queries.map(([name]) => name),
    );
  }
  args.optype.value = types[answer.kind];
  if (answer.kind !== "word") {
    args[answer.kind === "integer" ? "ivalue" : "rvalue"].value = answer.value;
    return undefined;
  }
  args.cvalue.value = answer.value.slice(0, room);
  return answer.value.length > room
    ? diagnostic(
        "truncated",
        `cvalue is cut. It needs ${answer.value.length} characters (in C, lcvalue = ${answer.value.length + 1}).`,
      )
    : undefined;
}

/** The values of `optype`, in Fortran and the Toolbox. */
export const OPTION_TYPES = { integer: 1, real: 2, word: 3 };

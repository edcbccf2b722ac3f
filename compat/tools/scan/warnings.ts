// What is wrong with a call, and what will differ from NAG.

import { familyOf } from "../../shared/families/index.js";
import { AUXILIARY } from "../../shared/signatures/fortran.js";
import type { Parameter, Procedure } from "../../shared/signatures/parameters.js";
import { TOOLBOX } from "../../shared/signatures/toolbox.js";
import { adviceOn } from "../calls/equivalents.js";
import {
  aboutArgument,
  DOUBLE,
  mistakenCount,
  mistakenResult,
  mistakenType,
  mistakenUse,
  NOT_A_VARIABLE,
  shortage,
  typeDue,
} from "../calls/rules.js";
import { type Expression, parse } from "./expression.js";
import { atom } from "./port/code.js";
import { Translator } from "./port/translator.js";
import type { Site } from "./source.js";

const THROWS =
  "so an error or a warning is a hard failure. NAG ended the program; a port throws NagFailure.";

const isNumber = ({ type }: Parameter): boolean => type === "real" || type === "integer";

function mistakesInFortran(
  { symbols, name, isFunction = false }: Site,
  procedure: Procedure,
  actuals: readonly Expression[],
): (string | undefined)[] {
  const translator = new Translator("fortran", symbols);
  const { parameters } = procedure;
  const sizes: Record<string, number> = {};
  parameters.forEach((parameter, i) => {
    if (parameter.type === "integer") sizes[parameter.name] = translator.integerOf(actuals[i]);
  });
  const mistakeIn = (parameter: Parameter, actual: Expression): string | undefined => {
    if (!isNumber(parameter)) return undefined;
    const variable = actual.kind === "name" ? symbols.find(actual.text) : undefined;
    const { type, isImplied } =
      actual.kind === "number" && /^[\d.]+d/.test(actual.text)
        ? atom("", DOUBLE)
        : translator.value(actual);
    const isKnown = type && !Number.isNaN(type.bytes) && (!isImplied || symbols.isComplete);
    // The size of an integer is a flag's to choose.
    const due = typeDue(parameter, type?.base === "INTEGER" ? type.bytes : 4);
    const isVariable = ["name", "apply", "member", "unknown"].includes(actual.kind);
    const extents = variable?.isDummy
      ? []
      : (variable?.bounds ?? []).map((bound) => translator.integerOf(parse(bound, "fortran")));
    const elements = extents.reduce((count, extent) => count * extent, 1);
    return (
      mistakenType(parameter, due, isKnown ? type : undefined, isVariable) ??
      (parameter.intent !== "in" && (!isVariable || variable?.constant)
        ? NOT_A_VARIABLE
        : undefined) ??
      (elements > 1 ? shortage(parameter, elements, sizes) : undefined)
    );
  };
  const result = isFunction ? symbols.find(name.routine) : undefined;
  return [
    mistakenResult(
      name.routine,
      result?.isImplied || Number.isNaN(result?.type?.bytes) ? undefined : result?.type,
    ),
    ...parameters.map((parameter, i) => {
      const mistake = mistakeIn(parameter, actuals[i]);
      return mistake && aboutArgument(parameter, i, mistake);
    }),
  ];
}

/** C converts a value, but not what a pointer points to. */
function mistakesInC(
  { symbols }: Site,
  { parameters }: Procedure,
  actuals: readonly Expression[],
): (string | undefined)[] {
  return parameters.map((parameter, i) => {
    const actual = actuals[i];
    const isAddress = actual.kind === "unary" && actual.operator === "&";
    const named = isAddress ? actual.operand : actual;
    const variable = named.kind === "name" ? symbols.find(named.text) : undefined;
    if (
      !variable?.type ||
      !isNumber(parameter) ||
      (parameter.intent === "in" && !parameter.length)
    ) {
      return undefined;
    }
    if (!isAddress && !variable.bounds && !variable.isPointer) {
      return aboutArgument(parameter, i, "must be an address. Put & before it.");
    }
    const due = typeDue(parameter, variable.type.bytes);
    const isRight = variable.type.base === due.base && variable.type.bytes === due.bytes;
    return isRight
      ? undefined
      : aboutArgument(
          parameter,
          i,
          `must point to ${parameter.type === "real" ? "double" : "Integer"}, but points to another type.`,
        );
  });
}

function mistakesInMatlab(
  { name, outputs = [] }: Site,
  actuals: readonly Expression[],
): (string | undefined)[] {
  const { parameters, outputs: returned } = TOOLBOX[name.routine];
  const compulsory = parameters.filter(({ isOptional }) => !isOptional);
  const pairs = actuals.slice(compulsory.length);
  const isNamed = (actual: Expression, i: number): boolean =>
    i % 2 === 1 || actual.kind === "text" || actual.kind === "name";
  const mayExpand = actuals.some(({ kind }) => kind === "unknown");
  const isRight =
    mayExpand ||
    (actuals.length >= compulsory.length && pairs.length % 2 === 0 && pairs.every(isNamed));
  const strangers = pairs.filter(
    (actual, i) =>
      i % 2 === 0 &&
      actual.kind === "text" &&
      !parameters.some(
        (parameter) =>
          parameter.isOptional && parameter.name === actual.text.slice(1, -1).toLowerCase(),
      ),
  );
  return [
    isRight
      ? undefined
      : mistakenCount(compulsory, actuals.length)?.concat(
          " Optional ones follow as pairs of a name and a value.",
        ),
    ...(isRight ? strangers : []).map((actual) =>
      "text" in actual ? `${actual.text} is no optional input of the routine.` : undefined,
    ),
    outputs.length > returned.length
      ? `the call takes ${outputs.length} outputs. The routine gives ${returned.length}: ${returned.join(", ")}.`
      : undefined,
  ];
}

function mistakesIn(
  site: Site,
  procedure: Procedure,
  actuals: readonly Expression[],
): (string | undefined)[] {
  const { language, name, isFunction = false } = site;
  const { parameters } = procedure;
  if (language === "matlab") return mistakesInMatlab(site, actuals);
  // From C, each of Fortran's texts is followed by its length.
  const lengths =
    language === "c" && name.interface === "fortran"
      ? parameters.filter(({ type }) => type === "text").length
      : 0;
  const count = actuals.length === parameters.length + lengths ? parameters.length : actuals.length;
  const misuse =
    (language === "fortran" ? mistakenUse(procedure, isFunction) : undefined) ??
    mistakenCount(parameters, count);
  if (misuse) return [misuse];
  return (language === "c" ? mistakesInC : mistakesInFortran)(site, procedure, actuals);
}

function hardFailure(
  { language, symbols }: Site,
  { parameters }: Procedure,
  actuals: readonly Expression[],
): string | undefined {
  const last = parameters.at(-1);
  const given = actuals.at(parameters.length - 1);
  if (!given || language === "matlab") return undefined;
  if (last?.type === "fail") {
    return given.kind === "name" && given.text === "NAGERR_DEFAULT"
      ? `fail is NAGERR_DEFAULT, ${THROWS}`
      : undefined;
  }
  const value = new Translator(language, symbols).integerOf(
    given.kind === "unary" && given.operator === "&" ? given.operand : given,
  );
  return last?.name === "ifail" && value === 0 ? `ifail is 0 on entry, ${THROWS}` : undefined;
}

export interface Warnings {
  readonly mistakes: string[];
  readonly remarks: string[];
}

/** The same for every call of a routine. */
export function remarkOn({
  routine,
  chapter,
  procedure,
  isConstant,
}: Site["name"]): string | undefined {
  if (!procedure) return adviceOn(routine, chapter);
  const family = isConstant || routine in AUXILIARY ? undefined : familyOf(routine);
  if (!family?.hasOwnMethod) return undefined;
  return `Its method is this package's own, wholly or in part, so its numbers and counts can differ from NAG's. Agreement: ${family.agreement.toLowerCase()}.`;
}

export function warningsOf(site: Site, actuals: readonly Expression[]): Warnings {
  const { procedure } = site.name;
  if (!site.actuals) {
    return {
      mistakes: [],
      remarks: [
        "The routine is handed on here, or its arguments cannot be read, so no call of it is checked or ported.",
      ],
    };
  }
  if (!procedure) return { mistakes: [], remarks: [] };
  const sentences = (texts: (string | undefined)[]): string[] =>
    texts.filter((text) => text !== undefined);
  return {
    mistakes: sentences(mistakesIn(site, procedure, actuals)).map(
      (text) => text[0].toUpperCase() + text.slice(1),
    ),
    remarks: sentences([hardFailure(site, procedure, actuals)]),
  };
}

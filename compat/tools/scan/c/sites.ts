// Finds the uses of NAG's routines in C and C++.

import { type NagName, nagNameOf, qualifiedNameOf } from "../../calls/names.js";
import type { Expression } from "../../syntax/expression.js";
import type { Macro, SourceToken } from "../../syntax/macros.js";
import { isName } from "../../syntax/parser.js";
import type { Define } from "../site.js";
import { parse } from "./expressions.js";
import { CReader } from "./reader.js";
import type { CStep } from "./scope.js";
import { type CSource, type Headers, Tokenizer } from "./tokens.js";
import { CValues } from "./values.js";

/** One source, as it has been read. */
export interface CUnit {
  readonly reader: CReader;
  readonly values: CValues;
  readonly isCpp: boolean;
  /** Whether a function of <math.h> may take the type of its argument. */
  readonly hasOverloads: boolean;
}

export interface CSite {
  readonly language: "c";
  readonly line: number;
  readonly name: NagName;
  readonly actuals: readonly Expression[] | undefined;
  readonly doubts: readonly string[];
  readonly unit: CUnit;
  readonly step: CStep;
  /** The place of the routine's name. */
  readonly at: number;
}

export const CPP_FILE = /\.(?:[Cc](?:[Cc]|[Pp]{2}|[Xx]{2}|\+\+|[Uu])|C|hh|hpp|hxx|inl|ipp|tpp)$/;

export const routineNamed = (name: string): NagName | undefined =>
  name.replace(/^::/, "").includes("::")
    ? qualifiedNameOf(name)
    : nagNameOf(name.replace(/^::/, ""), "c");

/** The routine that a macro is another name for. Its uses count, where those of any other macro count once, in its body. */
function routineOfAlias({ formals, body }: Macro): NagName | undefined {
  const name = !formals && body.length === 1 ? nagNameOf(body[0].text, "c") : undefined;
  return name?.isConstant ? undefined : name;
}

const isCountedInMacro = ({ macro, text }: SourceToken): boolean =>
  macro !== undefined && !routineOfAlias(macro) && macro.body.some((token) => token.text === text);

function siteAt(unit: CUnit, step: CStep, at: number): CSite | undefined {
  const { reader } = unit;
  const { name: written, end } = reader.qualifiedName(at);
  const name = routineNamed(written);
  const before = reader.text(at - 1);
  if (!name || before === "." || before === "->" || isCountedInMacro(reader.tokens[at])) {
    return undefined;
  }
  const { declaration } = step.scope.lookUp(written, at);
  if (declaration && (declaration.type?.kind !== "function" || declaration.words.has("defined"))) {
    return undefined;
  }
  const isCall = reader.text(end) === "(";
  // Without parentheses, it is a constant of NAG's, or a routine whose address is taken.
  const isHandedOn =
    /^[a-z]\d\d[a-z]{2}[cf]$/.test(name.routine) && /^(?:[=(,&?:{]|return)$/.test(before);
  if (!isCall && !name.isConstant && !isHandedOn) return undefined;

  const close = isCall ? reader.after(end) - 1 : end;
  const tokens = reader.tokens.slice(at, close);
  const doubts = [
    ...new Set(tokens.flatMap(({ doubt }) => doubt ?? [])),
    ...(tokens.some(({ branch }) => branch !== tokens[0].branch)
      ? ["a part of it depends on a preprocessor condition"]
      : []),
  ].map((reason) => `The compiler may read this call otherwise, since ${reason}.`);
  const items = isCall && reader.text(close) === ")" ? reader.split(reader.inside(end)) : undefined;
  const actuals = isCall
    ? items?.map((range) => parse(reader, range, step.scope))
    : name.isConstant
      ? []
      : undefined;
  return { language: "c", line: tokens[0].line, name, actuals, doubts, unit, step, at };
}

function sitesOf(unit: CUnit, file: string): CSite[] {
  const { reader } = unit;
  return reader.steps.flatMap((step) => {
    const sites: CSite[] = [];
    for (let [at] = step.range; at < step.range[1]; at = reader.lambdas.get(at) ?? at + 1) {
      const isFirstWord =
        isName(reader.text(at)) && !(reader.text(at - 1) === "::" && isName(reader.text(at - 2)));
      const site =
        isFirstWord && reader.tokens[at].file === file ? siteAt(unit, step, at) : undefined;
      if (site) sites.push(site);
    }
    return sites;
  });
}

export function sitesInC(source: CSource, include: Headers["include"], define: Define): CSite[] {
  const isSought = (word: string): boolean => nagNameOf(word, "c") !== undefined;
  const { tokens, defined, macros, headers } = new Tokenizer(source, { include, isSought });
  const isCpp = CPP_FILE.test(source.file);
  const unitOf = (own: readonly SourceToken[], onDefinition: Define): CUnit => {
    const reader = new CReader(own).read(onDefinition);
    return {
      reader,
      values: new CValues(reader),
      isCpp,
      hasOverloads: !/\.c$/.test(source.file) || headers.has("tgmath.h"),
    };
  };
  const inCode = sitesOf(unitOf(tokens, define), source.file).flatMap((site) => {
    // The branches of a condition may let one macro stand for different routines.
    const { macro, doubt } = site.unit.reader.tokens[site.at];
    const names = (macro && doubt ? macros.candidates(macro.name) : []).flatMap(
      (each) => routineOfAlias(each) ?? [],
    );
    return [
      site,
      ...names
        .filter(({ routine }) => routine !== site.name.routine)
        .map((name) => ({ ...site, name })),
    ];
  });
  const inMacros = defined.flatMap(({ macro, line }) => {
    if (routineOfAlias(macro)) return [];
    if (isSought(macro.name)) define(macro.name, { file: source.file, line, formals: [] }, false);
    if (!macro.body.some(({ text }) => isSought(text))) return [];
    const doubt = `It is inside the macro ${macro.name}, so its names mean what they do wherever that is used.`;
    return sitesOf(
      unitOf(macro.body, () => undefined),
      source.file,
    ).map((site) => ({ ...site, doubts: site.actuals?.length ? [doubt] : [] }));
  });
  return [...inCode, ...inMacros].sort((one, other) => one.line - other.line || one.at - other.at);
}

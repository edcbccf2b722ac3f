// The C functions that a program links: each turns its arguments into words, and calls the library.
// All exist twice, for integers of 32 and of 64 bits.

import { C } from "../../shared/signatures/c.js";
import { AUXILIARY, FORTRAN, SELECTORS } from "../../shared/signatures/fortran.js";
import type { CallbackForm, Parameter, Procedure } from "../../shared/signatures/parameters.js";
import { FAIL_OFFSETS } from "../native/layouts.js";
import {
  EVENTS,
  GREETING,
  HEADER,
  MAIL,
  PAGE,
  PROTOCOL,
  REQUESTS,
  TRANSFERS,
  WIDE_MARK,
} from "../native/protocol.js";
import { SHOWN_OF_WORKSPACE, usageOf } from "../native/usage.js";
import { takesTwoWords } from "../native/words.js";
import { isScalarInput, listOf, resultOf } from "./languages.js";

export type IntegerBits = 32 | 64;

interface Entry {
  /** The routine's name for the linker. */
  readonly symbol: string;
  readonly routine: string;
  readonly procedure: Procedure;
  readonly byReference: boolean;
}

const entriesOf = (table: Readonly<Record<string, Procedure>>, byReference: boolean): Entry[] =>
  Object.entries(table).map(([routine, procedure]) => ({
    symbol: byReference ? `${routine}_` : routine,
    routine,
    procedure,
    byReference,
  }));

export const ENTRIES = [...entriesOf({ ...AUXILIARY, ...FORTRAN }, true), ...entriesOf(C, false)];

export const internalName = (symbol: string, bits: IntegerBits): string =>
  `quadrature_${bits}_${symbol}`;

export function protocolHeader(): string {
  const numbers = Object.entries({ MAIL, EVENTS, REQUESTS, HEADER, TRANSFERS, PAGE }).flatMap(
    ([group, numbers]) =>
      Object.entries(numbers).map(([name, value]) => `#define ${group}_${name} ${value}\n`),
  );
  return `#define PROTOCOL ${PROTOCOL}\n#define GREETING "${GREETING}"\n${numbers.join("")}`;
}

/** An enumeration or a truth value is an `int` whatever the size of integers. */
function scalarOf({ type, nativeType }: Parameter, bits: IntegerBits): string {
  return type === "real" ? "double" : nativeType ? "int" : `int${bits}_t`;
}

const typeOf = (parameter: Parameter, byReference: boolean, bits: IntegerBits): string =>
  isScalarInput(parameter) ? scalarOf(parameter, bits) + (byReference ? " *" : " ") : "void *";

/** The body of a function that calls `f` with the arguments in `row`. */
function callerBody(form: CallbackForm, byReference: boolean, bits: IntegerBits): string {
  const [before, given, after]: string[][] = [[], [], []];
  form.parameters.forEach((parameter, i) => {
    const word = `row[${i + 1}]`;
    if (parameter.length || parameter.type === "data") return void given.push(`POINTER(${word})`);
    before.push(`${scalarOf(parameter, bits)} p${i} = ${word};`);
    given.push(byReference || parameter.intent !== "in" ? `&p${i}` : `p${i}`);
    if (parameter.intent !== "in") after.push(`${word} = p${i};`);
  });
  const types = form.parameters.map((parameter) => typeOf(parameter, byReference, bits));
  const call = `((${resultOf(form)} (*)(${listOf(types)}))f)(${given.join(", ")});`;
  return [...before, `${form.isFunction ? "row[0] = " : ""}${call}`, ...after].join("\n  ");
}

/** The C functions that call callbacks. Forms that are alike share one. */
class Callers {
  private readonly bodies: string[] = [];

  nameFor(body: string): string {
    const { bodies } = this;
    return `caller_${bodies.includes(body) ? bodies.indexOf(body) : bodies.push(body) - 1}`;
  }

  get definitions(): string[] {
    return this.bodies.map(
      (body, i) => `static void caller_${i}(Function f, double *row) {\n  ${body}\n}`,
    );
  }
}

const valueOf = (i: number, byReference: boolean): string => `${byReference ? "*" : ""}p${i}`;

/** A selector is known by its address, under the program's name for it or under that of the macro for 64 bits. */
const selectorName = (i: number): string =>
  SELECTORS.map(
    (name) => `p${i} == ${name}_ || p${i} == ${internalName(`${name}_`, 64)} ? "${name}" : `,
  ).join("") + "NULL";

function wordsOf({ procedure, byReference }: Entry, bits: IntegerBits, callers: Callers): string[] {
  return procedure.parameters.flatMap((parameter, i) => {
    if (parameter.type === "selector") return `WORD(${selectorName(i)})`;
    if (isScalarInput(parameter)) return valueOf(i, byReference);
    if (!takesTwoWords(parameter)) return `WORD(p${i})`;
    const { form } = parameter;
    if (form) {
      return [`WORD(p${i})`, `WORD(${callers.nameFor(callerBody(form, byReference, bits))})`];
    }
    // Older compilers pass a length as an int.
    return [`WORD(p${i})`, byReference ? `(int)length${i}` : "0"];
  });
}

/** What the library is sure to read of the arguments. A host that must copy it can send it with the call. */
function stretchesOf(
  { routine, procedure: { parameters }, byReference }: Entry,
  bits: IntegerBits,
): string[] {
  return parameters.flatMap((parameter, i) => {
    const { type, length, intent } = parameter;
    if (type === "fail") return `{p${i}, ${FAIL_OFFSETS.MESSAGE}}`;
    if ((type !== "real" && type !== "integer") || isScalarInput(parameter)) return [];
    const size = `sizeof(${scalarOf(parameter, bits)})`;
    if (!length) return `{p${i}, ${size}}`;
    const count = parameters.findIndex(({ name }) => name === length);
    if (count < 0 || intent === "out") return [];
    const bytes = `(size_t)${valueOf(count, byReference)} * ${size}`;
    return `{p${i}, ${usageOf(routine, parameter) ? `at_most(${SHOWN_OF_WORKSPACE}, ${bytes})` : bytes}}`;
  });
}

function definitionOf(entry: Entry, bits: IntegerBits, callers: Callers): string {
  const { symbol, routine, procedure, byReference } = entry;
  const parameters = [
    ...procedure.parameters.map((parameter, i) => `${typeOf(parameter, byReference, bits)}p${i}`),
    ...procedure.parameters.flatMap(({ type }, i) =>
      type === "text" && byReference ? `size_t length${i}` : [],
    ),
  ];
  return `${resultOf(procedure)} ${internalName(symbol, bits)}(${listOf(parameters)}) {
  const double given[] = {${wordsOf(entry, bits, callers).join(", ") || "0"}};
  const Stretch shown[] = {${stretchesOf(entry, bits).join(", ") || "{0}"}};
  ${procedure.isFunction ? "return " : ""}call(&(Call){"${routine}${bits === 64 ? WIDE_MARK : ""}", given, sizeof given, shown, sizeof shown / sizeof *shown});
}`;
}

export function cRoutines(): string {
  const callers = new Callers();
  const definitions = ([64, 32] as const).flatMap((bits) =>
    ENTRIES.map((entry) => definitionOf(entry, bits, callers)),
  );
  const selectors = SELECTORS.map(
    (name) => `void ${name}_(double *, double *, int32_t *, int32_t *, void *, void *, void *);`,
  );
  return `${[...selectors, ...callers.definitions, ...definitions].join("\n")}\n`;
}

// The C functions that a program links: each turns its arguments into words, and calls the library.

import { EVENTS, MAIL, REQUESTS } from "../native/protocol.js";
import { takesTwoWords } from "../native/words.js";
import { C } from "../../shared/signatures/c.js";
import { AUXILIARY, FORTRAN, SELECTORS } from "../../shared/signatures/fortran.js";
import type { CallbackForm, Parameter, Procedure } from "../../shared/signatures/parameters.js";
import { isScalarInput, listOf, resultOf } from "./languages.js";

/** Each routine under its name for the linker. */
export const SYMBOLS: readonly {
  symbol: string;
  routine: string;
  procedure: Procedure;
  byReference: boolean;
}[] = [
  ...Object.entries({ ...AUXILIARY, ...FORTRAN }).map(([routine, procedure]) => ({
    symbol: `${routine}_`,
    routine,
    procedure,
    byReference: true,
  })),
  ...Object.entries(C).map(([routine, procedure]) => ({
    symbol: routine,
    routine,
    procedure,
    byReference: false,
  })),
];

export function protocolHeader(): string {
  return Object.entries({ MAIL, EVENTS, REQUESTS })
    .flatMap(([group, numbers]) =>
      Object.entries(numbers).map(([name, value]) => `#define ${group}_${name} ${value}\n`),
    )
    .join("");
}

const scalarOf = ({ type }: Parameter): string => (type === "real" ? "double" : "int");
const typeOf = (parameter: Parameter, byReference: boolean): string =>
  isScalarInput(parameter) ? scalarOf(parameter) + (byReference ? " *" : " ") : "void *";

/** The body of a function that calls `f` with the arguments in `row`. */
function callerBody(form: CallbackForm, byReference: boolean): string {
  const [before, given, after]: string[][] = [[], [], []];
  form.parameters.forEach((parameter, i) => {
    const word = `row[${i + 1}]`;
    if (parameter.length || parameter.type === "data") return void given.push(`POINTER(${word})`);
    before.push(`${scalarOf(parameter)} p${i} = ${word};`);
    given.push(byReference || parameter.intent !== "in" ? `&p${i}` : `p${i}`);
    if (parameter.intent !== "in") after.push(`${word} = p${i};`);
  });
  const type = `${resultOf(form)} (*)(${listOf(form.parameters.map((parameter) => typeOf(parameter, byReference)))})`;
  return [
    ...before,
    `${form.isFunction ? "row[0] = " : ""}((${type})f)(${given.join(", ")});`,
    ...after,
  ].join(" ");
}

export function cRoutines(): string {
  const callers: string[] = [];
  const callerFor = (form: CallbackForm, byReference: boolean): string => {
    const body = callerBody(form, byReference);
    return `caller_${callers.includes(body) ? callers.indexOf(body) : callers.push(body) - 1}`;
  };

  const definitions = SYMBOLS.map(({ symbol, routine, procedure, byReference }) => {
    const { parameters } = procedure;
    const lengths = parameters.flatMap(({ type }, i) =>
      type === "text" && byReference ? `size_t length${i}` : [],
    );
    const words = parameters.flatMap((parameter, i) => {
      if (parameter.type === "selector") {
        return `WORD(${SELECTORS.map((name) => `p${i} == EXPORTED(${name}_) ? "${name}" : `).join("")}NULL)`;
      }
      if (isScalarInput(parameter)) return `${byReference ? "*" : ""}p${i}`;
      if (!takesTwoWords(parameter)) return `WORD(p${i})`;
      return [
        `WORD(p${i})`,
        parameter.form
          ? `WORD(${callerFor(parameter.form, byReference)})`
          : byReference
            ? `length${i}`
            : "0",
      ];
    });
    return `${resultOf(procedure)} EXPORTED(${symbol})(${listOf([...parameters.map((parameter, i) => `${typeOf(parameter, byReference)}p${i}`), ...lengths])}) {
  const double given[] = {${words.join(", ") || "0"}};
  ${procedure.isFunction ? "return " : ""}call("${routine}", given, sizeof given);
}`;
  });
  return `${[...callers.map((body, i) => `static void caller_${i}(Function f, double *row) { ${body} }`), ...definitions].join("\n")}\n`;
}

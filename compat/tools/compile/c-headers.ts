// nag.h and its companions, from the signatures and the constants of the C interface.

import { MESSAGE_LENGTH, PROGRESS_FIELDS } from "../native/layouts.js";
import { C } from "../../shared/signatures/c.js";
import type { CallbackForm, Parameter, Procedure } from "../../shared/signatures/parameters.js";
import { fortranPrototypes } from "./fortran-prototypes.js";
import {
  type Exports,
  isScalarInput,
  labelOf,
  listOf,
  longNamesOf,
  resultOf,
} from "./languages.js";

/** Each enumeration, by the names of its members. */
const ENUMERATIONS = {
  Nag_QuadWeight: /^Nag_Alg/,
  Nag_BoundInterval: /Infinite$/,
  Nag_TrigTransform: /^Nag_(Cos|S)ine$/,
  Nag_GaussFormulae: /^Nag_(Legendre|Rational|Laguerre|Hermite)$/,
  Nag_QuadType: /^Nag_Quad_Gauss_/,
  Nag_MCMethod: /Iterations?$/,
  Nag_Start: /^Nag_(Cold|Warm|Hot|NewStart)$/,
  Nag_VariableType: /^Nag_(Real|Integer|Character)/,
};

const STRUCTURES = { progress: "Nag_QuadProgress", "sub-progress": "Nag_QuadSubProgress" } as const;
const BASE_TYPES: Partial<Record<string, string>> = {
  real: "double",
  integer: "Integer",
  text: "char",
};

/** Programs declare the arrays of a callback with and without `const`, and both must pass. */
type Constness = "const " | "";

const hasInputArray = (form?: CallbackForm): form is CallbackForm =>
  form?.parameters.some(({ length, intent }) => length && intent === "in") ?? false;

export function declare(
  parameter: Parameter,
  name: string,
  constness: Constness = "const ",
): string {
  const { type, intent, form, nativeType } = parameter;
  if (form) {
    return `${resultOf(form)} (*${name})(${listOf(form.parameters.map((own) => declare(own, "", constness)))})`;
  }
  const base = nativeType ?? BASE_TYPES[type];
  if (isScalarInput(parameter)) return `${base} ${name}`.trim();
  return `${intent === "in" && type !== "data" ? constness : ""}${base} *${name}`;
}

/** C takes either kind of callback through a transparent union, and C++ through an overload with the same symbol. */
function prototypes(routine: string, procedure: Procedure): string {
  const { parameters } = procedure;
  // The names are left out, as a program's macros may have taken them.
  const head = (typeOf: (parameter: Parameter) => string): string =>
    `${resultOf(procedure)} ${routine}(${listOf(parameters.map(typeOf))}) ${labelOf(routine)};`;
  const plain = head((parameter) => declare(parameter, ""));
  if (!parameters.some(({ form }) => hasInputArray(form))) return plain;

  const unionOf = ({ name }: Parameter): string => `Nag_${routine}_${name}`;
  return [
    "#ifdef __cplusplus",
    plain,
    `extern "C++" { ${head((parameter) => declare(parameter, "", parameter.form ? "" : "const "))} }`,
    "#else",
    ...parameters
      .filter(({ form }) => hasInputArray(form))
      .map(
        (parameter) =>
          `typedef union __attribute__((transparent_union)) { ${declare(parameter, "nag_const")}; ${declare(parameter, "nag_plain", "")}; } ${unionOf(parameter)};`,
      ),
    head((parameter) =>
      hasInputArray(parameter.form) ? unionOf(parameter) : declare(parameter, ""),
    ),
    "#endif",
  ].join("\n");
}

/** @param base - The handwritten part. */
export function cHeaders(exports: Exports, base: string): Record<string, string> {
  const constants = (pattern: RegExp): [string, number][] =>
    Object.entries(exports).filter(
      (entry): entry is [string, number] => pattern.test(entry[0]) && typeof entry[1] === "number",
    );
  const whole = [
    "#ifndef QUADRATURE_D01_NAG_H\n#define QUADRATURE_D01_NAG_H\n#pragma GCC system_header",
    `#define NAG_ERROR_BUF_LEN ${MESSAGE_LENGTH}`,
    base,
    constants(/^N[EW]_/)
      .map(([name, value]) => `#define ${name} ${value}`)
      .join("\n"),
    ...Object.entries(ENUMERATIONS).map(
      ([type, members]) =>
        `typedef enum { ${constants(members)
          .map((member) => member.join(" = "))
          .join(", ")} } ${type};`,
    ),
    ...Object.entries(STRUCTURES).map(([type, name]) => {
      const { counts, arrays } = PROGRESS_FIELDS[type as keyof typeof STRUCTURES];
      const fields = arrays.map(
        (field) => `${field.endsWith("flag") ? "Integer" : "double"} *${field};`,
      );
      return `typedef struct { Integer ${counts.join(", ")}; ${fields.join(" ")} } ${name};`;
    }),
    '#ifdef __cplusplus\nextern "C" {\n#endif',
    ...Object.entries(C).map(([routine, procedure]) =>
      [
        `/* ${routine}(${procedure.parameters.map(({ name }) => name).join(", ")}) */`,
        prototypes(routine, procedure),
        ...longNamesOf(routine, exports).map((name) => `#define ${name} ${routine}`),
      ].join("\n"),
    ),
    "#ifdef __cplusplus\n}\n#endif",
    fortranPrototypes(),
    "#endif\n",
  ];
  const companions = [
    "nag_stdlib.h",
    "nag_types.h",
    "nagd01.h",
    "nagx01.h",
    "nagx02.h",
    "nagmk26.h",
  ];
  return {
    "nag.h": whole.join("\n\n"),
    ...Object.fromEntries(companions.map((name) => [name, '#include "nag.h"\n'])),
  };
}

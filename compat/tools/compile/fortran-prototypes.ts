// The Fortran routines as nag.h declares them. Many programs declare these themselves, with or without
// `const`, and must still compile. So in C a parameter is a transparent union of the usual spellings. In
// C++ the declaration is an overload that no program would write, and that loses to the program's own.

import { AUXILIARY, FORTRAN } from "../../shared/signatures/fortran.js";
import type { CallbackForm, Parameter, Procedure } from "../../shared/signatures/parameters.js";
import { labelOf, listOf, resultOf } from "./languages.js";

const BASE_TYPES: Partial<Record<string, string>> = {
  real: "double",
  integer: "Integer",
  text: "char",
};

const baseOf = ({ type, nativeType }: Parameter): string =>
  BASE_TYPES[nativeType ?? type] ?? "void";
/** `cpuser` is a pointer that is passed by reference. Programs declare it as `void **` or as `void *`. */
const HANDLE = "void *";
const isHandle = ({ nativeType }: Parameter): boolean => nativeType === "c_ptr";
const isInput = ({ intent, type }: Parameter): boolean => intent === "in" && type !== "data";

/** The types that a program may give a procedure argument. */
function spellingsOf(form: CallbackForm | undefined, name: (i: number) => string): string[] {
  const { parameters, isFunction } = form ?? AUXILIARY.d01baz;
  const result = resultOf({ parameters, isFunction });
  const lists = [HANDLE, "void"].flatMap((handle) =>
    ["const ", ""].map((constness) =>
      listOf(
        parameters.map(
          (own) => `${isInput(own) ? constness : ""}${isHandle(own) ? handle : baseOf(own)} *`,
        ),
      ),
    ),
  );
  return [...new Set(lists)].map((list, i) => `${result} (*${name(i)})(${list})`);
}

const isProcedure = ({ type }: Parameter): boolean => type === "callback" || type === "selector";
const hiddenLengths = ({ parameters }: Procedure): string[] =>
  parameters.flatMap(({ type }) => (type === "text" ? "size_t" : []));

const union = (members: readonly string[], name: string): string =>
  `typedef union __attribute__((transparent_union)) { ${members.join("; ")}; } ${name};`;

function forC(routine: string, procedure: Procedure): string[] {
  const { parameters } = procedure;
  const typeOf = (parameter: Parameter): string =>
    isProcedure(parameter)
      ? `Nag_${routine}_${parameter.name}`
      : `Nag_${isInput(parameter) ? "input" : "output"}_${isHandle(parameter) ? "handle" : baseOf(parameter)}`;
  const lengths = hiddenLengths(procedure);
  const list = listOf([...parameters.map(typeOf), ...lengths]);
  const declaration = (brackets: string): string =>
    `${resultOf(procedure)} ${routine}_ ${brackets} ${labelOf(`${routine}_`)};`;
  return [
    ...parameters.filter(isProcedure).map((parameter) => {
      const any = `${resultOf(parameter.form ?? { parameters })} (*nag_any)()`;
      return union(
        [...spellingsOf(parameter.form, (i) => `nag_${i}`), any, "void *nag_address"],
        typeOf(parameter),
      );
    }),
    // Programs disagree on the type of a hidden length, and a selector must fit any type of pointer.
    lengths.length > 0 || isPassed(routine)
      ? declaration(`NAG_UNCHECKED((${isPassed(routine) ? plainList(procedure) : list}))`)
      : declaration(`NAG_CHECKED((${list}))`),
  ];
}

const isPassed = (routine: string): boolean => routine.startsWith("d01") && routine in AUXILIARY;
const plainList = ({ parameters }: Procedure, qualifier = ""): string =>
  listOf(
    parameters.map((parameter) =>
      isProcedure(parameter)
        ? "Nag_Procedure"
        : `${isInput(parameter) ? "const " : ""}${qualifier}${baseOf(parameter)} *`,
    ),
  );

function forCPlusPlus(routine: string, procedure: Procedure): string {
  const list = [plainList(procedure, "volatile "), ...hiddenLengths(procedure)].join(", ");
  const linkage = procedure.parameters.length > 0 ? "C++" : "C";
  return `extern "${linkage}" { ${resultOf(procedure)} ${routine}_(${list}) ${labelOf(`${routine}_`)}; }`;
}

export function fortranPrototypes(): string {
  const routines = Object.entries({ ...AUXILIARY, ...FORTRAN });
  return [
    "#ifdef __cplusplus",
    ...routines.map(([routine, procedure]) => forCPlusPlus(routine, procedure)),
    "#else",
    ...Object.values(BASE_TYPES).flatMap((base = "") => [
      union(
        [`const ${base} *nag_const`, `${base} *nag_plain`, "void *nag_address"],
        `Nag_input_${base}`,
      ),
      union([`${base} *nag_plain`, "void *nag_address"], `Nag_output_${base}`),
    ]),
    union([`${HANDLE}*nag_plain`, "void *nag_address"], "Nag_output_handle"),
    ...routines.flatMap(([routine, procedure]) => forC(routine, procedure)),
    "#endif",
  ].join("\n");
}

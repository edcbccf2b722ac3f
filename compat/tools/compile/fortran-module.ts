// The module nag_library. It has only interfaces and constants, and so needs no object file.

import { AUXILIARY, FORTRAN } from "../../shared/signatures/fortran.js";
import type { Parameter, Procedure } from "../../shared/signatures/parameters.js";
import type { IntegerBits } from "./c-routines.js";
import { type Exports, longNamesOf } from "./languages.js";

const DECIMAL_DIGITS = { 32: 9, 64: 18 };

const TYPES: Partial<Record<string, string>> = {
  real: "real(kind(1d0))",
  integer: "integer(integer_kind)",
  text: "character(*)",
  c_ptr: "type(c_ptr)",
};

/** A callback has no interface here, so that it may declare its arrays and intents as it likes. */
function declare({ name, type, intent, length, form, nativeType }: Parameter): string {
  if (form?.isFunction) return `real(kind(1d0)), external :: ${name}`;
  if (form || type === "selector") return `external :: ${name}`;
  const isArray = length !== undefined || (type === "data" && nativeType !== "c_ptr");
  const isInput = intent === "in" && (type !== "data" || !isArray);
  return `${TYPES[nativeType ?? type] as string}${isInput ? ", intent(in)" : ""} :: ${name}${isArray ? "(*)" : ""}`;
}

function interfaceOf(routine: string, { parameters, isFunction }: Procedure): string[] {
  const kind = isFunction ? "function" : "subroutine";
  return [
    `${kind} ${routine}(${parameters.map(({ name }) => name).join(", &\n      ")})`,
    "  import :: c_ptr, integer_kind",
    ...(isFunction ? [`  real(kind(1d0)) :: ${routine}`] : []),
    ...parameters.map((parameter) => `  ${declare(parameter)}`),
    `end ${kind}`,
  ];
}

/** @param bits - For a library that is built already, whose integers a compiler's flag cannot change. */
export function fortranModule(exports: Exports, bits?: IntegerBits): string {
  const routines = Object.entries({ ...FORTRAN, ...AUXILIARY });
  const renames = routines.flatMap(([routine]) =>
    longNamesOf(routine, exports).map(
      (name) => `  use quadrature_d01, only: ${name} => ${routine}`,
    ),
  );
  return [
    "module quadrature_d01",
    "  use, intrinsic :: iso_c_binding, only: c_ptr",
    "  implicit none",
    "  private :: c_ptr",
    `  integer, parameter, private :: integer_kind = ${bits ? `selected_int_kind(${DECIMAL_DIGITS[bits]})` : "kind(0)"}`,
    "  integer, parameter :: nag_wp = kind(1d0), nag_rp = selected_real_kind(6)",
    "  interface",
    ...routines
      .flatMap(([routine, procedure]) => interfaceOf(routine, procedure))
      .map((line) => `    ${line}`),
    "  end interface",
    "end module",
    "",
    "module nag_library",
    `  use quadrature_d01, only: nag_wp, nag_rp`,
    ...routines.map(([routine]) => `  use quadrature_d01, only: ${routine}`),
    ...renames,
    "end module\n",
  ].join("\n");
}

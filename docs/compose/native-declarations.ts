// A routine's declaration in its own language, from the table of signatures.
import { interfaceOf } from "../../compat/shared/families/names.js";
import { C } from "../../compat/shared/signatures/c.js";
import { FORTRAN } from "../../compat/shared/signatures/fortran.js";
import { IN_FORTRAN, textOf } from "../../compat/shared/signatures/lengths.js";
import type { Parameter, Procedure } from "../../compat/shared/signatures/parameters.js";
import { TOOLBOX } from "../../compat/shared/signatures/toolbox.js";
import { declare } from "../../compat/tools/compile/c-headers.js";
import { resultOf } from "../../compat/tools/compile/languages.js";

const WIDTH = 84;

const FORTRAN_TYPES: Partial<Record<string, string>> = {
  real: "real(nag_wp)",
  integer: "integer",
  text: "character(*)",
  c_ptr: "type(c_ptr)",
};

/** A list that is broken between its items. */
function filled(
  opening: string,
  items: readonly string[],
  closing: string,
  continuation = "",
): string {
  const lines = [opening];
  items.forEach((item, i) => {
    const text = item + (i + 1 < items.length ? "," : "");
    const last = lines[lines.length - 1];
    if (i > 0 && last.length + text.length >= WIDTH) lines.push(`    ${text}`);
    else lines[lines.length - 1] += (i > 0 ? " " : "") + text;
  });
  return lines.join(`${continuation}\n`) + closing;
}

function typeInFortran({ type, nativeType, form }: Parameter): string {
  if (form ?? type === "selector") return form?.isFunction ? "real(nag_wp), external" : "external";
  return FORTRAN_TYPES[nativeType ?? type] as string;
}

function entityOf({ name, length, type, nativeType }: Parameter): string {
  if (typeof length === "object" && length.extents) return `${name}(${length.extents.join(", ")})`;
  if (length !== undefined) return `${name}(${textOf(length, IN_FORTRAN)})`;
  return type === "data" && nativeType !== "c_ptr" ? `${name}(*)` : name;
}

function inFortran(name: string, { parameters, isFunction }: Procedure): string {
  const heading = `${isFunction ? "real(nag_wp) function" : "subroutine"} ${name}(`;
  const types = [...new Set(parameters.map(typeInFortran))].sort();
  return [
    filled(
      heading,
      parameters.map((parameter) => parameter.name),
      ")",
      " &",
    ),
    ...types.map((type) =>
      filled(
        `  ${type} :: `,
        parameters.filter((parameter) => typeInFortran(parameter) === type).map(entityOf),
        "",
        " &",
      ),
    ),
  ].join("\n");
}

function inMatlab(routine: string): string {
  const { parameters, outputs } = TOOLBOX[routine];
  const inputs = parameters.map(({ name, isOptional }) =>
    isOptional ? `'${name}', ${name}` : name,
  );
  return filled(`[${outputs.join(", ")}] = ...\n  ${routine}(`, inputs, ")", " ...");
}

/** As a block of Markdown. */
export function nativeDeclarationOf(routine: string): string {
  const fenced = (language: string, ...texts: string[]): string =>
    `\`\`\`${language}\n${texts.join("\n\n")}\n\`\`\``;
  switch (interfaceOf(routine)) {
    case "toolbox":
      return fenced("matlab", inMatlab(routine));
    case "c": {
      const procedure = C[routine];
      const list = procedure.parameters.map((parameter) => declare(parameter, parameter.name));
      return fenced("c", filled(`${resultOf(procedure)} ${routine}(`, list, ");"));
    }
    case "fortran": {
      const callbacks = FORTRAN[routine].parameters.flatMap(({ name, form }) =>
        form ? inFortran(name, form) : [],
      );
      return fenced("fortran-free-form", inFortran(routine, FORTRAN[routine]), ...callbacks);
    }
  }
}

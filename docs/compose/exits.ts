// A routine's table of exits, from the record of its family.
import { codeOf, exitsOf, interfaceOf } from "../../compat/shared/families/index.js";

export function exitTable(routine: string): string {
  const isC = interfaceOf(routine) === "c";
  // Negative codes come last.
  const rank = (code: number | string): number =>
    isC ? 0 : typeof code === "number" ? code >>> 0 : 0;
  const rows = exitsOf(routine)
    .map(([, exit]) => ({ ...exit, shown: codeOf(exit, routine) ?? "" }))
    .sort((one, other) => rank(one.shown) - rank(other.shown))
    .map(
      ({ shown, meaning, remedy }) =>
        `| ${isC ? `\`${shown}\`` : shown} | ${meaning} | ${remedy} |`,
    );
  const header = `| ${isC ? "fail.code" : "ifail"} | Meaning | Remedy |\n| --- | --- | --- |`;
  return rows.length > 0 ? [header, ...rows].join("\n") : "";
}

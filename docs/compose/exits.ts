// A routine's exits, from the record of its family: a table for its page, and a list for its hover.
import type { Exit } from "../../compat/shared/families/family.js";
import { codeOf, exitsOf, generalFactsOf, ownFactsOf } from "../../compat/shared/families/index.js";
import { interfaceOf } from "../../compat/shared/families/names.js";
import { tailored } from "./tailoring.js";

export interface Row extends Exit {
  readonly reason: string;
  readonly shown: number | string;
}

/** In the order of their codes, with the negative ones last. */
export function rowsOf(routine: string): Row[] {
  const rank = (code: number | string): number => (typeof code === "number" ? code >>> 0 : 0);
  return exitsOf(routine)
    .map(([reason, exit]) => ({
      ...exit,
      reason,
      meaning: tailored(exit.meaning, routine),
      remedy: tailored(exit.remedy, routine),
      shown: codeOf(exit, routine) ?? "",
    }))
    .sort((one, other) => rank(one.shown) - rank(other.shown));
}

/** Which of its codes are not verified. In C a doubt about all the names covers any other. */
export function doubtsOf(routine: string): string[] {
  if (exitsOf(routine).length === 0) return [];
  const [general, own] = [generalFactsOf(routine), ownFactsOf(routine)].map((facts) =>
    facts.filter(({ about }) => about === "codes").map(({ text }) => text),
  );
  return general.length > 0 ? general : own;
}

export function exitTable(routine: string): string {
  const isC = interfaceOf(routine) === "c";
  const rows = rowsOf(routine).map(
    ({ shown, meaning, remedy }) => `| ${isC ? `\`${shown}\`` : shown} | ${meaning} | ${remedy} |`,
  );
  const header = `| ${isC ? "fail.code" : "ifail"} | Meaning | Remedy |\n| --- | --- | --- |`;
  return rows.length > 0 ? [header, ...rows].join("\n") : "";
}

const OPENINGS = {
  fortran: "The codes in `ifail.value`:",
  c: "The codes in `fail.code`:",
  toolbox:
    "The codes in `ifail`. An exit that warns prints a message and returns. One that throws gives a " +
    "{@link NagFailure}, unless {@link nag_issue_warnings} is on.",
};

export function exitList(routine: string): string {
  const rows = rowsOf(routine);
  if (rows.length === 0) return "";
  const markOf = ({ shown, kind }: Row): string => {
    if (interfaceOf(routine) !== "toolbox") return kind === "warning" ? " (warning)" : "";
    // The Toolbox goes by the code, which an input error may share with a warning.
    const warns = rows.some((other) => other.shown === shown && other.kind === "warning");
    return warns ? " (warns)" : " (throws)";
  };
  const lines = rows.map(
    (row) => `- \`${String(row.shown).replaceAll("`", "")}\`${markOf(row)}: ${row.meaning}`,
  );
  const doubts = doubtsOf(routine).map((text) => text[0].toLowerCase() + text.slice(1, -1));
  return [
    OPENINGS[interfaceOf(routine)],
    lines.join("\n"),
    ...(doubts.length > 0 ? [`Not verified against NAG: ${doubts.join("; ")}.`] : []),
  ].join("\n\n");
}

// Reads docs/parts, and picks from a part what holds for one routine.
import { readFileSync } from "node:fs";

const INCLUDE = /\{@include ([\w-]+)\}\n?/g;

/** The texts of a part, by heading. */
export type Part = Partial<Record<string, string>> & { prose: string };

export const includesOf = (text: string): string[] =>
  [...text.matchAll(INCLUDE)].map(([, name]) => name);

/**
 * A part's sections by heading, after those of the parts that it includes. Its `title` is its first-level
 * heading, and its `prose` is what comes before any other, with the prose of the included in its place.
 */
export function sectionsOf(name: string): Part[] {
  const text = readFileSync(`docs/parts/${name}.md`, "utf8");
  const [opening, ...rest] = text.split(/^## (.*)\n/m);
  const sections: Part = {
    title: /^# (.*)/.exec(opening)?.[1],
    prose: opening
      .replace(/^# .*/, "")
      .replace(INCLUDE, (_, other: string) => `${proseOf(other)}\n`)
      .trim(),
  };
  for (let i = 0; i < rest.length; i += 2) sections[rest[i]] = rest[i + 1].trim();
  return [...includesOf(opening).flatMap(sectionsOf), sections];
}

export const proseOf = (name: string): string => sectionsOf(name).at(-1)?.prose ?? "";

export const textsUnder = (parts: readonly Part[], heading: string): string[] =>
  parts.flatMap((part) => part[heading] ?? []);

/** The descriptions of arguments by name. A later part wins. */
export function argumentTexts(parts: readonly Part[]): Map<string, string> {
  const lines = textsUnder(parts, "Arguments").join("\n");
  return new Map(
    [...lines.matchAll(/^- `([\w ]+)`: (.*)/gm)].map(([, name, text]) => [name, text]),
  );
}

/** A fact may begin with `(names)` or `(but names)`. Five letters stand for every interface. */
export function unverifiedFacts(parts: readonly Part[], routine: string): string[] {
  const lines = textsUnder(parts, "Not verified").join("\n");
  return [...lines.matchAll(/^- (?:\((but )?([\w ]+)\) )?(.*)/gm)]
    .filter(
      ([, but, names]) =>
        !names || names.split(" ").some((name) => routine.startsWith(name)) === !but,
    )
    .map((match) => match[3]);
}

/**
 * A cell such as `6, 61 (d01rjf)` gives 61 to the routine named, and 6 to the others. A Toolbox function
 * that is not named follows its Fortran routine.
 */
function codeIn(cell: string, routine: string): string | undefined {
  const choices = cell.split(", ").map((choice) => {
    const [code, ...names] = choice.replace(/\)$/, "").split(" (");
    return { code, names: names.flatMap((list) => list.split(" ")) };
  });
  const naming = (name: string): string | undefined =>
    choices.find(({ names }) => names.includes(name))?.code;
  const code =
    naming(routine) ??
    naming(`${routine}f`) ??
    choices.find(({ names }) => names.length === 0)?.code;
  return code === "none" ? undefined : code;
}

/** The table of a routine's exits, and any remarks that go with it. */
export function exitsOf(parts: readonly Part[], routine: string, isC: boolean): string[] {
  const rank = (code: string): number => (isC ? 0 : parseInt(code) >>> 0);
  const sections = textsUnder(parts, "Exits");
  const rows = sections
    .filter((text) => text.startsWith("|"))
    .flatMap((table) => table.split("\n").slice(2))
    .map((row) => row.split("|").map((cell) => cell.trim()))
    .map(([, ifail, code, meaning, remedy]) => [
      codeIn(isC ? code : ifail, routine) ?? "",
      meaning,
      remedy,
    ])
    .filter(([code]) => code)
    .sort(([one], [other]) => rank(one) - rank(other))
    .map((cells) => `| ${cells.join(" | ").replace(/\bN[EW]_\w+/g, "`$&`")} |`);
  const header = `| ${isC ? "fail.code" : "ifail"} | Meaning | Remedy |\n| --- | --- | --- |`;
  const remarks = sections.filter((text) => !text.startsWith("|"));
  return rows.length > 0 ? [[header, ...rows].join("\n"), ...remarks] : [];
}

// Usage: npm run generate:tables
// Rewrites the two tables of docs/compatibility.md from the records of the families.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { format, resolveConfig } from "prettier";
import { familyOf, generalFactsOf, ownFactsOf } from "../../compat/shared/families/index.js";
import { textsUnder } from "./parts.js";
import { findDeclarations, INTERFACES, isRoutine, type Routine } from "./routines.js";

export const PAGE = "docs/compatibility.md";

const table = (headings: string[], rows: string[][]): string =>
  [headings, headings.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`)
    .join("\n");

function groupsOf<Item, Key>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
): [key: Key, members: Item[]][] {
  const groups = new Map<Key, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups];
}

const namesOf = (routines: readonly Routine[]): string =>
  routines.map(({ routine }) => routine).join(", ");

function agreementTable(routines: readonly Routine[]): string {
  const rows = groupsOf(routines, ({ family }) => family).map(([, equivalents]) => [
    ...Object.keys(INTERFACES).map((name) =>
      namesOf(equivalents.filter(({ folder }) => folder === name)),
    ),
    textsUnder(equivalents[0].parts, "title")[0],
    familyOf(equivalents[0].routine).checkedAgainst,
    familyOf(equivalents[0].routine).agreement,
  ]);
  return table(
    [...Object.values(INTERFACES), "Method", "Checked against", "Agreement to expect"],
    rows,
  );
}

/** The shortest true name for some of the routines. */
function describe(some: readonly Routine[], all: readonly Routine[]): string {
  const kinds: (readonly [string, readonly Routine[]])[] = [
    ["all", all],
    ...Object.entries(INTERFACES).map(
      ([name, title]) => [title, all.filter(({ folder }) => folder === name)] as const,
    ),
  ];
  const choices = kinds
    .filter(([, members]) => some.every((routine) => members.includes(routine)))
    .map(([title, members]) =>
      [title, namesOf(members.filter((routine) => !some.includes(routine)))]
        .filter(Boolean)
        .join(" except "),
    );
  const kin = all.filter(({ family }) => some.some((routine) => routine.family === family));
  if (kin.length === some.length) {
    choices.push(`${namesOf(some.filter(({ folder }) => folder === "fortran"))} and equivalents`);
  }
  return [namesOf(some), ...choices].sort((one, other) => one.length - other.length)[0];
}

function unverifiedTable(routines: readonly Routine[]): string {
  const claims = routines.flatMap((self) =>
    [...generalFactsOf(self.routine), ...ownFactsOf(self.routine)].map((fact) => ({ self, fact })),
  );
  const facts = groupsOf(claims, ({ fact }) => fact).map(([{ text }, same]) => ({
    label: describe(
      same.map(({ self }) => self),
      routines,
    ),
    fact: text,
  }));
  const rows = groupsOf(facts, ({ label }) => label).map(([label, own]) => [
    label,
    own.map(({ fact }) => fact).join(" "),
  ]);
  return table(
    ["Routines", "Facts"],
    rows.sort(([one], [other]) => (one < other ? -1 : 1)),
  );
}

export async function compatibilityPage(): Promise<string> {
  const rank = ({ folder }: Routine): number => Object.keys(INTERFACES).indexOf(folder);
  const routines = findDeclarations("compat", ".ts")
    .filter(isRoutine)
    .sort((one, other) => rank(one) - rank(other));
  const tables: Record<string, string> = {
    agreement: agreementTable(routines),
    unverified: unverifiedTable(routines),
  };
  const page = readFileSync(PAGE, "utf8").replace(
    /(<!-- generated: (\w+) -->)[^]*?(?=<!-- end -->)/g,
    (_, marker: string, name: string) => `${marker}\n\n${tables[name]}\n\n`,
  );
  return format(page, { ...(await resolveConfig(PAGE)), filepath: PAGE });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(PAGE, await compatibilityPage());
}

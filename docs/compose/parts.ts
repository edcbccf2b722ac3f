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

/** Puts the prose of the parts that a section includes in its place. */
export const withIncludes = (text: string): string =>
  text.replace(/\{@include ([\w-]+)\}/g, (_, other: string) => proseOf(other));

export const textsUnder = (parts: readonly Part[], heading: string): string[] =>
  parts.flatMap((part) => part[heading] ?? []);

type Direction = "in" | "out" | "in and out" | "";

/**
 * What is said of an argument, by the word that stands in brackets after its name. That is a direction, or
 * `also` for an addition to what an earlier part says, or `default` for an optional input of the Toolbox.
 */
export type ArgumentText = Partial<Record<Direction | "also" | "default", string>>;

/** An entry has one or more names, and may go on in indented lines. */
const ENTRY = /^- ((?:`[\w ]+`(?:, )?)+)(?: \(([\w ]+)\))?: (.*(?:\n+ {2}.*)*)/gm;

/** The descriptions of arguments by name. A later part replaces the directions of an earlier one. */
export function argumentTexts(parts: readonly Part[]): Map<string, ArgumentText> {
  const texts = new Map<string, ArgumentText>();
  for (const section of textsUnder(parts, "Arguments")) {
    const described = new Set<string>();
    for (const [, names, label = "", written] of section.matchAll(ENTRY)) {
      const text = withIncludes(written.replace(/^ {2}/gm, ""));
      for (const name of names.replaceAll("`", "").split(", ")) {
        const isDirection = label !== "also" && label !== "default";
        const earlier = texts.get(name) ?? {};
        const kept = isDirection && !described.has(name) ? { default: earlier.default } : earlier;
        if (isDirection) described.add(name);
        texts.set(name, { ...kept, [label]: text });
      }
    }
  }
  return texts;
}

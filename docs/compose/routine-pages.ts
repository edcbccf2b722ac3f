// Completes the doc comments of the declarations in build/ from docs/parts and docs/examples.
// The site and the shipped declarations are both made from the result. docs/architecture.md
// describes the parts.
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { familyOf, generalFactsOf, ownFactsOf } from "../../compat/shared/families/index.js";
import { exitTable } from "./exits.js";
import { parameterTags } from "./parameters.js";
import { includesOf, proseOf, textsUnder } from "./parts.js";
import { findDeclarations, isRoutine, type Routine } from "./routines.js";

/** Paragraphs, of which those that are false or empty are left out. */
type Texts = (string | false | string[])[];

const read = (path: string): string => readFileSync(path, "utf8");
const fenced = (path: string): string => `\`\`\`ts\n${read(path).trim()}\n\`\`\``;
const paragraphs = (...list: Texts): string => list.flat().filter(Boolean).join("\n\n");

/** A block tag on a line of its own, or nothing if there is nothing to say. */
const tagged = (tag: string, ...list: Texts): string =>
  paragraphs(...list) && `@${tag}\n${paragraphs(...list)}`;

/** The summary, with the formula and the other names, and then the method. */
function description({ file, routine, comment, parts }: Routine): string {
  const prose = paragraphs(includesOf(comment).map(proseOf));
  const [, formula = "", method = ""] = /^(```math\n[^`]*```)?\s*([^]*)/.exec(prose) ?? [];
  const aliases = read(join(dirname(file), "index.d.ts")).matchAll(
    RegExp(`${routine} as (\\w+)`, "g"),
  );
  const longNames = [...aliases].map(([, name]) => `\`${name}\``);
  return paragraphs(
    comment.split("{@include")[0].trim(),
    formula,
    textsUnder(parts, "Known as").map((text) => `**Known as.** ${text}`),
    longNames.length > 0 && `Also exported as ${longNames.join(" and ")}.`,
    "#### Method",
    method.replace(/^### /gm, "##### "),
  );
}

function composeRoutine(declaration: Routine, twins: readonly string[]): string {
  const { routine, folder, comment, parts } = declaration;
  const tags = comment
    .split(/^(?=@)/m)
    .slice(1)
    .map((tag) => tag.trim());
  const written = new Map(
    tags.flatMap((tag) =>
      Array.from(
        tag.matchAll(/^@param (\w+) - ([^]*)/g),
        ([, name, text]) => [name, text] as const,
      ),
    ),
  );
  const exits = exitTable(routine);
  const ownFacts = ownFactsOf(routine);
  const hasDoubtfulCodes =
    exits !== "" &&
    [...generalFactsOf(routine), ...ownFacts].some(({ about }) => about === "codes");
  const isReturns = (tag: string): boolean => tag.startsWith("@returns");
  return paragraphs(
    description(declaration),
    [...parameterTags(declaration, written), ...tags.filter(isReturns)].join("\n"),
    tagged(
      "exits",
      hasDoubtfulCodes &&
        "These are this library's codes. Some or all are not verified against NAG's.",
      exits,
      exits !== "" && textsUnder(parts, "Exits"),
    ),
    tagged("accuracy", textsUnder(parts, "Accuracy")),
    tagged(
      "agreement",
      textsUnder(parts, "Agreement"),
      ownFacts.length > 0 &&
        "**Not verified.** These were recalled or inferred, and not seen in a NAG document or output:",
      ownFacts.map(({ text }) => `- ${text}`).join("\n"),
    ),
    tagged(
      "example",
      fenced(join("docs/examples", folder === "fortran" ? "" : folder, `${routine}.ts`)),
    ),
    tagged(
      "see",
      twins.length > 0 &&
        `**Equivalent routines**, which give identical results: ${twins.join(", ")}.`,
      ["Alternatives", "Literature"].flatMap((heading) =>
        textsUnder(parts, heading).map((text) => `**${heading}.** ${text}`),
      ),
    ),
    tags.filter((tag) => !tag.startsWith("@param") && !isReturns(tag)).join("\n"),
  );
}

export function composeDocs(): void {
  const declarations = findDeclarations("build/compat", ".d.ts");
  const twinsOf = ({ routine }: Routine): string[] =>
    familyOf(routine)
      .routines.filter((other) => other !== routine)
      .sort();
  for (const declaration of declarations) {
    const { file, written, comment } = declaration;
    const composed = (
      isRoutine(declaration) ? composeRoutine(declaration, twinsOf(declaration)) : comment
    )
      .replace(/\{@includeCode (.*)\}/g, (_, path: string) => fenced(join("docs/examples", path)))
      .replace(/\n{3,}/g, "\n\n");
    const lines = composed
      .trim()
      .split("\n")
      .map((line) => ` * ${line}`.trimEnd());
    writeFileSync(
      file,
      read(file).replace(written, () => `/**\n${lines.join("\n")}\n */`),
    );
  }
}

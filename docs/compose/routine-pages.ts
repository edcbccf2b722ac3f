// Completes the doc comments of the declarations in build/ from docs/parts and docs/examples.
// The shipped declarations get the purpose, the arguments and the exits, and the site all of it. docs/architecture.md
// describes the parts.
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ownFactsOf } from "../../compat/shared/families/index.js";
import { EQUIVALENTS, familyNameOf, interfaceOf } from "../../compat/shared/families/names.js";
import { doubtsOf, exitList, exitTable } from "./exits.js";
import { parameterTags } from "./parameters.js";
import { includesOf, proseOf, textsUnder, withIncludes } from "./parts.js";
import { nativeDeclarationOf } from "./native-declarations.js";
import {
  type Declaration,
  findDeclarations,
  INTERFACES,
  isRoutine,
  type Routine,
} from "./routines.js";
import { tailored } from "./tailoring.js";

/** Paragraphs, of which those that are false or empty are left out. */
type Texts = (string | false | string[])[];

const read = (path: string): string => readFileSync(path, "utf8");
const fenced = (path: string): string => `\`\`\`ts\n${read(path).trim()}\n\`\`\``;
const paragraphs = (...list: Texts): string => list.flat().filter(Boolean).join("\n\n");

/** A block tag on a line of its own, or nothing if there is nothing to say. */
const tagged = (tag: string, ...list: Texts): string =>
  paragraphs(...list) && `@${tag}\n${paragraphs(...list)}`;

type Form = "hover" | "page";

const purposeOf = (comment: string): string => comment.split("{@include")[0].trim();

/** What a comment adds between its parts and its tags. */
const notesOf = (comment: string): string =>
  comment.slice(comment.lastIndexOf("{@include")).replace(/^.*/, "").split(/^@/m)[0].trim();

/** The formula with which a text may begin, and the rest of it. */
function splitFormula(text: string): [formula: string, rest: string] {
  const [, formula = "", rest = ""] = /^(```math\n[^`]*```)?\s*([^]*)/.exec(text) ?? [];
  return [formula, rest];
}

function equivalentsOf(routine: string): string | false {
  const equivalents = EQUIVALENTS[familyNameOf(routine)]
    .filter((other) => other !== routine)
    .sort();
  const lists = Object.entries(INTERFACES).flatMap(([kind, title]) => {
    const own = equivalents.filter((equivalent) => interfaceOf(equivalent) === kind);
    return own.length > 0 ? `${title}: ${own.join(", ")}.` : [];
  });
  return (
    equivalents.length > 0 &&
    `**Equivalent routines**, which give identical results with the same settings. ${lists.join(" ")}`
  );
}

/** The summary, with the formula and the other names, and then the method. */
function description({ file, routine, comment, parts }: Routine): string {
  const [formula, method] = splitFormula(
    tailored(paragraphs(includesOf(comment).map(proseOf)), routine),
  );
  const aliases = read(join(dirname(file), "index.d.ts")).matchAll(
    RegExp(`${routine} as (\\w+)`, "g"),
  );
  const longNames = [...aliases].map(([, name]) => `\`${name}\``);
  return paragraphs(
    purposeOf(comment),
    formula,
    equivalentsOf(routine),
    textsUnder(parts, "Known as").map((text) => `**Known as.** ${text}`),
    longNames.length > 0 && `Also exported as ${longNames.join(" and ")}.`,
    `#### Declaration in ${INTERFACES[interfaceOf(routine)].replace("Toolbox", "MATLAB")}`,
    nativeDeclarationOf(routine),
    "#### Method",
    method,
    notesOf(comment),
  );
}

function composeRoutine(declaration: Routine, form: Form): string {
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
  const section = (heading: string): string[] =>
    textsUnder(parts, heading).map((text) => tailored(withIncludes(text), routine));
  const exits = exitTable(routine);
  const ownFacts = ownFactsOf(routine);
  const isReturns = (tag: string): boolean => tag.startsWith("@returns");
  const argumentTags = [...parameterTags(declaration, written), ...tags.filter(isReturns)].join(
    "\n",
  );
  const otherTags = tags.filter((tag) => !tag.startsWith("@param") && !isReturns(tag)).join("\n");
  if (form === "hover") {
    return paragraphs(
      purposeOf(comment),
      "Its method and an example are on its page, which `npm run docs` in a clone builds.",
      argumentTags,
      tagged("exits", exitList(routine)),
      otherTags,
    );
  }
  return paragraphs(
    description(declaration),
    argumentTags,
    tagged(
      "exits",
      doubtsOf(routine).length > 0 &&
        "These are this library's codes. Some or all are not verified against NAG's.",
      exits,
      exits !== "" && section("Exits"),
    ),
    tagged("accuracy", section("Accuracy")),
    tagged(
      "agreement",
      "This library has never been run beside NAG's.",
      section("Agreement"),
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
      ["Alternatives", "Literature"].flatMap((heading) => {
        const texts = section(heading).toReversed();
        return texts.length > 0 ? `**${heading}.** ${texts.join(" ")}` : [];
      }),
    ),
    otherTags,
  );
}

/** Writes each comment in one of its two forms. */
function complete(
  declarations: readonly Declaration[],
  originals: ReadonlyMap<string, string>,
  form: Form,
): void {
  const texts = new Map(originals);
  for (const declaration of declarations) {
    const { file, written, comment } = declaration;
    const composed = (isRoutine(declaration) ? composeRoutine(declaration, form) : comment)
      .replace(/\{@includeCode (.*)\}/g, (_, path: string) => fenced(join("docs/examples", path)))
      .replace(/\n{3,}/g, "\n\n");
    const lines = composed
      .trim()
      .split("\n")
      .map((line) => ` * ${line}`.trimEnd());
    texts.set(
      file,
      (texts.get(file) as string).replace(written, () => `/**\n${lines.join("\n")}\n */`),
    );
  }
  for (const [file, text] of texts) writeFileSync(file, text);
}

/** @param ship - Is called while the declarations hold the hovers. Afterwards they hold the pages. */
export function composeDocs(ship: () => void): void {
  const declarations = findDeclarations("build/compat", ".d.ts");
  const originals = new Map(declarations.map(({ file }) => [file, read(file)]));
  complete(declarations, originals, "hover");
  ship();
  complete(declarations, originals, "page");
}

// Completes the doc comments of the declarations in build/ from docs/parts and docs/examples.
// The site and the shipped declarations are both made from the result. docs/architecture.md
// describes the parts.
import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { parameterTags } from "./parameters.js";
import { exitsOf, includesOf, sectionsOf, textsUnder, unverifiedFacts } from "./parts.js";
import { findDeclarations } from "./routines.js";

const read = (path) => readFileSync(path, "utf8");
const fenced = (path) => `\`\`\`ts\n${read(path).trim()}\n\`\`\``;
const paragraphs = (...list) => list.flat().filter(Boolean).join("\n\n");

/** A block tag on a line of its own, or nothing if there is nothing to say. */
const tagged = (tag, ...list) => paragraphs(...list) && `@${tag}\n${paragraphs(...list)}`;

/** The summary, with the formula and the other names, and then the method. */
function description({ file, routine, comment, parts }) {
  const prose = paragraphs(includesOf(comment).map((name) => sectionsOf(name).at(-1).prose));
  const [, formula, method] = /^(```math\n[^`]*```)?\s*([^]*)/.exec(prose);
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

function composeRoutine(declaration, twins, signatures) {
  const { routine, folder, comment, parts } = declaration;
  const tags = comment
    .split(/^(?=@)/m)
    .slice(1)
    .map((tag) => tag.trim());
  const written = new Map(
    tags.flatMap((tag) => (tag.startsWith("@param") ? [/ (\w+) - ([^]*)/.exec(tag).slice(1)] : [])),
  );
  const exits = exitsOf(parts, routine, folder === "c");
  const facts = unverifiedFacts(
    parts.toSorted((one, other) => !one.title - !other.title),
    routine,
  );
  const hasDoubtfulCodes =
    exits.length > 0 && facts.some((fact) => /^(?!Which|That).*\bcodes\b/i.test(fact));
  const isReturns = (tag) => tag.startsWith("@returns");
  return paragraphs(
    description(declaration),
    [...parameterTags(declaration, written, signatures), ...tags.filter(isReturns)].join("\n"),
    tagged(
      "exits",
      hasDoubtfulCodes &&
        "These are this library's codes. Some or all are not verified against NAG's; see below.",
      exits,
    ),
    tagged("accuracy", textsUnder(parts, "Accuracy")),
    tagged(
      "agreement",
      textsUnder(parts, "Agreement"),
      "**Not verified.** These were recalled or inferred, and not seen in a NAG document or output:",
      facts.map((fact) => `- ${fact}`).join("\n"),
    ),
    tagged(
      "example",
      fenced(join("docs/examples", folder === "fortran" ? "" : folder, `${routine}.ts`)),
    ),
    tagged(
      "see",
      twins.length > 0 && `**Twins**, with the same bits: ${twins.join(", ")}.`,
      ...["Alternatives", "Literature"].map((heading) =>
        textsUnder(parts, heading).map((text) => `**${heading}.** ${text}`),
      ),
    ),
    tags.filter((tag) => !tag.startsWith("@param") && !isReturns(tag)).join("\n"),
  );
}

export async function composeDocs() {
  const signatures = {};
  for (const name of ["fortran", "c", "toolbox"]) {
    Object.assign(
      signatures,
      await import(pathToFileURL(`build/compat/shared/signatures/${name}.js`)),
    );
  }
  const declarations = findDeclarations("build/compat", ".d.ts");
  for (const declaration of declarations) {
    const { file, written, comment, family } = declaration;
    const twins = declarations
      .filter((other) => other.family === family && other !== declaration)
      .map(({ routine }) => routine);
    const composed = (family ? composeRoutine(declaration, twins.sort(), signatures) : comment)
      .replace(/\{@includeCode (.*)\}/g, (_, path) => fenced(join("docs/examples", path)))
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

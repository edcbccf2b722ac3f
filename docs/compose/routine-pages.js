// Completes the doc comments of the declarations in build/ from docs/parts and docs/examples.
// The site and the shipped declarations are both made from the result. docs/architecture.md
// describes the parts.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import ts from "typescript";

const INCLUDE = /\{@include ([\w-]+)\}\n?/g;
const read = (path) => readFileSync(path, "utf8");
const includesOf = (text) => [...text.matchAll(INCLUDE)].map(([, name]) => name);

/** A part's sections by heading, after those of the parts that it includes. */
function sectionsOf(name) {
  const text = read(`docs/parts/${name}.md`);
  const [prose, ...rest] = text.replace(INCLUDE, "").split(/^## (.*)\n/m);
  const sections = { prose: prose.trim() };
  for (let i = 0; i < rest.length; i += 2) sections[rest[i]] = rest[i + 1].trim();
  return [...includesOf(text).flatMap(sectionsOf), sections];
}

/** A cell such as `6, 61 (d01rjf)` gives 61 to the routine named, and 6 to the others. */
function codeIn(cell, routine) {
  const choices = cell.split(", ").map((choice) => /^(.*?)(?: \((.*)\))?$/.exec(choice));
  const own = choices.find(([, , names]) => names?.split(" ").includes(routine));
  const code = (own ?? choices.find(([, , names]) => !names))?.[1];
  return code === "none" ? undefined : code;
}

function exitTable(parts, routine, isC) {
  const rank = (code) => (isC ? 0 : parseInt(code) >>> 0);
  const rows = parts
    .flatMap(({ Exits }) => Exits?.split("\n").slice(2) ?? [])
    .map((row) => row.split("|").map((cell) => cell.trim()))
    .map(([, ifail, code, meaning, remedy]) => [
      codeIn(isC ? code : ifail, routine),
      meaning,
      remedy,
    ])
    .filter(([code]) => code)
    .sort(([one], [other]) => rank(one) - rank(other))
    .map((cells) => `| ${cells.join(" | ").replace(/\bN[EW]_\w+/g, "`$&`")} |`);
  const header = `| ${isC ? "fail.code" : "ifail"} | Meaning | Remedy |\n| --- | --- | --- |`;
  return rows.length > 0 ? [header, ...rows].join("\n") : "";
}

/** An entry for a name and a type, such as `f: ScalarCallback`, wins over one for the name. */
function parameterTags(parts, routine, parameters) {
  const entries = [...sectionsOf("common"), ...parts].flatMap(({ Arguments = "" }) =>
    [...Arguments.matchAll(/^- `([\w: ]+)`: (.*)/gm)].map(([, name, text]) => [name, text]),
  );
  const texts = new Map(entries);
  return parameters.map(({ name, type }) => {
    const text = texts.get(`${name}: ${type}`) ?? texts.get(name);
    if (!text) throw new Error(`${routine}: no part describes the argument ${name}.`);
    return `@param ${name} - ${text}`;
  });
}

const fenced = (path) => `\`\`\`ts\n${read(path).trim()}\n\`\`\``;

function composeRoutine({ file, comment, parameters }, twins) {
  const routine = basename(file, ".d.ts");
  const folder = basename(dirname(file));
  const parts = includesOf(comment).flatMap(sectionsOf);
  const [text, tags] = comment.split(/^(?=@)([^]*)/m);
  const aliases = read(join(dirname(file), "index.d.ts")).matchAll(
    RegExp(`${routine} as (\\w+)`, "g"),
  );
  const longNames = [...aliases].map(([, name]) => `\`${name}\``);
  const undescribed = parameters.filter(({ name }) => !tags.includes(`@param ${name} `));
  const proseOf = (name) =>
    sectionsOf(name)
      .map(({ prose }) => `${prose}\n\n`)
      .join("");
  const closing = [
    twins.length > 0 && `**Twins**, with the same bits: ${twins.join(", ")}.`,
    ...["Alternatives", "Literature"].flatMap((heading) =>
      parts.map((part) => part[heading] && `**${heading}.** ${part[heading]}`),
    ),
  ];
  return [
    text.replace(INCLUDE, (_, name) => proseOf(name)),
    exitTable(parts, routine, folder === "c"),
    longNames.length > 0 && `Also exported as ${longNames.join(" and ")}.`,
    [...parameterTags(parts, routine, undescribed), tags].join("\n"),
    `@example\n${fenced(join("docs/examples", folder === "fortran" ? "" : folder, `${routine}.ts`))}`,
    `@see\n${closing.filter(Boolean).join("\n\n")}`,
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** The declarations whose doc comments include something. */
function declarationsIn(file) {
  const source = ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest, true);
  return source.statements.flatMap((statement) => {
    const written = statement.jsDoc?.at(-1)?.getText();
    if (!written?.includes("{@include")) return [];
    const comment = written.slice(4, -3).replace(/^ \* ?/gm, "");
    const parameters = statement.parameters?.map(({ name, type }) => ({
      name: name.text,
      type: type.typeName?.text,
    }));
    return [{ file, written, comment, parameters, family: includesOf(comment)[0] }];
  });
}

export function composeDocs() {
  const declarations = readdirSync("build/compat", { recursive: true })
    .filter((name) => name.endsWith(".d.ts"))
    .flatMap((name) => declarationsIn(join("build/compat", name)));
  for (const declaration of declarations) {
    const { file, written, comment, family } = declaration;
    const twins = declarations
      .filter((other) => other.family === family && other !== declaration)
      .map((other) => basename(other.file, ".d.ts"));
    const composed = (family ? composeRoutine(declaration, twins.sort()) : comment)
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

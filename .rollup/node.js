// dist/node holds the three interfaces as Node loads them. Parsing the whole library takes nearly as long as
// starting Node, so each routine here is a stub that loads its part of the library at its first call.
//
// A part is one CommonJS file, as only those can be loaded synchronously at any moment and under any loader. It
// imports nothing, but is handed the instance of base.js that the stub has. Parts share no other code, since
// opening a file costs as much as parsing 15 kB.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { FAMILIES, interfaceOf } from "../build/compat/shared/families/index.js";
import { BASE_FILE, importBaseFrom } from "./base.js";
import {
  declaredAsConstant,
  dropDocComments,
  lighten,
  onwarn,
  rewritten,
  virtual,
} from "./plugins.js";

const BASE = "../base.js";
const LOADER = "./loader.cjs";

/** Families that have most of their code in common. Any other has a part to itself. */
const JOINT_PARTS = {
  unweighted: ["general", "oscillating", "breaks", "infinite"],
  weighted: ["fourier", "endWeighted", "cauchy", "fourierTail"],
  patterson: ["subdividing", "indefinite", "smooth", "iterated"],
  gauss: ["gauss", "storedRule", "halfHermite"],
  rules: ["computedRule", "recurrence", "moments"],
  cubature: ["box", "vectorBox"],
  sphere: ["ball", "mappedBall"],
  lattice: ["lattice", "prime", "twoPrimes"],
  reverse: ["reverse", "sizes"],
  options: ["setOption", "getOption"],
};

const partOf = (family) =>
  Object.keys(JOINT_PARTS).find((part) => JOINT_PARTS[part].includes(family)) ??
  family.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

const ROUTINES = Object.entries(FAMILIES).flatMap(([family, { routines }]) =>
  routines.map((name) => ({
    name,
    part: partOf(family),
    file: resolve(`build/compat/${interfaceOf(name)}/${name}.js`),
  })),
);

const PARTS = [...new Set(ROUTINES.map(({ part }) => part))];

/** A plugin that rewrites the module of each routine. */
const forEachRoutine = (name, rewrite) => ({
  name,
  transform(code, id) {
    const routine = ROUTINES.find(({ file }) => file === id);
    return routine ? rewrite(routine, code, this) : null;
  },
});

/** The stub has the routine's name. The audit takes the frame below that name for the call site, so the body needs another. */
const nameBodies = forEachRoutine(
  "name-bodies",
  ({ name }, code) =>
    `${code.replace(`export function ${name}(`, `function ${name}Body(`)}\nexport { ${name}Body as ${name} };`,
);

/** A stub declares its routine's required parameters, so that the two have the same `length`. */
const stubRoutines = forEachRoutine("stub-routines", ({ name, part }, code, context) => {
  const { declaration } = context
    .parse(code)
    .body.find((node) => node.declaration?.id?.name === name);
  const required = declaration.params.filter(({ type }) => type === "Identifier");
  return `import * as base from "${BASE}";
import loadRoutine from "${LOADER}";
let ${name}Body;
export function ${name}(${required.map((parameter) => parameter.name).join(", ")}) {
    return (${name}Body ??= loadRoutine(base, "${part}", "${name}"))(...arguments);
}`;
});

/** Tells whether a part fits the base.js that a running program has loaded. */
const hashOfBase = () =>
  createHash("sha256").update(readFileSync(BASE_FILE)).digest("hex").slice(0, 16);

function withoutModuleSyntax({ type, specifiers }) {
  const fields = (side) =>
    specifiers.map((specifier) => `${specifier[side].name}: ${specifier.local.name}`).join(", ");
  if (type === "ImportDeclaration") return `const { ${fields("imported")} } = base;`;
  return type === "ExportNamedDeclaration" ? `return { ${fields("exported")} };` : undefined;
}

const asPart = {
  name: "as-part",
  renderChunk(code) {
    const body = rewritten(
      this,
      code,
      (node, text) => declaredAsConstant(node, text) ?? withoutModuleSyntax(node),
    );
    // The parentheses tell V8 to compile the function at once, which spares a second reading.
    return `"use strict";
exports.baseHash = "${hashOfBase()}";
exports.define = (function (base) {
${body}
});`;
  },
};

const configuration = (input, file, plugins) => ({
  input,
  external: [LOADER],
  makeAbsoluteExternalsRelative: false,
  plugins: [importBaseFrom(BASE), dropDocComments, ...plugins, lighten],
  treeshake: { moduleSideEffects: false },
  onwarn,
  output: { file: `dist/node/${file}` },
});

function partFor(name) {
  const text = () =>
    ROUTINES.filter(({ part }) => part === name)
      .map(({ file }) => `export * from ${JSON.stringify(file)};`)
      .join("\n");
  return configuration("part", `${name}.cjs`, [virtual("part", text), nameBodies, asPart]);
}

/** Each path is written out, for the tools that trace which files a program needs. */
const loaderText =
  () => `import { routineLoader } from ${JSON.stringify(resolve("build/compat/shared/loading/parts.js"))};
export default routineLoader("${hashOfBase()}", {
${PARTS.map((part) => `    "${part}": () => require("./${part}.cjs"),`).join("\n")}
});`;

const loader = {
  input: "loader",
  plugins: [virtual("loader", loaderText), dropDocComments, lighten],
  onwarn,
  output: { file: `dist/node/${LOADER}`, format: "cjs" },
};

const entryFor = (name) =>
  configuration(`build/compat/${name}/index.js`, `${name}.js`, [stubRoutines]);

export const forNode = [
  ...PARTS.map(partFor),
  loader,
  ...["fortran", "c", "toolbox"].map(entryFor),
];

// Joins the modules of build/ into the few readable files of dist/. Node loads each file at a cost.
import { basename, dirname, resolve } from "node:path";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";

import license from "rollup-plugin-license";

import { ENTRY_POINTS, folderOf, rollUpDeclarations } from "./build/docs/compose/declarations.js";
import { composeDocs } from "./build/docs/compose/routine-pages.js";

/** Files that are started as programs or threads. */
const SCRIPTS = {
  supervisor: "threads/supervisor",
  worker: "threads/worker",
  command: "tools/command/main",
};

/** These hold other people's code, which is left as it is. No bundle of a routine takes them in. */
const TOOL_CHUNKS = ["command", "suites"];

/** Doc comments are in the declarations. Here they would only be more to read at each start. The licences are listed apart. */
const dropDocComments = {
  name: "drop-doc-comments",
  transform: (code, id) =>
    /node_modules(?![\\/]@stdlib)/.test(id) ? null : code.replace(/^ *\/\*\*[^]*?\*\/\n/gm, ""),
};

const isComputed = (node) =>
  /^(Binary|Member)Expression$/.test(node.type) || (node.elements?.some(isComputed) ?? false);

/** A user's bundler keeps an unused `2 * Math.PI` unless it is told that this has no effect. */
const markConstantsPure = {
  name: "mark-constants-pure",
  renderChunk(code, { name }) {
    if (TOOL_CHUNKS.includes(name)) return null;
    const values = this.parse(code).body.flatMap(({ declarations = [] }) =>
      declarations.map(({ init }) => init),
    );
    return values
      .filter((init) => init && isComputed(init))
      .reduceRight(
        (text, { start, end }) =>
          `${text.slice(0, start)}/* @__PURE__ */ (() => ${text.slice(start, end)})()${text.slice(end)}`,
        code,
      );
  },
};

/**
 * V8 folds a module's own constants and functions into the code that it optimises, but loads and checks
 * an exported one at each use, even inside the module. So the core exports only copies.
 */
const exportCopies = {
  name: "export-copies",
  renderChunk(code, { name }) {
    if (name !== "core") return null;
    return code.replace(/^export \{ (.*) \};$/m, (_, list) => {
      const names = list
        .split(", ")
        .map((item) => [item.split(" as ")[0], item.split(" as ").at(-1)]);
      const copies = names.map(([local]) => `const ${local}$copy = ${local};\n`);
      return `${copies.join("")}export { ${names.map(([local, shown]) => `${local}$copy as ${shown}`).join(", ")} };`;
    });
  },
};

/**
 * A declared function or class is a variable, so V8 checks that it is still the same at each call, even one
 * that it has inlined. A constant needs no check. It is not hoisted, so must be declared before it runs.
 */
const declareAsConstants = {
  name: "declare-as-constants",
  renderChunk(code, { name }) {
    if (name !== "core") return null;
    return this.parse(code)
      .body.filter(({ type }) => /^(Function|Class)Declaration$/.test(type))
      .reduceRight(
        (text, { id, start, end }) =>
          `${text.slice(0, start)}const ${id.name} = ${text.slice(start, end).replace(` ${id.name}`, "")};${text.slice(end)}`,
        code,
      );
  },
};

/** Node reads a file a few milliseconds sooner if it is plain ASCII, indented by tabs, and in the core without comments. */
const lighten = {
  name: "lighten",
  renderChunk(code, { name }) {
    if (TOOL_CHUNKS.includes(name)) return null;
    const escape = (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
    return (name === "core" ? code.replace(/^ *\/\/.*\n/gm, "") : code)
      .replace(/^( {4})+/gm, (indent) => "\t".repeat(indent.length / 4))
      .replace(/[\u0080-\uffff]/g, escape);
  },
};

/** The entry points from which a module is reached. */
function entriesOf(id, getModuleInfo, seen = new Set()) {
  if (seen.has(id)) return [];
  seen.add(id);
  const { isEntry, importers } = getModuleInfo(id);
  return isEntry ? [id] : importers.flatMap((importer) => entriesOf(importer, getModuleInfo, seen));
}

/**
 * What an interface shares with any other entry point is one chunk, so that its state exists once. The
 * Fortran routines are in it too, which spares them the cost of imported bindings.
 */
function manualChunks(id, { getModuleInfo }) {
  const entries = entriesOf(id, getModuleInfo);
  if (getModuleInfo(id).isEntry) return undefined;
  const isReachedFrom = (name) => entries.some((entry) => basename(dirname(entry)) === name);
  if (isReachedFrom("fortran")) return "core";
  if (isReachedFrom("c") || isReachedFrom("toolbox")) {
    return entries.length > 1 ? "core" : undefined;
  }
  if (isReachedFrom("audit")) return "auditor";
  return isReachedFrom("verify") ? "suites" : undefined;
}

/** Each text stands once, under the packages that have it. */
function listLicences(packages) {
  const sections = new Map();
  for (const { name, version, licenseText, noticeText } of packages) {
    const text = [licenseText, noticeText].filter(Boolean).join("\n");
    sections.set(text, [...(sections.get(text) ?? []), `${name} ${version}`]);
  }
  return [...sections].map(([text, names]) => `${names.join("\n")}\n\n${text}`).join("\n\n---\n\n");
}

const declarations = {
  name: "declarations",
  writeBundle() {
    composeDocs(rollUpDeclarations);
  },
};

const sources = [
  ...ENTRY_POINTS.map((name) => [name, `${folderOf(name)}/index`]),
  ...Object.entries(SCRIPTS),
];

/** The headers, the Fortran module and the C bridge, which follow from the signatures. */
const kit = {
  name: "kit",
  async generateBundle() {
    const [{ kitFiles }, ...interfaces] = await Promise.all(
      ["tools/compile/kit", "fortran/index", "c/index"].map(
        (path) => import(`./build/compat/${path}.js`),
      ),
    );
    for (const [name, source] of Object.entries(
      kitFiles("compat/tools/compile/c", ...interfaces),
    )) {
      this.emitFile({ type: "asset", fileName: name, source });
    }
  },
};

const ownEntryPoints = {
  name: "own-entry-points",
  resolveId: (id) =>
    id.startsWith("quadrature-d01")
      ? resolve(`build/compat/${id.split("/")[1] ?? "fortran"}/index.js`)
      : null,
};

function onwarn({ code, message, ids }) {
  if (code !== "CIRCULAR_DEPENDENCY" || !ids[0].includes("node_modules")) throw new Error(message);
}

/** The library as one plain script, which goes into the output of Emscripten. */
const forEmscripten = {
  input: "build/compat/tools/native/wasm-host.js",
  plugins: [ownEntryPoints, dropDocComments, lighten, kit],
  onwarn,
  output: { dir: "dist/kit", entryFileNames: "library.js", format: "iife" },
};

/** Whole in itself: see compat/tools/command/preload.ts. */
const preload = {
  input: "build/compat/tools/command/preload.js",
  external: /^node:/,
  plugins: [dropDocComments, lighten],
  onwarn,
  output: { file: "dist/preload.cjs", format: "cjs" },
};

/** The executables of earlier releases name these two files by path. */
const formerRuntimes = {
  name: "former-runtimes",
  generateBundle() {
    for (const fileName of ["helper.js", "native.js"]) {
      this.emitFile({ type: "asset", fileName, source: 'import "./runtime.cjs";\n' });
    }
  },
};

/** Whole in itself: see compat/tools/native/runtime.ts. */
const runtime = {
  input: "build/compat/tools/native/runtime.js",
  external: /^node:/,
  plugins: [ownEntryPoints, dropDocComments, lighten, formerRuntimes],
  onwarn,
  output: { dir: "dist", entryFileNames: "runtime.cjs", format: "cjs" },
};

const main = {
  input: Object.fromEntries(sources.map(([name, path]) => [name, `build/compat/${path}.js`])),
  external: /^(node:|quadrature-d01)/,
  plugins: [
    nodeResolve({ preferBuiltins: true }),
    dropDocComments,
    commonjs({ include: /node_modules/ }),
    markConstantsPure,
    exportCopies,
    declareAsConstants,
    lighten,
    license({
      thirdParty: { output: { file: "dist/THIRD-PARTY-LICENSES.txt", template: listLicences } },
    }),
    declarations,
  ],
  onwarn,
  output: {
    dir: "dist",
    banner: ({ name }) => (name === "command" ? "#!/usr/bin/env node" : ""),
    chunkFileNames: ({ isDynamicEntry }) => (isDynamicEntry ? "command-[name].js" : "[name].js"),
    manualChunks,
    minifyInternalExports: false,
    hoistTransitiveImports: false,
  },
};

export default [main, preload, runtime, forEmscripten];

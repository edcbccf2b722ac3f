// Joins the modules of build/ into the few readable files of dist/. Node loads each file at a cost.
import { basename, dirname, resolve } from "node:path";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import license from "rollup-plugin-license";

import { base, importBaseFrom } from "./.rollup/base.js";
import { forNode } from "./.rollup/node.js";
import {
  asConstants,
  dropDocComments,
  lighten,
  markConstantsPure,
  onwarn,
} from "./.rollup/plugins.js";
import { ENTRY_POINTS, folderOf, rollUpDeclarations } from "./build/docs/compose/declarations.js";
import { composeDocs } from "./build/docs/compose/routine-pages.js";

/** Files that are started as programs or threads. */
const SCRIPTS = {
  supervisor: "threads/supervisor",
  worker: "threads/worker",
  command: "tools/command/main",
};

/** The entry points from which a module is reached. */
function entriesOf(id, getModuleInfo, seen = new Set()) {
  if (seen.has(id)) return [];
  seen.add(id);
  const { isEntry, importers } = getModuleInfo(id);
  return isEntry ? [id] : importers.flatMap((importer) => entriesOf(importer, getModuleInfo, seen));
}

/**
 * What an interface shares with any other entry point is one chunk. The Fortran
 * routines are in it too, which spares them the cost of imported bindings.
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
    importBaseFrom("./base.js"),
    nodeResolve({ preferBuiltins: true }),
    dropDocComments,
    commonjs({ include: /node_modules/ }),
    markConstantsPure,
    asConstants("core"),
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

export default [base, main, ...forNode, preload, runtime, forEmscripten];

// Joins the modules that tsc has written to build/ into the few files of dist/, as Node pays for each file
// that it loads. Nothing here rewrites the code.
import { resolve } from "node:path";
import commonjs from "@rollup/plugin-commonjs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { licencesOf } from "./build/docs/compose/licences.js";

/** The entry points of package.json, and then the files that are started as threads or programs. */
const ENTRIES = {
  fortran: "build/compat/fortran/index.js",
  c: "build/compat/c/index.js",
  toolbox: "build/compat/toolbox/index.js",
  threads: "build/compat/threads/index.js",
  intrinsics: "build/compat/intrinsics/index.js",
  audit: "build/compat/tools/audit/index.js",
  verify: "build/compat/tools/verify/index.js",
  supervisor: "build/compat/threads/supervisor.js",
  worker: "build/compat/threads/worker.js",
  command: "build/compat/tools/command/main.js",
};

/** A module, and those that import it, directly or not. */
function withImporters(id, getModuleInfo) {
  const above = new Set([id]);
  for (const each of above) {
    for (const importer of getModuleInfo(each).importers) above.add(importer);
  }
  return above;
}

/**
 * A bundler keeps every licence comment of a file from which it takes anything. So stdlib's code stands
 * apart from the other intrinsics, and that of the Bessel functions apart from the rest of it.
 */
function chunkOfIntrinsic(id, above) {
  const sourceOf = (name) => resolve(`build/src/intrinsics/${name}.js`);
  const isOwn = id.startsWith(resolve("build"));
  const user = ["special", "bessel"].find((name) =>
    isOwn ? id === sourceOf(name) : above.has(sourceOf(name)),
  );
  return `intrinsics-${user ?? "elementary"}`;
}

/**
 * core.js has the Fortran routines, and all that the C or the Toolbox interface shares with another entry.
 * So an interface is two files, and no call crosses between files in its inner loops.
 */
function manualChunks(id, { getModuleInfo }) {
  if (getModuleInfo(id).isEntry) return undefined;
  const above = withImporters(id, getModuleInfo);
  const entries = Object.keys(ENTRIES).filter((name) => above.has(resolve(ENTRIES[name])));
  if (entries.includes("fortran")) return "core";
  if (entries.includes("c") || entries.includes("toolbox")) {
    return entries.length > 1 ? "core" : undefined;
  }
  if (entries.includes("intrinsics")) return chunkOfIntrinsic(id, above);
  // The audit reads Fortran only to quote a compiled program's call, but the commands share that part.
  if (entries.includes("audit")) {
    return /tools\/(fortran|syntax)\//.test(id) ? "statements" : "auditor";
  }
  return entries.includes("verify") ? "suites" : undefined;
}

/** The notices within other people's files stay where they are, as comments. */
const licences = {
  name: "licences",
  generateBundle() {
    const source = licencesOf([...this.getModuleIds()].filter((id) => !id.startsWith("\0")));
    this.emitFile({ type: "asset", fileName: "THIRD-PARTY-LICENSES.txt", source });
  },
};

/**
 * A CommonJS package becomes a function, which is called once where the package is imported. Those that we bundle
 * only define things, so that call is marked as pure, and a user's bundler drops the packages that go unused.
 */
const pureRequires = {
  name: "pure-requires",
  transform: (code, id) =>
    id.endsWith("?commonjs-es-import")
      ? code.replace(/= (?=require\w*\(\))/, "= /* @__PURE__ */ ")
      : null,
};

/** Every warning is an error, but for a cycle of imports in other people's code. */
function onwarn({ code, message, ids }) {
  if (code !== "CIRCULAR_DEPENDENCY" || !ids[0].includes("node_modules")) throw new Error(message);
}

/** What users import or run. The tools import the interfaces by the package's name, as users do. */
const library = {
  input: ENTRIES,
  external: /^(node:|quadrature-d01)/,
  plugins: [
    nodeResolve({ preferBuiltins: true }),
    commonjs({ include: /node_modules/ }),
    pureRequires,
    licences,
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

const ownEntryPoints = {
  name: "own-entry-points",
  resolveId: (id) =>
    id.startsWith("quadrature-d01") ? resolve(ENTRIES[id.split("/")[1] ?? "fortran"]) : null,
};

/** A script that goes into someone else's program, and so needs no other file. Its source says why. */
const standalone = (source, file, format) => ({
  input: `build/compat/tools/${source}`,
  external: /^node:/,
  plugins: [ownEntryPoints],
  onwarn,
  output: { file, format },
});

export default [
  library,
  standalone("command/preload.js", "dist/preload.cjs", "cjs"),
  standalone("native/runtime.js", "dist/runtime.cjs", "cjs"),
  standalone("native/wasm-host.js", "dist/kit/library.js", "iife"),
];

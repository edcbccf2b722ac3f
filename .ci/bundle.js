// Joins the modules of build/ into the few readable files of dist/. Node loads each file at a cost.
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { rollup } from "rollup";
import license from "rollup-plugin-license";

import { ENTRY_POINTS } from "./declarations.js";

/** Files that are started as programs or threads. */
const SCRIPTS = {
  supervisor: "threads/supervisor",
  worker: "threads/worker",
  command: "command/main",
  preload: "command/preload",
};

/** Doc comments are in the declarations. Here they would only be more to read at each start. */
const dropDocComments = {
  name: "drop-doc-comments",
  transform: (code, id) =>
    id.includes("node_modules") ? null : code.replace(/^ *\/\*\*[^]*?\*\/\n/gm, ""),
};

/**
 * V8 folds a module's own constants and functions into the code that it optimises, but loads and checks
 * an imported or exported one at each use. So the names that cross a chunk's border are only copies.
 */
const keepBindingsLocal = {
  name: "keep-bindings-local",
  renderChunk(code, { name }) {
    const declare = (pairs) =>
      pairs.map(([copy, source]) => `const ${copy} = ${source};\n`).join("");
    const pairsIn = (list) =>
      list.split(", ").map((item) => [item.split(" as ")[0], item.split(" as ").at(-1)]);
    if (name === "core") {
      return code.replace(/^export \{ (.*) \};$/m, (_, list) => {
        const pairs = pairsIn(list);
        const names = pairs.map(([local, shown]) => `${local}$out as ${shown}`).join(", ");
        return `${declare(pairs.map(([local]) => [`${local}$out`, local]))}export { ${names} };`;
      });
    }
    return code.replace(/^import \{ (.*) \} from '.\/core.js';$/m, (_, list) => {
      const pairs = pairsIn(list);
      const names = pairs.map(([shown, local]) => `${shown} as ${local}$in`).join(", ");
      return `import { ${names} } from './core.js';\n${declare(pairs.map(([, local]) => [local, `${local}$in`]))}`;
    });
  },
};

/** Node reads a file a few milliseconds sooner if it is plain ASCII, and indented by 2 and not by 4. */
const lighten = {
  name: "lighten",
  renderChunk(code, { name }) {
    if (name === "command") return null;
    const escape = (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
    return code.replace(/^( +)\1/gm, "$1").replace(/[\u0080-\uffff]/g, escape);
  },
};

/** The entry points from which a module is reached. */
function entriesOf(id, getModuleInfo, seen = new Set()) {
  if (seen.has(id)) return [];
  seen.add(id);
  const { isEntry, importers } = getModuleInfo(id);
  return isEntry ? [id] : importers.flatMap((importer) => entriesOf(importer, getModuleInfo, seen));
}

/** What an interface shares with any other entry point is one chunk, so that its state exists once. */
function manualChunks(id, { getModuleInfo }) {
  const entries = entriesOf(id, getModuleInfo);
  const isOfInterface = entries.some((entry) =>
    /[\\/](fortran|c|toolbox)[\\/]index\.js$/.test(entry),
  );
  if (isOfInterface) return entries.length > 1 ? "core" : undefined;
  return /[\\/]audit[\\/](?!index)/.test(id) ? "auditor" : undefined;
}

export async function bundleModules() {
  const sources = [
    ...ENTRY_POINTS.map((name) => [name, `${name}/index`]),
    ...Object.entries(SCRIPTS),
  ];
  const bundle = await rollup({
    input: Object.fromEntries(sources.map(([name, path]) => [name, `build/compat/${path}.js`])),
    external: /^(node:|quadrature-d01)/,
    plugins: [
      nodeResolve({ preferBuiltins: true }),
      dropDocComments,
      keepBindingsLocal,
      lighten,
      license({ thirdParty: { output: "dist/THIRD-PARTY-LICENSES.txt" } }),
    ],
    onwarn({ code, message }) {
      if (code !== "CIRCULAR_DEPENDENCY") throw new Error(message);
    },
  });
  await bundle.write({
    dir: "dist",
    banner: ({ name }) => (name === "command" ? "#!/usr/bin/env node" : ""),
    chunkFileNames: "[name].js",
    manualChunks,
    minifyInternalExports: false,
    hoistTransitiveImports: false,
  });
}

// dist/base.js holds all that must exist once in a program, whichever entry points and builds it has loaded.
import { dirname, resolve } from "node:path";
import {
  asConstants,
  dropDocComments,
  lighten,
  markConstantsPure,
  onwarn,
  virtual,
} from "./plugins.js";

/** The settings, and the classes and symbols that are told by their identity. */
const MODULES = [
  "compat/shared/arguments/checks",
  "compat/shared/arguments/marks",
  "compat/shared/arguments/ref",
  "compat/shared/exits/failure",
  "compat/shared/exits/messages",
  "compat/shared/exits/output",
  "compat/shared/exits/shared-watch",
  "src/common/nesting",
  "src/common/result",
].map((path) => resolve(`build/${path}.js`));

export const BASE_FILE = "dist/base.js";

const text = () => MODULES.map((path) => `export * from ${JSON.stringify(path)};`).join("\n");

export const base = {
  input: "base",
  plugins: [
    virtual("base", text),
    dropDocComments,
    markConstantsPure,
    asConstants("base"),
    lighten,
  ],
  onwarn,
  output: { file: BASE_FILE },
};

/** Makes another build import those modules from `path`, and hold no copy of them. */
export const importBaseFrom = (path) => ({
  name: "import-base",
  resolveId(source, importer = ".") {
    const isBase = source === path || MODULES.includes(resolve(dirname(importer), source));
    return isBase ? { id: path, external: true, moduleSideEffects: false } : null;
  },
});

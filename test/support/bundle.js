import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";

const FOR_THE_BROWSER = {
  bundle: true,
  minify: true,
  format: "esm",
  write: false,
  logLevel: "error",
  // Without this, the paths in our tsconfig.json would lead to the source.
  tsconfigRaw: {},
};

/** Bundles and minifies a program, with no setting that is about this package. */
export function bundle(contents, resolveDir = process.cwd()) {
  const { outputFiles } = buildSync({
    ...FOR_THE_BROWSER,
    stdin: { contents, resolveDir, loader: "ts" },
  });
  return { text: outputFiles[0].text, bytes: outputFiles[0].contents.length };
}

/** The texts of many bundles, for which the package is parsed only once. */
export function bundleEach(sources, consumer) {
  const outdir = mkdtempSync(join(consumer, ".programs-"));
  const entryPoints = sources.map((_, i) => join(outdir, `${i}.ts`));
  sources.forEach((source, i) => writeFileSync(entryPoints[i], source));
  return buildSync({ ...FOR_THE_BROWSER, entryPoints, outdir }).outputFiles.map(({ text }) => text);
}

import { buildSync } from "esbuild";

/** Bundles and minifies a program for the browser, with no setting that is about this package. */
export function bundle(contents, resolveDir = process.cwd()) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir, loader: "ts" },
    bundle: true,
    // Without this, the paths in our tsconfig.json would lead to the source.
    tsconfigRaw: {},
    minify: true,
    format: "esm",
    write: false,
    logLevel: "error",
  });
  return { text: outputFiles[0].text, bytes: outputFiles[0].contents.length };
}

import { buildSync } from "esbuild";

/** Bundles and minifies a program for the browser, with no setting that is about this package. */
export function bundle(contents, resolveDir = process.cwd()) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir, loader: "ts" },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
    metafile: true,
    logLevel: "error",
  });
  const { inputs } = Object.values(metafile.outputs)[0];
  const modules = Object.keys(inputs).filter((name) => inputs[name].bytesInOutput > 0);
  return { text: outputFiles[0].text, bytes: outputFiles[0].contents.length, modules };
}

// What a bundle owes to other people's code. esbuild finds that code, so the build's own list is not trusted.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";

/** A text without its layout. */
export const flowing = (text) => text.replace(/\s+/g, " ").trim();

/** The comments of a file that speak of copyright. */
export const noticesIn = (file) =>
  (readFileSync(file, "utf8").match(/\/\*[^]*?\*\/|(?:^ *\/\/.*\n)+/gm) ?? [])
    .filter((comment) => /copyright|©/i.test(comment))
    .map(flowing);

/** The files of node_modules that some entry points use, and their packages with their licence and notice files. */
export function bundledFrom(entryPoints, platform = "node") {
  const { outputs } = buildSync({
    entryPoints,
    platform,
    bundle: true,
    format: "esm",
    mainFields: ["module", "main"],
    external: ["quadrature-d01"],
    tsconfigRaw: {},
    metafile: true,
    outdir: "unwritten",
    write: false,
  }).metafile;
  const used = Object.values(outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0),
  );
  const files = [...new Set(used.filter((file) => file.includes("node_modules/")))];
  const folders = new Map(files.map((file) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)));
  const packages = [...folders].map(([folder, name]) => ({
    name,
    texts: readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map((file) => flowing(readFileSync(join(folder, file), "utf8"))),
  }));
  return { files, packages };
}

/** The names of the packages that a file of licences does not name, or whose texts it lacks. */
export function unlicensed(packages, path) {
  const licences = flowing(readFileSync(path, "utf8"));
  const isShipped = ({ name, texts }) =>
    texts.length > 0 && [name, ...texts].every((text) => licences.includes(text));
  return packages.filter((each) => !isShipped(each)).map(({ name }) => name);
}

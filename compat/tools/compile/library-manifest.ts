// Which files of a library's folder are as `library` wrote them, and so may be replaced.

import { createHash } from "node:crypto";
import { lstatSync, readFileSync, type Stats } from "node:fs";
import { join } from "node:path";
import { Refusal } from "../common/refusal.js";
import { listed } from "../common/words.js";

export const MANIFEST = "lib/quadrature-d01/manifest.sha256";
const HEADING = "# The files that quadrature-d01 library wrote. Format 1.";

/** A line of the manifest: a file's hash and name, as sha256sum prints them. */
type Entry = string;
const ENTRY = /^[\da-f]{64} {2}\S+$/;

/** Release 1.2.0 wrote no manifest. These were its texts, for both sizes of integer. */
const TEXTS_OF_1_2_0: readonly Entry[] = [
  "5c170e088fceb1a9fc3f3b4e82ab86e3e603d90406971a5790ce8cbc2016a63b  include/nag.h",
  "6fad55a5cf7bddbc6edc2469582f0871afed0c06c7389ccdc2fb973d11dc2b02  include/nag.h",
  "114c40da9e0901b4351de79af988f5652a0e1e19decd1b530ada2f0a231e3bb8  include/nag_library.f90",
  "4463f76ea39f39c91b5ae42995b4e8c6a8b6ac5713d21c8c6c59117dc068ae45  include/nag_library.f90",
  "2ce0fd83ee4182f41f41b1c25e2ba9d73f719b8da4fc544165f0b60d4336724a  include/nag_stdlib.h",
  "2ce0fd83ee4182f41f41b1c25e2ba9d73f719b8da4fc544165f0b60d4336724a  include/nag_types.h",
  "2ce0fd83ee4182f41f41b1c25e2ba9d73f719b8da4fc544165f0b60d4336724a  include/nagd01.h",
  "2ce0fd83ee4182f41f41b1c25e2ba9d73f719b8da4fc544165f0b60d4336724a  include/nagmk26.h",
  "2ce0fd83ee4182f41f41b1c25e2ba9d73f719b8da4fc544165f0b60d4336724a  include/nagx01.h",
  "2ce0fd83ee4182f41f41b1c25e2ba9d73f719b8da4fc544165f0b60d4336724a  include/nagx02.h",
  "53ded8e95603c8c69019dbef659bc3f347174b768dd862970bdf676ca217ad36  lib/cmake/QuadratureD01/QuadratureD01Config.cmake",
  "f2768679daf6015afe574041e97f8f9b37131cea426fec061af0bcf787532343  lib/cmake/QuadratureD01/QuadratureD01Config.cmake",
  "bbaffc24145c08960fce2e2dea366f64b3656da1be2f5b06bedfbc6007deb25e  lib/cmake/QuadratureD01/QuadratureD01ConfigVersion.cmake",
  "87abe7631eed8970f42afae259937f461cc6be791143304395ac39821d74e2f7  lib/pkgconfig/quadrature-d01.pc",
  "ba097778861861d425a55ccf7fcc652efe3d7fc1c3c6526d50cdc8ab48fb9228  lib/pkgconfig/quadrature-d01.pc",
];

/** Its libraries and its JavaScript differ from build to build. These words show their origin, but not that they are unchanged. */
const BUILT_BY_1_2_0 =
  /Make the folder again with `quadrature-d01 library`|"quadrature-d01 protocol "/;
const BUILT_FILE = /\.(so|a|cjs)$/;

export const entryOf = (name: string, content: string | Buffer): Entry =>
  `${createHash("sha256").update(content).digest("hex")}  ${name}`;

export const manifestOf = (entries: readonly Entry[]): string =>
  `${[HEADING, ...new Set(entries)].join("\n")}\n`;

function refusalToReplace(paths: readonly string[]): Refusal {
  const [verb, pronoun] = paths.length === 1 ? ["is", "it"] : ["are", "them"];
  return new Refusal(
    `${listed(paths)} would be overwritten, but ${verb} not what this command wrote. Nothing has been changed. Move ${pronoun} away, or give another folder.`,
  );
}

const kindAt = (path: string): Stats | undefined => lstatSync(path, { throwIfNoEntry: false });

function readManifest(folder: string): Entry[] | undefined {
  const path = join(folder, MANIFEST);
  const kind = kindAt(path);
  if (!kind) return undefined;
  const [heading, ...entries] = kind.isFile() ? readFileSync(path, "utf8").trim().split("\n") : [];
  if (heading === HEADING && entries.every((entry) => ENTRY.test(entry))) return entries;
  throw new Refusal(
    `${path} is damaged, or is from a later release. Nothing has been changed. Move the folder away, or give another.`,
  );
}

export interface Survey {
  /** The files that are there now. */
  readonly entries: readonly Entry[];
  /** The names of those among them that are ours, but may have been changed since. */
  readonly doubtful: readonly string[];
}

/** Looks at what stands under the given names, and refuses if any is known not to be as it was written. */
export function surveyFolder(folder: string, names: readonly string[]): Survey {
  const manifest = readManifest(folder);
  const taken = names.filter((name) => kindAt(join(folder, name)));
  const files = taken
    .filter((name) => kindAt(join(folder, name))?.isFile())
    .map((name) => {
      const content = readFileSync(join(folder, name));
      return { name, content, entry: entryOf(name, content) };
    });
  const unlisted = files.filter(({ entry }) => !manifest?.includes(entry));
  const unknown = unlisted.filter(({ entry }) => !TEXTS_OF_1_2_0.includes(entry));
  // Run over a later release's folder, 1.2.0 leaves the manifest behind.
  const isOf120 = !manifest || unknown.length < unlisted.length;
  const doubtful = unknown.filter(
    ({ name, content }) =>
      isOf120 && BUILT_FILE.test(name) && BUILT_BY_1_2_0.test(content.toString("latin1")),
  );
  const replaceable = files.filter((file) => !unknown.includes(file) || doubtful.includes(file));
  const foreign = taken.filter((name) => !replaceable.some((file) => file.name === name));
  if (foreign.length > 0) throw refusalToReplace(foreign.map((name) => join(folder, name)));
  return { entries: files.map(({ entry }) => entry), doubtful: doubtful.map(({ name }) => name) };
}

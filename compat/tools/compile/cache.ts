// What `compile` builds once for each compiler: the Fortran module and the bridge.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { refusalOf } from "./bridge.js";

/** The user's cache, or where that cannot be written, a folder for this run alone. */
function cacheFolder(): string {
  try {
    const folder = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "quadrature-d01");
    mkdirSync(folder, { recursive: true });
    rmSync(mkdtempSync(join(folder, "trial-")), { recursive: true });
    return folder;
  } catch {
    const folder = mkdtempSync(join(tmpdir(), "quadrature-d01-"));
    process.on("exit", () => {
      rmSync(folder, { recursive: true, force: true });
    });
    return folder;
  }
}

/** Holds the hash of the other files of its folder. */
const SEAL = "seal";

function hashOf(folder: string): string {
  const hash = createHash("sha256");
  for (const name of readdirSync(folder).sort()) {
    if (name !== SEAL) hash.update(name).update(readFileSync(join(folder, name)));
  }
  return hash.digest("hex");
}

/** A cleaner of old files, or a full disk, may have left a file missing or empty. */
function isIntact(folder: string): boolean {
  try {
    return readFileSync(join(folder, SEAL), "utf8") === hashOf(folder);
  } catch {
    return false;
  }
}

/**
 * The folder in which a compiler has been run on a source.
 *
 * @param version - What the compiler says of itself.
 */
export function builtOnce(
  compiler: string,
  version: string,
  source: string,
  flags: readonly string[],
): string {
  const cache = cacheFolder();
  const key = createHash("sha256")
    .update(JSON.stringify([compiler, version, flags, process.arch]))
    .update(readFileSync(source));
  const folder = join(cache, key.digest("hex").slice(0, 24));
  if (isIntact(folder)) return folder;

  const draft = mkdtempSync(join(cache, "draft-"));
  try {
    const { status, stderr } = spawnSync(compiler, [...flags, "-c", source, "-o", "built.o"], {
      cwd: draft,
      encoding: "utf8",
    });
    if (status !== 0) throw refusalOf(compiler, source, stderr);
    writeFileSync(join(draft, SEAL), hashOf(draft));
    // File by file, as another job of a parallel make may be using the folder or doing the same.
    mkdirSync(folder, { recursive: true });
    for (const name of readdirSync(draft)) renameSync(join(draft, name), join(folder, name));
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

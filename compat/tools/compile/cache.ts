// What `compile` builds once for each compiler: the Fortran module and the bridge.

import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { join } from "node:path";
import { Refusal } from "../common/refusal.js";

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
  if (existsSync(join(folder, "built.o"))) return folder;

  const draft = mkdtempSync(join(cache, "draft-"));
  try {
    const { status, stderr } = spawnSync(compiler, [...flags, "-c", source, "-o", "built.o"], {
      cwd: draft,
      encoding: "utf8",
    });
    if (status !== 0) {
      throw new Refusal(
        `${compiler} cannot compile ${source}, which is part of the package:\n${stderr}`,
      );
    }
    renameSync(draft, folder);
  } catch (thrown) {
    // Another job of a parallel make may have been first.
    if (!existsSync(join(folder, "built.o"))) throw thrown;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

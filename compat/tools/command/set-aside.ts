// Takes a user's file out of a program's way, and puts it back. It is first copied into the run's claim, where
// the program cannot reach it, and then renamed, so that the very same file returns if nothing goes wrong.

import { createHash } from "node:crypto";
import {
  closeSync,
  cpSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readlinkSync,
  renameSync,
  rmSync,
} from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { attempt } from "../common/attempt.js";
import { note, Refusal } from "../common/refusal.js";
import { chunksOf } from "../common/chunks.js";
import { archiveOf, type Claim, lastAlive, release } from "./claims.js";

const ASIDE = ".before-";

export const exists = (path: string): boolean => attempt(() => lstatSync(path)) !== undefined;

const copyOf = ({ folder, paths }: Claim, path: string): string =>
  join(folder, `copy-${paths.indexOf(path)}`);
const asideOf = ({ folder }: Claim, path: string): string => path + ASIDE + basename(folder);
const savedPaths = (claim: Claim): string[] =>
  claim.paths.filter((path) => exists(copyOf(claim, path)) || exists(asideOf(claim, path)));

function copy(from: string, to: string): void {
  cpSync(from, to, { verbatimSymlinks: true, preserveTimestamps: true });
}

function digestOf(path: string): string {
  if (lstatSync(path).isSymbolicLink()) return `link to ${readlinkSync(path)}`;
  const hash = createHash("sha256");
  for (const chunk of chunksOf(path)) hash.update(chunk);
  return hash.digest("hex");
}

const areSame = (one: string, other: string): boolean =>
  attempt(() => digestOf(one) === digestOf(other)) ?? false;

/** Some systems can flush only what is open for writing, and then write it in their own time. */
function flush(path: string): void {
  const file = openSync(path, "r");
  attempt(() => {
    fsyncSync(file);
  });
  closeSync(file);
}

export function setAside(claim: Claim, path: string): void {
  const saved = copyOf(claim, path);
  copy(path, `${saved}.part`);
  if (lstatSync(path).isFile()) flush(`${saved}.part`);
  renameSync(`${saved}.part`, saved);
  try {
    renameSync(path, asideOf(claim, path));
  } catch (thrown) {
    rmSync(saved);
    throw thrown;
  }
}

function putBack(claim: Claim, path: string): void {
  const [saved, aside] = [copyOf(claim, path), asideOf(claim, path)];
  if (exists(saved) && !areSame(saved, aside)) {
    mkdirSync(dirname(path), { recursive: true });
    rmSync(aside, { force: true });
    copy(saved, aside);
  }
  renameSync(aside, path);
  rmSync(saved, { force: true });
}

/** A new place in the archive, for a version of one of the claim's files. */
function placeToKeep(claim: Claim, path: string, version: "earlier" | "written"): string {
  const folder = join(archiveOf(claim), `${version}-${claim.paths.indexOf(path)}`);
  mkdirSync(folder, { recursive: true });
  return join(folder, basename(path));
}

/** Returns where the saved file now lies. */
function keepEarlier(claim: Claim, path: string): string {
  const [kept, aside] = [placeToKeep(claim, path, "earlier"), asideOf(claim, path)];
  renameSync(copyOf(claim, path), kept);
  if (areSame(kept, aside)) rmSync(aside);
  return kept;
}

/** Ends a claim, after an action on each of its saved files. A file for which that fails is kept. */
function settle(claim: Claim, action: (claim: Claim, path: string) => void): void {
  const complaints = savedPaths(claim).flatMap((path) => {
    try {
      action(claim, path);
      return [];
    } catch (thrown) {
      const { code, message } = thrown as NodeJS.ErrnoException;
      const kept =
        attempt(() => keepEarlier(claim, path)) ??
        [copyOf(claim, path)].find(exists) ??
        asideOf(claim, path);
      return `cannot put ${relative(".", path)} back (${code ?? message}). Your file is kept as ${kept}.`;
    }
  });
  if (savedPaths(claim).length === 0) release(claim);
  if (complaints.length > 0) throw new Refusal(complaints.join("\n"));
}

export function putAllBack(claim: Claim): void {
  settle(claim, putBack);
}

/**
 * What stands at the path now is the killed program's if it is no newer than that run. Neither file is destroyed.
 * A child of that program may live on and write again, so a copy of the user's file stays even if it is put back.
 */
function recoverFile(claim: Claim, path: string): void {
  const opening = `a run that was killed had set ${relative(".", path)} aside.`;
  const isWritten = exists(path) && !areSame(copyOf(claim, path), path);
  if (isWritten && lstatSync(path).ctimeMs > lastAlive(claim)) {
    const kept = keepEarlier(claim, path);
    note(
      `${opening} It has changed since, so it stays as it is. The earlier file is kept as ${kept}.`,
    );
    return;
  }
  const written = isWritten ? placeToKeep(claim, path, "written") : undefined;
  if (written) copy(path, written);
  const spare = placeToKeep(claim, path, "earlier");
  copy([copyOf(claim, path)].find(exists) ?? asideOf(claim, path), spare);
  putBack(claim, path);
  note(
    `${opening} It is now put back, and a copy is kept as ${spare}.${written ? ` What that run had written is in ${written}.` : ""}`,
  );
}

export function recover(claim: Claim): void {
  settle(claim, recoverFile);
}

/** A killed run's claim may be gone with its container, and earlier releases made none. */
export function noteStrays(path: string): void {
  for (const name of attempt(() => readdirSync(dirname(path))) ?? []) {
    if (!name.startsWith(basename(path) + ASIDE)) continue;
    note(
      `${relative(".", join(dirname(path), name))} may be your file, which a run set aside before it was killed. Rename it or remove it.`,
    );
  }
}

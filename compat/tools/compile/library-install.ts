// Puts a library's files into its folder. Nothing there is replaced until all of them have been written.

import { randomUUID } from "node:crypto";
import { cpSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { note } from "../common/refusal.js";
import { listed } from "../common/words.js";
import { entryOf, MANIFEST, manifestOf, surveyFolder } from "./library-manifest.js";

export interface LibraryFile {
  /** From the library's folder. */
  readonly name: string;
  readonly content: string | Buffer;
  readonly mode?: number;
}

function keepCopies(folder: string, names: readonly string[], copies: string): void {
  for (const name of names) cpSync(join(folder, name), join(copies, name));
  note(
    `the folder has no record of whether you have changed ${listed(names)}, so copies are kept in ${copies}. If you have not, the copies can be deleted.`,
  );
}

export function installFiles(folder: string, files: readonly LibraryFile[]): void {
  const names = files.map(({ name }) => name);
  const { entries: oldEntries, doubtful } = surveyFolder(folder, names);
  const newEntries = files.map(({ name, content }) => entryOf(name, content));
  const steps: LibraryFile[] = [
    // If the command is killed halfway, the next run knows both the old files and the new.
    { name: MANIFEST, content: manifestOf([...oldEntries, ...newEntries]) },
    ...files,
    { name: MANIFEST, content: manifestOf(newEntries) },
  ];
  const drafts = steps.map(({ name }) => join(folder, `${name}.draft-${randomUUID()}`));
  const created: string[] = [];
  try {
    for (const [i, { content, mode }] of steps.entries()) {
      created.push(mkdirSync(dirname(drafts[i]), { recursive: true }) ?? drafts[i]);
      writeFileSync(drafts[i], content, { mode });
    }
    if (doubtful.length > 0) {
      const copies = mkdtempSync(join(folder, "replaced-"));
      created.push(copies);
      keepCopies(folder, doubtful, copies);
    }
  } catch (thrown) {
    for (const path of created) rmSync(path, { recursive: true, force: true });
    throw thrown;
  }
  // Renaming leaves the old library whole for any program that is running on it.
  for (const [i, { name }] of steps.entries()) renameSync(drafts[i], join(folder, name));
}

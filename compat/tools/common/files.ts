// No command overwrites a file that is not of its own kind.

import { accessSync, constants, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { startOf } from "./chunks.js";
import { isReportPage } from "./page.js";
import { Refusal } from "./refusal.js";

export interface FileKind {
  readonly option: string;
  readonly noun: string;
  readonly recognises: (start: string) => boolean;
}

const PAGE: FileKind = {
  option: "--html",
  noun: "a page that audit or compare wrote",
  recognises: isReportPage,
};

/** Refuses unless the file is new, empty, no ordinary file, or of the kind. */
export function requireWritable(path: string, { option, noun, recognises }: FileKind = PAGE): void {
  let stats;
  let start;
  try {
    stats = statSync(path, { throwIfNoEntry: false });
    accessSync(stats ? path : dirname(resolve(path)), constants.W_OK);
    start = stats?.isFile() ? startOf(path).replaceAll("\r", "") : "";
  } catch {
    throw new Refusal(`cannot write ${path}.`);
  }
  if (path === "" || stats?.isDirectory()) {
    throw new Refusal(`${option} needs a file, but "${path}" is a folder.`);
  }
  if (start !== "" && !recognises(start)) {
    throw new Refusal(
      `${option} names ${path}, which is not ${noun} and would be overwritten. Give another file.`,
    );
  }
}

/** The kind is checked once more, as the program may have made a file of that name meanwhile. */
export function writeReport(path: string, text: string, kind: FileKind = PAGE): void {
  requireWritable(path, kind);
  try {
    writeFileSync(path, text);
  } catch (thrown) {
    throw new Refusal(`cannot write ${path}: ${(thrown as Error).message}`);
  }
}

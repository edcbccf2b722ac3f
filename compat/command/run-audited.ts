import { spawn } from "node:child_process";
import { once } from "node:events";
import { accessSync, constants as access, existsSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { constants } from "node:os";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type AuditSettings, SETTINGS_VARIABLE } from "./audit-settings.js";
import { packageFolder } from "./package.js";

/** A shell's exit status for a program that a signal has ended is this plus the signal's number. */
const SIGNALLED = 128;

/** The audit must come from the copy of the package that the program itself imports. */
function preloadFor(program: string): string {
  const inCopyOf = (from?: string): string => join(packageFolder(from), "dist", "preload.js");
  try {
    if (existsSync(inCopyOf(program))) return inCopyOf(program);
  } catch {
    // The program imports the package by a path, or not at all.
  }
  return inCopyOf();
}

function complaintAbout(program: string, { html }: AuditSettings): string | undefined {
  try {
    createRequire(import.meta.url).resolve(program);
  } catch {
    return `there is no program ${program}.`;
  }
  if (html === undefined) return undefined;
  try {
    accessSync(dirname(html), access.W_OK);
    if (html === program) return "--html names the program itself, which would be overwritten.";
    return statSync(html, { throwIfNoEntry: false })?.isDirectory()
      ? `--html needs a file, but ${html} is a folder.`
      : undefined;
  } catch {
    return `cannot write ${html}.`;
  }
}

/** Runs a program in a Node of its own, so that it finds its arguments and streams as it always does. */
export async function runAudited(
  name: string,
  words: readonly string[],
  settings: AuditSettings,
): Promise<number> {
  const program = resolve(name);
  const complaint = complaintAbout(program, settings);
  if (complaint) {
    console.error(`quadrature-d01: ${complaint}`);
    return 2;
  }
  const child = spawn(
    process.execPath,
    ["--import", pathToFileURL(preloadFor(program)).href, program, ...words],
    {
      stdio: "inherit",
      env: { ...process.env, [SETTINGS_VARIABLE]: JSON.stringify(settings) },
    },
  );
  process.on("SIGTERM", () => child.kill());
  const [status, signal] = (await once(child, "exit")) as [number | null, NodeJS.Signals];
  return status ?? SIGNALLED + constants.signals[signal];
}

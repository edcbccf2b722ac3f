import { once } from "node:events";
import { lstatSync, writeFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { Misuse, note, Refusal } from "../common/refusal.js";
import { printable } from "../common/words.js";
import type { Callbacks } from "../scan/callbacks/callbacks.js";
import { Project } from "../scan/project.js";
import { Inventory } from "../scan/report.js";

/** JSON is written in pieces of about this size, so that it is never all in memory. */
const PIECE = 2 ** 16;

async function writeJson(inventory: Inventory, project: Project): Promise<void> {
  let [piece, separator] = ['{"calls": [', "\n"];
  for (const call of inventory.calls()) {
    piece += separator + JSON.stringify(call);
    separator = ",\n";
    if (piece.length < PIECE) continue;
    if (!process.stdout.write(piece)) await once(process.stdout, "drain");
    piece = "";
  }
  console.log(`${piece}\n], "unread": ${JSON.stringify(project.unread)}}`);
}

function writeText(inventory: Inventory, outcome?: string): void {
  const ports: string[] = [];
  for (const { file, line, port } of inventory.calls()) {
    if (port) ports.push(`// ${file}:${line}\n${port.text}`.split("\n").map(printable).join("\n"));
  }
  console.log([inventory.text, ...(outcome ? [outcome] : []), ...ports].join("\n\n").trimEnd());
}

/** How a port in the working folder imports a module. TypeScript wants the ending that the compiled file will have. */
function specifierOf(file: string): string {
  if (!/(?<!\.d)\.m?ts$/.test(file)) {
    throw new Misuse(
      `--callbacks needs the name of a new file that ends in .ts, but got "${file}".`,
    );
  }
  const path = relative(".", file).replaceAll(sep, "/").replace(/ts$/, "js");
  return path.startsWith("../") ? path : `./${path}`;
}

/** Returns whether there was anything to write. */
function writeModule(file: string, project: Project, callbacks: Callbacks): boolean {
  const sites = Array.from(project.sites(), ([, site]) =>
    site.language === "fortran" ? site : [],
  );
  const { text, conflicts } = callbacks.moduleFor(sites.flat());
  if (conflicts.length > 0) {
    throw new Refusal(
      `${conflicts.join(" ")} Give --callbacks the files of one program. Nothing was written.`,
    );
  }
  if (text === "") return false;
  try {
    writeFileSync(file, text, { flag: "wx" });
  } catch (thrown) {
    throw new Refusal(
      `${file} cannot be written (${(thrown as NodeJS.ErrnoException).code ?? ""}).`,
    );
  }
  return true;
}

const outcomeOf = (file: string, isWritten: boolean): string =>
  printable(
    isWritten
      ? `The callbacks are in ${file}.`
      : `No callback in Fortran was found to translate, so ${file} was not written.`,
  );

interface ScanOptions {
  readonly json: boolean;
  readonly port: boolean;
  readonly callbacks: string | undefined;
  readonly operands: readonly string[];
}

/** Returns the exit status. */
export async function scanCommand({
  json,
  port,
  callbacks: file,
  operands,
}: ScanOptions): Promise<number> {
  const module = file === undefined ? undefined : specifierOf(file);
  if (file !== undefined && lstatSync(file, { throwIfNoEntry: false })) {
    throw new Refusal(
      `${file} exists, and --callbacks overwrites no file. Remove it, or give another name.`,
    );
  }
  const ports = port || file !== undefined;
  const project = new Project(operands, ports);
  const callbacks = ports ? project.callbacks(module) : undefined;
  const inventory = new Inventory(project, callbacks);
  for (const { file: path, reason } of project.barren) {
    console.error(printable(`quadrature-d01: ${path} ${reason}.`));
  }
  // A path that is missing may hold a BLOCK DATA.
  if (file !== undefined && project.barren.length > 0) {
    throw new Refusal(`${file} was not written.`);
  }
  const isWritten =
    file !== undefined && callbacks !== undefined && writeModule(file, project, callbacks);
  const outcome = file === undefined ? undefined : outcomeOf(file, isWritten);
  if (json) await writeJson(inventory, project);
  else if (project.sources.size + project.unread.length > 0) writeText(inventory, outcome);
  if (json && outcome && !isWritten) note(outcome);
  return inventory.status;
}

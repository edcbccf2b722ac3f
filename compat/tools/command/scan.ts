import { once } from "node:events";
import { printable } from "../common/words.js";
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

function writeText(inventory: Inventory): void {
  const ports: string[] = [];
  for (const { file, line, port } of inventory.calls()) {
    if (port) ports.push(`// ${file}:${line}\n${port.text}`.split("\n").map(printable).join("\n"));
  }
  console.log([inventory.text, ...ports].join("\n\n").trimEnd());
}

interface ScanOptions {
  readonly json: boolean;
  readonly port: boolean;
  readonly operands: readonly string[];
}

/** Returns the exit status. */
export async function scanCommand({ json, port, operands }: ScanOptions): Promise<number> {
  const project = new Project(operands, port);
  const inventory = new Inventory(project, port);
  for (const { file, reason } of project.barren) {
    console.error(printable(`quadrature-d01: ${file} ${reason}.`));
  }
  if (json) await writeJson(inventory, project);
  else if (project.sources.size + project.unread.length > 0) writeText(inventory);
  return inventory.status;
}

// What a compiled program starts Node with. It is built into one CommonJS file that needs no other, which
// starts soonest, and which `library` can copy.

import { engineComplaint } from "../common/engine.js";
import { serveAsHelper } from "./helper-host.js";
import { serveInProcess } from "./in-process-host.js";

const complaint = engineComplaint();
const executable = process.argv.at(2);
if (complaint) {
  console.error(`quadrature-d01: ${complaint}`);
  process.exit(1);
} else if (executable === undefined) serveAsHelper();
else serveInProcess(executable);

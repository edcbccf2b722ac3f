// Runs one example, away from the page: once for what it prints, and once more, silently, to draw its
// integrands. So the drawing's own evaluations cannot change the output.
import { transform } from "sucrase";
import * as audit from "../../../build/compat/tools/audit/index.js";
import * as c from "../../../build/compat/c/index.js";
import * as fortran from "../../../build/compat/fortran/index.js";
import { watch } from "../../../build/compat/shared/problems/watch.js";
import * as toolbox from "../../../build/compat/toolbox/index.js";
import { figureOf } from "./figure.js";
import { Sketcher } from "./sketcher.js";

const MOST_LINES = 500;

const MODULES = {
  "quadrature-d01": fortran,
  "quadrature-d01/c": c,
  "quadrature-d01/toolbox": toolbox,
  "quadrature-d01/audit": audit,
};

function require(name) {
  if (name in MODULES) return MODULES[name];
  throw new Error(`Only ${Object.keys(MODULES).join(", ")} can be imported here.`);
}

function show(value) {
  if (typeof value !== "object" || value instanceof Error) return String(value);
  return JSON.stringify(value, (_, part) => (ArrayBuffer.isView(part) ? [...part] : part));
}

function printTo(print) {
  for (const name of ["log", "info", "warn", "error"]) {
    console[name] = (...values) => print(values.map(show).join(" "));
  }
}

onmessage = async ({ data: source }) => {
  let lines = 0;
  printTo((line) => {
    if (++lines <= MOST_LINES) postMessage({ line: lines < MOST_LINES ? line : "…" });
  });
  let run;
  try {
    const { code } = transform(source, { transforms: ["typescript", "imports"] });
    const program = new Function("require", "exports", `return (async () => {${code}\n})();`);
    run = () => program(require, {});
    await run();
  } catch (thrown) {
    postMessage({ line: String(thrown) });
  }
  printTo(() => {});
  watch.watcher = new Sketcher((sketch) => postMessage({ figure: figureOf(sketch) }));
  // A failure has been shown already, and what came before it is still worth drawing.
  await run?.().catch(() => {});
  postMessage({});
};

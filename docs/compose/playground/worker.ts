// Runs one example, away from the page: once for what it prints, and once more, silently, to draw its
// integrands. So the drawing's own evaluations cannot change the output.
import { transform } from "sucrase";
import * as audit from "../../../compat/tools/audit/index.js";
import * as c from "../../../compat/c/index.js";
import * as fortran from "../../../compat/fortran/index.js";
import { watch } from "../../../compat/shared/problems/watch.js";
import * as toolbox from "../../../compat/toolbox/index.js";
import { figureOf } from "./figure.js";
import { Sketcher } from "./sketcher.js";

/** A line of output or a figure. Neither means that the run has ended. */
export interface WorkerMessage {
  readonly line?: string;
  readonly figure?: string;
}

type Program = (load: typeof require, exports: object) => Promise<void>;

const MOST_LINES = 500;

const MODULES: Record<string, object> = {
  "quadrature-d01": fortran,
  "quadrature-d01/c": c,
  "quadrature-d01/toolbox": toolbox,
  "quadrature-d01/audit": audit,
};

function require(name: string): object {
  if (name in MODULES) return MODULES[name];
  throw new Error(`Only ${Object.keys(MODULES).join(", ")} can be imported here.`);
}

function show(value: unknown): string {
  if (value instanceof Error) return String(value);
  if (typeof value !== "object") return (value as number | undefined)?.toString() ?? "undefined";
  return JSON.stringify(value, (_, part: unknown) =>
    ArrayBuffer.isView(part) ? [...(part as Float64Array)] : part,
  );
}

function printTo(print: (line: string) => void): void {
  for (const name of ["log", "info", "warn", "error"] as const) {
    console[name] = (...values: unknown[]) => print(values.map(show).join(" "));
  }
}

onmessage = async ({ data: source }: MessageEvent<string>) => {
  let lines = 0;
  printTo((line) => {
    if (++lines <= MOST_LINES) postMessage({ line: lines < MOST_LINES ? line : "…" });
  });
  let run: (() => Promise<void>) | undefined;
  try {
    const { code } = transform(source, { transforms: ["typescript", "imports"] });
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- Running the reader's own code is the purpose.
    const program = new Function(
      "require",
      "exports",
      `return (async () => {${code}\n})();`,
    ) as Program;
    run = () => program(require, {});
    await run();
  } catch (thrown) {
    postMessage({ line: String(thrown) });
  }
  printTo(() => undefined);
  watch.watcher = new Sketcher((routine, sketch) =>
    postMessage({ figure: figureOf(routine, sketch) }),
  );
  // A failure has been shown already, and what came before it is still worth drawing.
  await run?.().catch(() => undefined);
  postMessage({});
};

// Runs one example, away from the page: once for what it prints, and once more, silently, to draw its
// integrands. So the drawing's own evaluations cannot change the output.
import { transform } from "sucrase";
import * as audit from "../../../compat/tools/audit/index.js";
import * as c from "../../../compat/c/index.js";
import * as fortran from "../../../compat/fortran/index.js";
import { watch } from "../../../compat/shared/problems/watch.js";
import * as intrinsics from "../../../compat/intrinsics/index.js";
import * as toolbox from "../../../compat/toolbox/index.js";
import { describeThrown, EXAMPLE_URL, show } from "./printing.js";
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
  "quadrature-d01/intrinsics": intrinsics,
  "quadrature-d01/audit": audit,
};

function require(name: string): object {
  if (name in MODULES) return MODULES[name];
  throw new Error(`Only ${Object.keys(MODULES).join(", ")} can be imported here.`);
}

function printTo(print: (line: string) => void): void {
  for (const name of ["log", "info", "warn", "error"] as const) {
    console[name] = (...values: unknown[]) => print(values.map((value) => show(value)).join(" "));
  }
}

/** The example's own timers, for which a run waits. */
const timers = new Set<unknown>();
const { setTimeout: later, clearTimeout: cancel } = globalThis;
Object.assign(globalThis, {
  setTimeout(action: (...values: unknown[]) => void, delay?: number, ...values: unknown[]) {
    const timer = later(() => (timers.delete(timer), action(...values)), delay);
    timers.add(timer);
    return timer;
  },
  clearTimeout(timer: number) {
    timers.delete(timer);
    cancel(timer);
  },
});

/** A rejection that nobody handles is reported only after some turns of the event loop. */
const SETTLING_MS = 20;

async function settle(): Promise<void> {
  for (let hadTimers = true; hadTimers;) {
    hadTimers = timers.size > 0;
    await new Promise((resolve) => later(resolve, SETTLING_MS));
    hadTimers ||= timers.size > 0;
  }
}

/** It keeps the numbers of the lines. */
function compiled(source: string): Program {
  const { code } = transform(source, { transforms: ["typescript", "imports"] });
  // Running the reader's own code is the purpose.
  return (0, eval)(
    `async (require, exports) => {${code}\n}\n//# sourceURL=${EXAMPLE_URL}`,
  ) as Program;
}

const fail = (thrown: unknown): void => console.error(describeThrown(thrown));
addEventListener("unhandledrejection", (event) => (event.preventDefault(), fail(event.reason)));
addEventListener("error", (event) => (event.preventDefault(), fail(event.error)));

onmessage = async ({ data: source }: MessageEvent<string>) => {
  let lines = 0;
  printTo((line) => {
    if (++lines <= MOST_LINES) postMessage({ line: lines < MOST_LINES ? line : "…" });
  });
  const run = async (): Promise<void> => compiled(source)(require, {});
  await run().catch(fail);
  await settle();
  printTo(() => undefined);
  watch.watcher = new Sketcher((figure) => postMessage({ figure }));
  // A failure has been shown already, and what came before it is still worth drawing.
  await run().catch(fail);
  postMessage({});
};

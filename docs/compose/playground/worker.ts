// Runs one example, away from the page, and then draws the points and values of that run.
import { watch } from "../../../compat/shared/problems/watch.js";
import { describeThrown, show } from "./printing.js";
import { runExample } from "./program.js";
import { Sketcher } from "./sketcher.js";

/** A line of output, or figures that replace any earlier ones. An empty message means that all is done. */
export interface WorkerMessage {
  readonly line?: string;
  readonly figures?: readonly string[];
  /** The example has ended, and only its figures are to come. */
  readonly isDrawing?: boolean;
}

const MOST_LINES = 500;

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

const fail = (thrown: unknown): void => console.error(describeThrown(thrown));
addEventListener("unhandledrejection", (event) => (event.preventDefault(), fail(event.reason)));
addEventListener("error", (event) => (event.preventDefault(), fail(event.error)));

onmessage = async ({ data: source }: MessageEvent<string>) => {
  let lines = 0;
  printTo((line) => {
    if (++lines <= MOST_LINES) postMessage({ line: lines < MOST_LINES ? line : "…" });
  });
  const sketcher = new Sketcher();
  watch.watcher = sketcher;
  await runExample(source).catch(fail);
  await settle();
  postMessage({ isDrawing: true });
  const mayAudit = source.includes("quadrature-d01/audit");
  // The first figures stay if an integrand does not return from a point that its run never took.
  postMessage({ figures: sketcher.figures(mayAudit, false) });
  watch.watcher = undefined;
  printTo(() => undefined);
  postMessage({ figures: sketcher.figures(mayAudit, true) });
  postMessage({});
};

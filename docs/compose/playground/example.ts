// An example that a reader can edit and run. The library and the editor are loaded when they are first wanted.

import { makeEditable } from "./editing.js";
import { button, element, load } from "./elements.js";
import type { WorkerMessage } from "./worker.js";

/** A run that takes longer is stopped, as an edit may have made it endless. */
const PATIENCE_SECONDS = 10;

let workerUrl: string | undefined;

/** @param place - Which of the page's examples it is. */
export function makeRunnable(code: Element, place: number): void {
  const block = code.parentElement as HTMLElement;
  const { frame, controls, text } = makeEditable(code, place, clear);
  const output = element("pre", { className: "output", role: "status", hidden: true });
  const plots = element("div", { className: "plots" });
  const box = element("div", { className: "playground" });
  let running: { worker: Worker; timer: ReturnType<typeof setTimeout> } | undefined;
  /** Counts the runs that were begun or ended, so that one which was still loading can tell that it is too late. */
  let turn = 0;

  function print(line: string): void {
    output.hidden = false;
    output.append(`${line}\n`);
  }

  function stop(farewell?: string): void {
    turn++;
    running?.worker.terminate();
    clearTimeout(running?.timer);
    running = undefined;
    box.ariaBusy = "false";
    stopButton.disabled = true;
    if (farewell) print(farewell);
  }

  function clear(): void {
    stop();
    output.hidden = true;
    for (const part of [output, plots]) part.replaceChildren();
  }

  async function run(): Promise<void> {
    clear();
    const own = turn;
    box.ariaBusy = "true";
    stopButton.disabled = false;
    const isLoaded = await load("runner.js");
    if (own !== turn) return;
    if (!isLoaded) return stop("The library could not be loaded. Press Run to try again.");
    workerUrl ??= URL.createObjectURL(
      new Blob([Reflect.get(window, "runnerSource") as string], { type: "text/javascript" }),
    );
    const worker = new Worker(workerUrl);
    running = {
      worker,
      timer: setTimeout(
        () => stop(`Stopped after ${PATIENCE_SECONDS} seconds.`),
        1000 * PATIENCE_SECONDS,
      ),
    };
    worker.onerror = ({ message }) => stop(message);
    worker.onmessage = ({ data: { line, figures, isDrawing } }: MessageEvent<WorkerMessage>) => {
      if (line !== undefined) print(line);
      else if (isDrawing && running) {
        clearTimeout(running.timer);
        running = { worker, timer: setTimeout(() => stop(), 1000 * PATIENCE_SECONDS) };
      } else if (figures) plots.innerHTML = figures.join("");
      else stop();
    };
    worker.postMessage(text());
  }

  const runOnKeys = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    void run();
  };
  frame.addEventListener("keydown", runOnKeys, true);
  // typedoc opens its search at a slash, unless the focus is in a field of a form.
  frame.addEventListener("keydown", (event) => event.stopPropagation());
  const runButton = Object.assign(
    button("Run", () => void run()),
    { title: "Ctrl+Enter" },
  );
  const stopButton = Object.assign(
    button("Stop", () => stop("Stopped.")),
    { disabled: true },
  );
  block.replaceWith(box);
  box.append(block, frame, element("div", {}, runButton, stopButton, ...controls), output, plots);
}

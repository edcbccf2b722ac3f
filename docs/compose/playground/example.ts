// An example that a reader can edit and run. The library and the editor are loaded when they are first wanted.

import type { Editor, OpenEditor } from "./editor.js";
import { element, load } from "./elements.js";
import type { WorkerMessage } from "./worker.js";

/** A run that takes longer is stopped, as an edit may have made it endless. */
const PATIENCE_SECONDS = 10;

let workerUrl: string | undefined;

export function makeRunnable(code: Element, block: HTMLElement): void {
  // The page is not yet shown, so innerText would drop the line breaks.
  const original = Array.from(code.childNodes, (node) =>
    node.nodeName === "BR" ? "\n" : node.textContent,
  )
    .join("")
    .trimEnd();
  const frame = element("div", { className: "editor" });
  const output = element("pre", { className: "output", role: "status", hidden: true });
  const plots = element("div", { className: "plots" });
  const box = element("div", { className: "playground" });
  let editor: Editor | undefined;
  let running: { worker: Worker; timer: ReturnType<typeof setTimeout> } | undefined;
  /** Counts the runs that were begun or ended, so that one which was still loading can tell that it is too late. */
  let turn = 0;

  function print(text: string): void {
    output.hidden = false;
    output.append(`${text}\n`);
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
    worker.onmessage = ({ data: { line, figure } }: MessageEvent<WorkerMessage>) => {
      if (line !== undefined) print(line);
      else if (figure) plots.insertAdjacentHTML("beforeend", figure);
      else stop();
    };
    worker.postMessage(editor?.text() ?? original);
  }

  async function editOrReset(): Promise<void> {
    const wasEditing = editor !== undefined;
    if (!wasEditing && !(await load("editor.js"))) {
      return print("The editor could not be loaded. Press Edit to try again.");
    }
    if (wasEditing) clear();
    editor?.close();
    editor = wasEditing
      ? undefined
      : (Reflect.get(window, "openEditor") as OpenEditor)(frame, original);
    block.hidden = !wasEditing;
    editButton.textContent = wasEditing ? "Edit" : "Reset";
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
  const runButton = element("button", { type: "button", title: "Ctrl+Enter", onclick: run }, "Run");
  const stopButton = element(
    "button",
    { type: "button", disabled: true, onclick: () => stop("Stopped.") },
    "Stop",
  );
  const editButton = element("button", { type: "button", onclick: editOrReset }, "Edit");
  block.replaceWith(box);
  box.append(block, frame, element("div", {}, runButton, stopButton, editButton), output, plots);
}

// The script of every page. It lets a reader edit and run each example, and opens the home page's sidebar.

import type { WorkerMessage } from "./worker.js";

/** A run that takes longer is stopped, as an edit may have made it endless. */
const PATIENCE_SECONDS = 10;

const RUNNER_URL = new URL("runner.js", (document.currentScript as HTMLScriptElement).src);

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** The library is loaded with the first run, so that a page that is only read stays light. */
let workerUrl: Promise<string> | undefined;
function loadWorker(): Promise<string> {
  return (workerUrl ??= new Promise((onload, onerror) =>
    document.head.append(element("script", { src: RUNNER_URL.href, onload, onerror })),
  ).then(() =>
    URL.createObjectURL(
      new Blob([Reflect.get(window, "runnerSource") as string], { type: "text/javascript" }),
    ),
  ));
}

function makeRunnable(code: Element, block: HTMLElement): void {
  // The page is not yet shown, so innerText would drop the line breaks.
  const original = Array.from(code.childNodes, (node) =>
    node.nodeName === "BR" ? "\n" : node.textContent,
  )
    .join("")
    .trimEnd();
  const editor = element("textarea", {
    value: original,
    spellcheck: false,
    wrap: "off",
    ariaLabel: "The example's code",
    hidden: true,
  });
  const output = element("pre", { className: "output", role: "status", hidden: true });
  const plots = element("div", { className: "plots" });
  const box = element("div", { className: "playground" });
  let stop = (): void => undefined;

  const print = (text: string): void => {
    output.append(`${text}\n`);
  };
  const fitEditor = (): number => (editor.rows = editor.value.split("\n").length + 1);

  async function run(): Promise<void> {
    box.ariaBusy = "true";
    const url = await loadWorker();
    stop();
    box.ariaBusy = "true";
    output.hidden = false;
    for (const part of [output, plots]) part.replaceChildren();
    const worker = new Worker(url);
    const timer = setTimeout(() => {
      print(`Stopped after ${PATIENCE_SECONDS} seconds.`);
      stop();
    }, 1000 * PATIENCE_SECONDS);
    stop = () => {
      clearTimeout(timer);
      worker.terminate();
      box.ariaBusy = "false";
    };
    worker.onerror = ({ message }) => print(message);
    worker.onmessage = ({ data: { line, figure } }: MessageEvent<WorkerMessage>) => {
      if (line !== undefined) print(line);
      else if (figure) plots.insertAdjacentHTML("beforeend", figure);
      else stop();
    };
    worker.postMessage(editor.value);
  }

  const edit = element("button", { type: "button" }, "Edit");
  edit.onclick = () => {
    [block.hidden, editor.hidden] = [editor.hidden, block.hidden];
    editor.value = original;
    edit.textContent = editor.hidden ? "Edit" : "Reset";
    fitEditor();
    editor.focus();
  };
  editor.oninput = fitEditor;
  editor.onkeydown = ({ key, ctrlKey, metaKey }) => {
    if (key === "Enter" && (ctrlKey || metaKey)) void run();
  };
  const buttons = element(
    "div",
    {},
    element("button", { type: "button", title: "Ctrl+Enter", onclick: run }, "Run"),
    edit,
  );
  block.replaceWith(box);
  box.append(block, editor, buttons, output, plots);
}

for (const code of document.querySelectorAll("pre > code.ts")) {
  // Threads need Node, and a file of their own.
  if (
    /"quadrature-d01(\/(c|toolbox|audit))?"/.test(code.textContent) &&
    !code.textContent.includes("/threads")
  ) {
    makeRunnable(code, code.parentElement as HTMLElement);
  }
}

// typedoc fills the sidebar later, and opens only the way to the present page.
if (document.documentElement.dataset.base === "./") {
  const sidebar = document.querySelector("#tsd-nav-container") as HTMLElement;
  new MutationObserver((_, observer) => {
    const first = sidebar.querySelector("details");
    if (!first) return;
    first.open = true;
    observer.disconnect();
  }).observe(sidebar, { childList: true });
}

// typedoc's own search must not see what is typed while ours loads, or it would answer last.
document.addEventListener(
  "input",
  (event) => {
    if ((event.target as Element).id === "tsd-search-input") event.stopPropagation();
  },
  true,
);

// The search is loaded when it is first wanted.
document.querySelector("#tsd-search-input")?.addEventListener(
  "focus",
  () => {
    document.head.append(element("script", { src: new URL("finder.js", RUNNER_URL).href }));
  },
  { once: true },
);

// The script of every page. It lets a reader edit and run each example, and opens the home page's sidebar.

import { load } from "./elements.js";
import { makeRunnable } from "./example.js";

for (const code of document.querySelectorAll("pre > code.ts")) {
  // Threads need Node, and a file of their own. So do the callbacks that `scan` writes.
  if (
    /"quadrature-d01(\/(c|toolbox|audit))?"/.test(code.textContent) &&
    !/\/threads|"\.\/callbacks\.js"/.test(code.textContent)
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

// On a phone, each cell of a table is shown with its column's heading.
for (const cell of document.querySelectorAll<HTMLTableCellElement>(".tsd-typography td")) {
  const heading = cell.closest("table")?.querySelectorAll("th")[cell.cellIndex]?.textContent;
  if (heading) cell.dataset.heading = heading;
}

/** The search is loaded when it is first wanted, and again at each key if that has failed. */
async function loadSearch(): Promise<void> {
  if (await load("finder.js")) return;
  (document.querySelector("#tsd-search-status") as HTMLElement).textContent =
    "The search could not be loaded. Type again to retry.";
}

document.querySelector("#tsd-search-input")?.addEventListener("focus", () => void loadSearch());
document.addEventListener(
  "input",
  (event) => {
    if ((event.target as Element).id !== "tsd-search-input") return;
    // typedoc's own search must not see what is typed while ours loads, or it would answer last.
    event.stopPropagation();
    void loadSearch();
  },
  true,
);

// The script of every page. It lets a reader edit and run each example, and readies the sidebar, the tables and the search.

import { makeRunnable } from "./example.js";
import { prepareSearch } from "./search-dialog.js";

// Threads need Node, and a file of their own. So do the callbacks that `scan` writes.
const canRun = ({ textContent }: Element): boolean =>
  /"quadrature-d01(\/(c|toolbox|audit))?"/.test(textContent) &&
  !/\/threads|"\.\/callbacks\.js"/.test(textContent);

[...document.querySelectorAll("pre > code.ts")].filter(canRun).forEach(makeRunnable);

// typedoc fills the site's menu later. It opens only the way to the present page, and scrolls as if the menu
// began at the top of the window.
const menu = document.querySelector(".site-menu") as HTMLElement;
new MutationObserver((_, observer) => {
  const first = menu.querySelector("details");
  if (!first) return;
  observer.disconnect();
  if (document.documentElement.dataset.base === "./") first.open = true;
  const current = menu.querySelector("#tsd-nav-container .current");
  if (!current) return;
  const offset = current.getBoundingClientRect().top - menu.getBoundingClientRect().top;
  menu.scrollTop += offset - menu.clientHeight / 2;
}).observe(menu, { childList: true, subtree: true });

// On a phone, each cell of a table is shown with its column's heading.
for (const cell of document.querySelectorAll<HTMLTableCellElement>(".tsd-typography td")) {
  const heading = cell.closest("table")?.querySelectorAll("th")[cell.cellIndex]?.textContent;
  if (heading) cell.dataset.heading = heading;
}

prepareSearch();

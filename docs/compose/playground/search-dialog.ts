// Keeps typedoc's own search away from its dialog, and loads ours when it is first wanted.
import { load } from "./elements.js";

const input = document.querySelector("#tsd-search-input") as HTMLInputElement;
const status = document.querySelector("#tsd-search-status") as HTMLElement;
const dialog = input.closest("dialog") as HTMLDialogElement;

let isLoaded = false;
/** Enter was pressed before the search had loaded, and nothing has been typed since. */
let isEnterWaiting = false;

/** After a failure, the next key tries again. */
async function loadSearch(): Promise<void> {
  if (isLoaded) return;
  status.textContent = "The search is loading.";
  isLoaded = await load("finder.js");
  if (!isLoaded) status.textContent = "The search could not be loaded. Type again to retry.";
  else if (isEnterWaiting) input.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
  isEnterWaiting = false;
}

function holdBack(event: Event): void {
  if (isLoaded || event.target !== input) return;
  const isKey = event instanceof KeyboardEvent;
  if (isKey && event.key !== "Enter") return;
  // typedoc's own search must not see what is typed while ours loads, or it would answer last.
  event.stopPropagation();
  isEnterWaiting = isKey;
  void loadSearch();
}

export function prepareSearch(): void {
  // typedoc's limit would cut a pasted message short of its routine and its code.
  input.removeAttribute("maxlength");
  input.addEventListener("focus", () => void loadSearch());
  for (const type of ["input", "keydown"]) document.addEventListener(type, holdBack, true);
  for (const type of ["cancel", "close"]) {
    dialog.addEventListener(type, () => (isEnterWaiting = false));
  }
  dialog.addEventListener("click", ({ target, ctrlKey, metaKey, shiftKey }) => {
    if (!(target as Element).closest("a") || ctrlKey || metaKey || shiftKey) return;
    // As at Escape, typedoc then closes the dialog, removes its overlay and lets the page scroll again.
    dialog.dispatchEvent(new Event("cancel"));
  });
}

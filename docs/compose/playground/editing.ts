// The text of an example: the page's own or the reader's edit, with the buttons that change between them.
import type { Editor, OpenEditor } from "./editor.js";
import { button, element, load } from "./elements.js";
import { StoredEdit } from "./stored-edit.js";

export interface Editing {
  /** It holds the editor, and is shown in place of the page's own block. */
  readonly frame: HTMLElement;
  readonly controls: readonly HTMLElement[];
  /** The text that the reader sees. */
  readonly text: () => string;
}

const NOTES = {
  saved: "Edited. This browser keeps your edit.",
  unsaved:
    "Edited, but not saved: the browser's storage is full or turned off. Copy your edit before you leave.",
  noEditor: "The editor could not be loaded. Press Edit to try again.",
};

// The page is not yet shown, so innerText would drop the line breaks.
const textOf = (code: Element): string =>
  Array.from(code.childNodes, (node) => (node.nodeName === "BR" ? "\n" : node.textContent))
    .join("")
    .trimEnd();

/**
 * @param place - Which of the page's examples it is.
 * @param onReplace - Is called when the text is replaced as a whole, so that any output is out of date.
 */
export function makeEditable(code: Element, place: number, onReplace: () => void): Editing {
  const block = code.parentElement as HTMLElement;
  const original = textOf(code);
  const stored = new StoredEdit(place, showReplacement);
  const isEdited = (): boolean => stored.edit?.isReset === false;
  const text = (): string => (stored.edit?.isReset === false ? stored.edit.text : original);
  let editor: Editor | undefined;
  let isOpen = false;
  let hasFailedToLoad = false;

  /** It shows an edit until the editor has come. */
  const standIn = element("pre", {});
  const frame = element("div", { className: "editor" }, standIn);
  const note = element("span", { className: "note", ariaLive: "polite" });
  const editButton = button("Edit", () => void open().then(() => editor?.focus()));
  const resetButton = button("Reset", () => setReset(true));
  const undoButton = button("Undo reset", () => setReset(false));

  function render(): void {
    frame.hidden = !(isEdited() || (isOpen && editor));
    block.hidden = !frame.hidden;
    resetButton.hidden = frame.hidden;
    editButton.hidden = isOpen;
    undoButton.hidden = !stored.edit?.isReset;
    if (editor) editor.setText(text());
    else standIn.textContent = text();
    const words = [
      ...(isEdited() ? [stored.isUnsaved ? NOTES.unsaved : NOTES.saved] : []),
      ...(hasFailedToLoad ? [NOTES.noEditor] : []),
    ].join(" ");
    // A screen reader would repeat the note at every key.
    if (note.textContent !== words) note.textContent = words;
    note.classList.toggle("urgent", isEdited() && stored.isUnsaved);
    frame.classList.toggle("edited", isEdited());
  }

  function noteEdit(text: string): void {
    stored.set(text === original ? undefined : { text, isReset: false });
    render();
  }

  async function open(): Promise<void> {
    isOpen = true;
    hasFailedToLoad = !(await load("editor.js"));
    if (hasFailedToLoad) isOpen = false;
    else {
      standIn.remove();
      editor ??= (Reflect.get(window, "openEditor") as OpenEditor)(frame, text(), noteEdit);
    }
    render();
  }

  function show(): void {
    isOpen = isEdited();
    render();
    if (isOpen) void open();
  }

  function showReplacement(): void {
    onReplace();
    show();
  }

  function setReset(isReset: boolean): void {
    if (stored.edit) stored.set({ ...stored.edit, isReset });
    showReplacement();
    // The button that was pressed has gone.
    [undoButton, resetButton, editButton].find(({ hidden }) => !hidden)?.focus();
  }

  show();
  return { frame, controls: [editButton, resetButton, undoButton, note], text };
}

// The editor of an example. It is loaded only when someone starts to edit, or comes back to an edit.
import { javascript } from "@codemirror/lang-javascript";
import { basicSetup, EditorView } from "codemirror";

export interface Editor {
  /** Replaces the text, in a step that the editor's own Undo takes back. */
  readonly setText: (text: string) => void;
  readonly focus: () => void;
}

/** @param onEdit - Is told of each change that the reader makes. */
export type OpenEditor = (
  parent: HTMLElement,
  text: string,
  onEdit: (text: string) => void,
) => Editor;

const REPLACEMENT = "replacement";

const openEditor: OpenEditor = (parent, doc, onEdit) => {
  const label = EditorView.contentAttributes.of({ "aria-label": "The example's code" });
  const listener = EditorView.updateListener.of(({ transactions, state }) => {
    if (transactions.some((step) => step.docChanged && !step.isUserEvent(REPLACEMENT))) {
      onEdit(state.doc.toString());
    }
  });
  const view = new EditorView({
    doc,
    parent,
    extensions: [basicSetup, javascript({ typescript: true }), label, listener],
  });
  return {
    setText(insert) {
      const { doc } = view.state;
      if (insert === doc.toString()) return;
      view.dispatch({ changes: { from: 0, to: doc.length, insert }, userEvent: REPLACEMENT });
    },
    focus: () => view.focus(),
  };
};

Object.assign(window, { openEditor });

// The editor of an example. It is loaded only when someone starts to edit.
import { javascript } from "@codemirror/lang-javascript";
import { basicSetup, EditorView } from "codemirror";

export interface Editor {
  readonly text: () => string;
  readonly close: () => void;
}

export type OpenEditor = (parent: HTMLElement, text: string) => Editor;

const openEditor: OpenEditor = (parent, doc) => {
  const label = EditorView.contentAttributes.of({ "aria-label": "The example's code" });
  const view = new EditorView({
    doc,
    parent,
    extensions: [basicSetup, javascript({ typescript: true }), label],
  });
  view.focus();
  return { text: () => view.state.doc.toString(), close: () => view.destroy() };
};

Object.assign(window, { openEditor });

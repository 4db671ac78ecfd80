import { javascript } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import { EditorState } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { minimalSetup } from "codemirror";

/** A TypeScript editor inside `parent`. Its colours are in playground.css, for light and dark. */
export function createEditor(parent, { onRun, onType }) {
  const run = () => {
    onRun();
    return true;
  };
  const extensions = [
    keymap.of([{ key: "Mod-Enter", run }]),
    minimalSetup,
    lineNumbers(),
    javascript({ typescript: true }),
    syntaxHighlighting(classHighlighter),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ "aria-label": "Code" }),
    EditorView.updateListener.of(({ docChanged }) => docChanged && onType(read())),
  ];
  const view = new EditorView({ parent });
  const read = () => view.state.doc.toString();
  return {
    read,
    // A new state is no change to report, and Undo cannot bring the last code into this one.
    write: (doc) => view.setState(EditorState.create({ doc, extensions })),
    destroy: () => view.destroy(),
  };
}

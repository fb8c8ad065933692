import { javascript } from '@codemirror/lang-javascript';
import { PostgreSQL } from '@codemirror/lang-sql';
import { syntaxHighlighting } from '@codemirror/language';
import { setDiagnostics } from '@codemirror/lint';
import { EditorState, Prec } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import type { Failure } from './messages.js';

// Tokens get classes, so that the style sheet can colour them for light and dark.
const highlighting = syntaxHighlighting(classHighlighter);

export function sqlEditor(parent: Element, actions: { onEdit(): void; onRun(): void }): EditorView {
  const run = (): boolean => {
    actions.onRun();
    return true;
  };
  return new EditorView({
    parent,
    extensions: [
      basicSetup,
      highlighting,
      // The language alone: completing keywords would turn a name into one at each Enter.
      PostgreSQL.language,
      Prec.highest(keymap.of([{ key: 'Mod-Enter', run }])),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'SQL' }),
      // A dropped file is the page's to load, not text to insert.
      EditorView.domEventHandlers({ drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length) }),
      EditorView.updateListener.of(({ docChanged }) => docChanged && actions.onEdit()),
    ],
  });
}

export function javascriptViewer(parent: Element): EditorView {
  return new EditorView({
    parent,
    extensions: [
      highlighting,
      javascript(),
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ 'aria-label': 'Generated JavaScript' }),
    ],
  });
}

export function setText(view: EditorView, text: string): void {
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
}

/** Underlines the word at which the SQL failed, or with no failure clears the mark. */
export function markFailure(view: EditorView, failure?: Failure): void {
  const { state } = view;
  if (failure?.at === undefined) return view.dispatch(setDiagnostics(state, []));
  const from = Math.min(failure.at, state.doc.length);
  const to = state.wordAt(from)?.to ?? Math.min(from + 1, state.doc.length);
  view.dispatch(setDiagnostics(state, [{ from, to, severity: 'error', message: failure.message }]));
}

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
      javascript({ typescript: true }),
      EditorState.readOnly.of(true),
      EditorView.contentAttributes.of({ 'aria-label': 'Generated JavaScript' }),
    ],
  });
}

export function setText(view: EditorView, text: string): void {
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
}

/** Underlines where the SQL failed, or with no span clears the mark. */
export function markFailure(view: EditorView, failure?: Failure): void {
  const marks = failure?.span ? [{ ...failure.span, severity: 'error' as const, message: failure.message }] : [];
  view.dispatch(setDiagnostics(view.state, marks));
}

/** Scrolls the editor, and leaves the page where it is. */
export function reveal(view: EditorView, at: number): void {
  const { top } = view.lineBlockAt(Math.min(at, view.state.doc.length));
  view.scrollDOM.scrollTop = top - view.defaultLineHeight;
}

/** Columns count characters from 1, as the command's do. */
export function describePlace({ state }: EditorView, at: number): string {
  const { number, from, text } = state.doc.lineAt(at);
  return `line ${number}, column ${Array.from(text.slice(0, at - from)).length + 1}`;
}

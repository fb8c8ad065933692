import { byId, element } from './dom.js';
import { markFailure, setText, sqlEditor } from './editors.js';
import { EXAMPLES } from './examples/index.js';
import { acceptFiles, Files } from './files.js';
import type { Reply } from './messages.js';
import { showCompiled, showFailure, showRows, summaryOf } from './panes.js';
import { Runner } from './runner.js';

type State = 'running' | 'done' | 'failed' | 'stopped';

const TYPING_PAUSE_MS = 500;

const runner = new Runner(onReply);
const files = new Files(run);
const editor = sqlEditor(byId('editor'), { onEdit: runAfterPause, onRun: run });
const examples = byId<HTMLSelectElement>('examples');
let pause: number | undefined;
/** Whether the plans on show are those of the latest run. */
let hasCompiled = false;

function setState(state: State, status: string): void {
  document.body.dataset.state = state;
  byId('status').textContent = status;
  byId<HTMLButtonElement>('stop').disabled = state !== 'running';
  if (state !== 'running' && !hasCompiled) showCompiled({});
}

function run(): void {
  clearTimeout(pause);
  hasCompiled = false;
  markFailure(editor);
  byId('notices').replaceChildren();
  setState('running', 'running');
  runner.run({ sql: editor.state.doc.toString(), files: files.list });
}

function runAfterPause(): void {
  clearTimeout(pause);
  pause = window.setTimeout(run, TYPING_PAUSE_MS);
}

function stop(): void {
  clearTimeout(pause);
  runner.stop();
  byId('result').replaceChildren();
  setState('stopped', 'stopped');
}

function onReply(reply: Reply): void {
  switch (reply.kind) {
    case 'notice':
      return byId('notices').append(element('li', '', reply.message));
    case 'compiled':
      hasCompiled = true;
      return showCompiled(reply);
    case 'rows':
      showRows(reply);
      return setState('done', summaryOf(reply));
    case 'failure':
      showFailure(reply);
      markFailure(editor, reply);
      return setState('failed', 'failed');
  }
}

function replaceSql(sql: string): void {
  setText(editor, sql);
  run();
}

/** A SQL file goes into the editor. Any other becomes a table, which is shown unless the SQL already reads it. */
async function openFiles(opened: File[]): Promise<void> {
  const script = opened.findLast(({ name }) => /\.sql$/i.test(name));
  const table = opened.flatMap((file) => (/\.sql$/i.test(file.name) ? [] : files.add(file))).at(-1);
  const readsTable = new RegExp(`\\b(from|join)\\s+"?${table}(?![\\p{L}\\p{N}_])`, 'iu');
  if (!script && (table === undefined || readsTable.test(editor.state.doc.toString()))) return run();
  examples.value = '';
  replaceSql(script ? await script.text() : `SELECT * FROM "${table}";\n`);
}

examples.append(...EXAMPLES.map(({ title }, i) => new Option(title, String(i), false, i === 0)));
examples.addEventListener('change', () => replaceSql(EXAMPLES[Number(examples.value)].sql));
byId('run').addEventListener('click', run);
byId('stop').addEventListener('click', stop);
acceptFiles((opened) => void openFiles(opened));
replaceSql(EXAMPLES[0].sql);

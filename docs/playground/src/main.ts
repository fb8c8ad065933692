import { button, byId, copyText, download, element } from './dom.js';
import { acceptFiles } from './drop.js';
import { describePlace, markFailure, reveal, setText, sqlEditor } from './editors.js';
import { EXAMPLES } from './examples/index.js';
import { Files } from './files.js';
import { fragmentOf, workOfFragment } from './link.js';
import type { Failure, Outcome, Progress, RowsFormat, Script, Work } from './messages.js';
import { clearModule, showModuleOf, stopCompiling } from './module-pane.js';
import { announce, duration, showFailure, showPlans, showRows, summaryOf } from './panes.js';
import { Parameters } from './parameters.js';
import { Runner } from './runner.js';
import { Saved } from './saved.js';

/** `working` is on more about the rows that are shown: their times, or a file of them. */
type State = 'running' | 'working' | 'done' | 'failed' | 'stopped';

const TYPING_PAUSE_MS = 500;
const LONGEST_TITLE = 70;

const runner = new Runner(onReply);
const files = new Files(run);
const parameters = new Parameters(onEdit);
const editor = sqlEditor(byId('editor'), { onEdit, onRun: run });
const saved = new Saved(({ sql }) => sql.trim() !== '' && !EXAMPLES.some((example) => example.sql === sql));
const examples = byId<HTMLSelectElement>('examples');
const earlier = byId<HTMLSelectElement>('earlier');
let pause: number | undefined;
/** What was last run, which the editor may be ahead of. */
let script: Script;
/** Whether that run began by itself, in a pause of typing. */
let isTyping = false;
let summary = '';
/** While the query is timed without rewrites: its time with them, and when it began again. */
let timing: { withRewrites: number; since: number } | undefined;

const currentWork = (): Work => ({ sql: editor.state.doc.toString(), parameters: parameters.values });

function setState(state: State, status: string = state): void {
  document.body.dataset.state = state;
  byId('status').textContent = status;
  byId<HTMLButtonElement>('stop').disabled = state !== 'running' && state !== 'working';
  const hasRows = state === 'done' && document.querySelector('#result th') !== null;
  for (const id of ['time', 'csv', 'json']) byId<HTMLButtonElement>(id).disabled = !hasRows;
}

function save(replaced?: Work): void {
  if (!saved.save(currentWork(), replaced)) announce('The browser would not store this query. Copy a link to keep it.');
  const titles = saved.contents.earlier.map(({ sql }) => sql.trim().slice(0, LONGEST_TITLE));
  earlier.replaceChildren(new Option('Earlier', ''), ...titles.map((title, i) => new Option(title, String(i))));
  earlier.disabled = titles.length === 0;
}

function onEdit(): void {
  save();
  const { sql } = currentWork();
  examples.selectedIndex = EXAMPLES.findIndex((example) => example.sql === sql) + 1;
  // A link in the address bar no longer says what the editor does.
  if (location.hash) history.replaceState(null, '', location.pathname + location.search);
  clearTimeout(pause);
  pause = window.setTimeout(() => {
    run();
    isTyping = true;
  }, TYPING_PAUSE_MS);
}

function run(): void {
  clearTimeout(pause);
  [isTyping, timing] = [false, undefined];
  markFailure(editor);
  showPlans({});
  clearModule();
  for (const id of ['notices', 'times']) byId(id).replaceChildren();
  setState('running');
  script = { ...currentWork(), files: files.list };
  runner.run({ kind: 'run', ...script });
}

function time(): void {
  setState('working', 'timing');
  byId('times').replaceChildren();
  runner.run({ kind: 'time', ...script });
}

function downloadRows(format: RowsFormat): void {
  setState('working', 'writing a file');
  runner.run({ kind: 'download', format, ...script });
}

function showTimes(without: string): void {
  if (timing) byId('times').textContent = `Rewrites on: ${duration(timing.withRewrites)}. Off: ${without}.`;
}

function stop(): void {
  clearTimeout(pause);
  runner.stop();
  stopCompiling();
  if (timing) showTimes(`stopped after ${duration(performance.now() - timing.since)}`);
  timing = undefined;
  if (document.body.dataset.state === 'working') return setState('done', summary);
  byId('result').replaceChildren();
  setState('stopped');
}

function fail(failure: Failure): void {
  if (document.body.dataset.state === 'working') {
    showTimes('failed');
    timing = undefined;
    announce(failure.message);
    return setState('done', summary);
  }
  setState('failed');
  if (!failure.span || script.sql !== currentWork().sql) return showFailure(failure);
  const { from } = failure.span;
  const goThere = (): void => {
    editor.dispatch({ selection: { anchor: Math.min(from, editor.state.doc.length) }, scrollIntoView: true });
    editor.focus();
  };
  showFailure(failure, button(describePlace(editor, from), goThere));
  markFailure(editor, failure);
  // Scrolling would take away the line that is being typed.
  if (!isTyping) reveal(editor, from);
}

function onReply(reply: Progress | Outcome): void {
  switch (reply.kind) {
    case 'notice':
      return byId('notices').append(element('li', '', reply.message));
    case 'tables':
      return files.show(reply.tables);
    case 'parameters':
      return parameters.show(reply.parameters);
    case 'plans':
      showPlans(reply);
      return showModuleOf(script.sql, reply.inferred);
    case 'rows':
      showRows(reply);
      return setState('done', (summary = summaryOf(reply)));
    case 'timeWithRewrites':
      timing = { withRewrites: reply.milliseconds, since: performance.now() };
      return showTimes('still running');
    case 'timeWithoutRewrites':
      showTimes(duration(reply.milliseconds));
      timing = undefined;
      return setState('done', summary);
    case 'file':
      download(reply.name, reply.contents);
      return setState('done', summary);
    case 'failure':
      return fail(reply);
  }
}

/** What the editor held goes among the earlier queries. */
function replaceWork(work: Work): void {
  const replaced = currentWork();
  parameters.values = work.parameters;
  setText(editor, work.sql);
  save(replaced.sql === work.sql ? undefined : replaced);
  run();
}

const replaceSql = (sql: string): void => replaceWork({ sql, parameters: {} });

/** A SQL file goes into the editor. Any other becomes a table, which is shown unless the SQL already reads it. */
async function openFiles(opened: File[]): Promise<void> {
  setState('running');
  const messages: string[] = [];
  let table: string | undefined;
  let hasScript = false;
  for (const file of opened) {
    try {
      if (/\.sql$/i.test(file.name)) {
        replaceSql(await file.text());
        hasScript = true;
      } else {
        const added = await files.add(file);
        messages.push(added.message);
        table = added.table;
      }
    } catch {
      messages.push(`${file.name} could not be opened. It may be a folder, or too large for the browser.`);
    }
  }
  announce(...messages);
  const readsTable = new RegExp(`\\b(from|join)\\s+"?${table}(?![\\p{L}\\p{N}_])`, 'iu');
  if (hasScript || table === undefined || readsTable.test(currentWork().sql)) run();
  else replaceSql(`SELECT * FROM "${table}";\n`);
}

async function share(): Promise<void> {
  history.replaceState(null, '', fragmentOf(currentWork()));
  const where = (await copyText(location.href)) ? 'is copied' : 'is in the address bar';
  announce(`The link ${where}. It holds the SQL and its parameters, but no files.`);
}

function openLink(): void {
  if (!location.hash) return;
  const work = workOfFragment(location.hash);
  if (work) replaceWork(work);
  else announce('This link cannot be read. It may be cut short, or from a later playground.');
}

function start(): void {
  const work = saved.contents.current ?? { sql: EXAMPLES[0].sql, parameters: {} };
  const { hash } = location;
  replaceWork(work);
  if (hash) history.replaceState(null, '', hash);
  openLink();
}

examples.append(...EXAMPLES.map(({ title }, i) => new Option(title, String(i))));
examples.addEventListener('change', () => replaceSql(EXAMPLES[Number(examples.value)].sql));
earlier.addEventListener('change', () => replaceWork(saved.contents.earlier[Number(earlier.value)]));
byId('run').addEventListener('click', run);
byId('stop').addEventListener('click', stop);
byId('time').addEventListener('click', time);
byId('share').addEventListener('click', () => void share());
byId('message').addEventListener('click', () => announce());
for (const format of ['csv', 'json'] as const) byId(format).addEventListener('click', () => downloadRows(format));
addEventListener('hashchange', openLink);
acceptFiles((opened) => void openFiles(opened));
start();

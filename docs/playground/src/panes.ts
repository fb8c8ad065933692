// Shows what the worker sends.
import { byId, element } from './dom.js';
import { javascriptViewer, setText } from './editors.js';
import type { Compiled, Failure, Rows } from './messages.js';

const NUMBER_TYPES = ['smallint', 'integer', 'bigint', 'real', 'double precision', 'numeric'];
const LONGEST_CELL = 2000;

const viewer = javascriptViewer(byId('source'));

function kilobytes(bytes: number): string {
  return `${(bytes / 1000).toFixed(1)} KB`;
}

async function showSize(source: string): Promise<void> {
  const blob = new Blob([source]);
  const gzipped = await new Response(blob.stream().pipeThrough(new CompressionStream('gzip'))).blob();
  if (source !== viewer.state.doc.toString()) return;
  byId('size').textContent =
    source && `${kilobytes(blob.size)}, ${kilobytes(gzipped.size)} gzipped, without the runtime`;
}

export function showCompiled({ planBefore = '', planAfter = '', rules = [], source = '' }: Partial<Compiled>): void {
  byId('plan-before').textContent = planBefore;
  byId('plan-after').textContent = planAfter;
  byId('rules').replaceChildren(...rules.map((rule) => element('li', '', rule)));
  setText(viewer, source);
  void showSize(source);
}

function cell(value: string | null, type: string): HTMLElement {
  const alignment = NUMBER_TYPES.includes(type) ? 'number' : '';
  if (value === null) return element('td', `null ${alignment}`, 'NULL');
  return element('td', alignment, value.length > LONGEST_CELL ? `${value.slice(0, LONGEST_CELL)}…` : value);
}

export function showRows({ fields, rows }: Rows): void {
  const titles = fields.map(({ name, type }) =>
    element('th', NUMBER_TYPES.includes(type) ? 'number' : '', name, element('small', '', type)),
  );
  const lines = rows.map((row) => element('tr', '', ...row.map((value, i) => cell(value, fields[i].type))));
  byId('result').replaceChildren(
    element('table', '', element('thead', '', element('tr', '', ...titles)), element('tbody', '', ...lines)),
  );
}

export function summaryOf({ command, fields, rows, hasMore, milliseconds }: Rows): string {
  if (fields.length === 0) return command;
  const count = `${rows.length.toLocaleString('en-US')} ${rows.length === 1 ? 'row' : 'rows'}`;
  return `${hasMore ? 'the first ' : ''}${count} in ${milliseconds.toFixed(1)} ms`;
}

export function showFailure({ code, message, detail, hint }: Failure): void {
  const lines = [code ? `${code}: ${message}` : message, detail, hint];
  const box = element('div', 'failure', ...lines.flatMap((line) => (line ? element('p', '', line) : [])));
  box.setAttribute('role', 'alert');
  byId('result').replaceChildren(box);
}

// Shows what the worker sends.
import { byId, element } from './dom.js';
import type { Failure, Plans, Rows } from './messages.js';

const NUMBER_TYPES = ['smallint', 'integer', 'bigint', 'real', 'double precision', 'numeric'];
const LONGEST_CELL = 2000;

export function showPlans({ planBefore = '', planAfter = '', rules = [] }: Partial<Plans>): void {
  byId('plan-before').textContent = planBefore;
  byId('plan-after').textContent = planAfter;
  byId('rules').replaceChildren(...rules.map((rule) => element('li', '', rule)));
}

/** Tells of something that the page has done, in the bar under the buttons. */
export function announce(...lines: string[]): void {
  byId('message').textContent = lines.join('\n');
}

export function duration(milliseconds: number): string {
  return milliseconds < 1000 ? `${milliseconds.toFixed(1)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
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
  return `${hasMore ? 'the first ' : ''}${count} in ${duration(milliseconds)}`;
}

export function failureBox({ code, message, detail, hint }: Failure): HTMLElement {
  const lines = [code ? `${code}: ${message}` : message, detail, hint];
  return element('div', 'failure', ...lines.flatMap((line) => (line ? element('p', '', line) : [])));
}

export function showFailure(failure: Failure, ...place: HTMLElement[]): void {
  const box = failureBox(failure);
  box.append(...place);
  box.setAttribute('role', 'alert');
  byId('result').replaceChildren(box);
}

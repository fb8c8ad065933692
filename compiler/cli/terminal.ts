// What only a terminal gets: colour and a progress line.
import { isatty } from 'node:tty';
import { CELL, cells, locked } from './monitor-cells.js';

export const STDOUT = 1;
export const STDERR = 2;

const STYLES = { bold: 1, dim: 2, red: 31 };

export type Paint = (style: keyof typeof STYLES, text: string) => string;

export const unpainted: Paint = (_, text) => text;

export function painterFor(descriptor: number): Paint {
  if (!isatty(descriptor) || process.env.NO_COLOR || process.env.TERM === 'dumb') return unpainted;
  return (style, text) => `\x1b[${STYLES[style]}m${text}\x1b[0m`;
}

/** A file's contents must not be able to move the cursor or change the colours. */
export function printable(text: string): string {
  return text.replace(/\r\n|\p{Cc}/gu, (control) => {
    if (control === '\t') return ' ';
    return control.endsWith('\n') ? '↵' : `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`;
  });
}

const QUIET_MS = 500;
const REDRAW_MS = 100;

let nextDraw: number | undefined;

export function canShowProgress(): boolean {
  return isatty(STDERR) && process.env.TERM !== 'dumb';
}

export function showProgress(describe: () => string): void {
  nextDraw ??= performance.now() + QUIET_MS;
  if (performance.now() < nextDraw) return;
  nextDraw = performance.now() + REDRAW_MS;
  if (!canShowProgress()) return;
  const room = (process.stderr.columns || 80) - 1;
  locked(cells, () => {
    process.stderr.write(`\r${printable(describe()).slice(-room)}\x1b[K`);
    cells[CELL.isDrawn] = 1;
    cells[CELL.uses]++;
  });
}

/** Before anything else is written to the terminal. `leavesLineOpen` says that it will not end in a line break. */
export function clearProgress(leavesLineOpen = false): void {
  locked(cells, () => {
    if (cells[CELL.isDrawn]) process.stderr.write('\r\x1b[K');
    cells[CELL.isDrawn] = 0;
    cells[CELL.isMidLine] = Number(leavesLineOpen);
    cells[CELL.uses]++;
  });
  nextDraw = undefined;
}

/** Writes a line or more to standard error. */
export function tell(message: string): void {
  clearProgress();
  console.error(message);
}

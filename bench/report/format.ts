import type { Timing } from '../timing.js';

/** Three significant digits, and never an exponent. */
export function figure(value: number): string {
  return value >= 1000 ? Math.round(value).toLocaleString('en-US') : String(Number(value.toPrecision(3)));
}

export function times(ratio: number | undefined): string {
  if (ratio === undefined) return '';
  return `${figure(ratio < 1 ? Number(ratio.toPrecision(2)) : ratio)}×`;
}

export function bytes(count: number): string {
  return count < 1e6 ? `${figure(count / 1e3)} KB` : `${figure(count / 1e6)} MB`;
}

/** The median, with the range of the rounds or, of one round, half the interquartile range. */
export function timing({ medianMs, spread, runs, medians = [] }: Timing & { medians?: number[] }): string {
  if (medians.length > 1)
    return `${figure(medianMs)} (${figure(Math.min(...medians))}–${figure(Math.max(...medians))})`;
  return figure(medianMs) + (runs > 1 ? ` ±${Math.round(spread * 50)}%` : '');
}

/** Markdown, aligned so that it reads in a terminal too. The first `textColumns` columns are set to the left. */
export function table(header: string[], rows: string[][], textColumns = 1): string {
  const widths = header.map((title, i) => Math.max(3, title.length, ...rows.map((row) => row[i].length)));
  const pad = (cell: string, i: number): string =>
    i < textColumns ? cell.padEnd(widths[i]) : cell.padStart(widths[i]);
  const rule = widths.map((width, i) => (i < textColumns ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`));
  return [header, rule, ...rows].map((cells) => `| ${cells.map(pad).join(' | ')} |`).join('\n');
}

import { baseOf } from '../../types/index.js';
import { printable, unpainted } from '../terminal.js';
import { widthOf } from '../width.js';
import type { Format, TextRow } from './format.js';

/** So many rows are measured before any is shown. Columns only grow after that, so any result fits in memory. */
const PAGE_ROWS = 10_000;

export const table: Format = (fields, { paint }) => {
  const names = fields.map(({ name }) => printable(name));
  const alignsRight = fields.map(({ type }) => baseOf(type).category === 'numeric');
  const widths = names.map(widthOf);
  // Without colour, the word could not be told from a value.
  const nullText = paint === unpainted ? '' : 'NULL';
  let page: TextRow[] = [];
  let count = 0;
  let hasHeader = false;

  function line(cells: TextRow, isHeader = false): string {
    const padded = cells.map((cell, i) => {
      const padding = ' '.repeat(widths[i] - widthOf(cell ?? nullText));
      const shown = cell === null ? paint('dim', nullText) : isHeader ? paint('bold', cell) : cell;
      return alignsRight[i] ? padding + shown : shown + padding;
    });
    return `${` ${padded.join(paint('dim', ' | '))}`.trimEnd()}\n`;
  }

  function flush(): string {
    const rule = paint('dim', widths.map((width) => '-'.repeat(width + 2)).join('+'));
    const text = (hasHeader ? '' : `${line(names, true)}${rule}\n`) + page.map((row) => line(row)).join('');
    hasHeader = true;
    page = [];
    return text;
  }

  return {
    add(_, rows) {
      for (const row of rows()) {
        const cells = row.map((cell) => cell && printable(cell));
        cells.forEach((cell, i) => (widths[i] = Math.max(widths[i], widthOf(cell ?? nullText))));
        page.push(cells);
        count++;
      }
      return page.length >= PAGE_ROWS ? flush() : '';
    },
    end: () => `${flush()}${paint('dim', `(${count} ${count === 1 ? 'row' : 'rows'})`)}\n`,
  };
};

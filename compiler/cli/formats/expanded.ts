// What \x shows at the prompt: each value on a line of its own.
import { printable } from '../terminal.js';
import { widthOf } from '../width.js';
import type { Format } from './format.js';

export const expanded: Format = (fields, { paint }) => {
  const names = fields.map(({ name }) => printable(name));
  const width = Math.max(0, ...names.map(widthOf));
  const labels = names.map((name) => name + ' '.repeat(width - widthOf(name)));
  let count = 0;
  return {
    add(_, rows) {
      let text = '';
      for (const row of rows()) {
        text += `${paint('bold', `Row ${++count}`)}\n`;
        row.forEach(
          (cell, i) => (text += `${labels[i]} | ${cell === null ? paint('dim', 'NULL') : printable(cell)}\n`),
        );
      }
      return text;
    },
    end: () => (count === 0 ? '(0 rows)\n' : ''),
  };
};

// The lines of each text format, given their values as text.

/** As `psql --csv` has it: NULL and the empty string are both nothing. */
function csvField(cell: string | null): string {
  if (cell === null) return '';
  return /[",\r\n]|^\\\.$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** A spreadsheet shows what follows an apostrophe, and never runs it. A negative number is no formula. */
export function defused(cell: string | null): string | null {
  const isFormula =
    cell !== null && /^(\s*[-=+@＝＋－＠]|[\t\r\n])/.test(cell) && !/^-\d+(\.\d+)?(e[-+]?\d+)?$/.test(cell);
  return isFormula ? `'${cell}` : cell;
}

export function csvLine(cells: readonly (string | null)[], spreadsheetSafe: boolean): string {
  let line = '';
  for (let i = 0; i < cells.length; i++)
    line += (i > 0 ? ',' : '') + csvField(spreadsheetSafe ? defused(cells[i]) : cells[i]);
  return `${line}\n`;
}

/** As CSV, with tabs for commas. */
export function tsvLine(cells: readonly (string | null)[], spreadsheetSafe: boolean): string {
  const field = (cell: string | null): string =>
    /["\t\r\n]/.test(cell ?? '') ? `"${cell!.replaceAll('"', '""')}"` : (cell ?? '');
  return `${cells.map((cell) => field(spreadsheetSafe ? defused(cell) : cell)).join('\t')}\n`;
}

/** What goes around the JSON of each row. */
export interface Framing {
  row(json: string): string;
  end(): string;
}

export function jsonLines(): Framing {
  return { row: (json) => `${json}\n`, end: () => '' };
}

export function jsonArray(): Framing {
  let isEmpty = true;
  return {
    row(json) {
      const before = isEmpty ? '[' : ',';
      isEmpty = false;
      return `${before}\n  ${json}`;
    },
    end: () => (isEmpty ? '[]\n' : '\n]\n'),
  };
}

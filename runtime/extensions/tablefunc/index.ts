// crosstab. Values pass through their text, from the types of the query to those that the caller declares.
import { invalidArgument, nullNotAllowed, SqlError } from '../../errors.js';
import type { Datum, SqlRecord } from '../../values.js';

type TextRow = (string | null)[];

/** Runs a query, and gives the names of its columns' types and its rows as text. */
export type RunQuery = (sql: string) => { types: string[]; rows: TextRow[] };

export interface DeclaredColumn {
  type: string;
  parse(text: string): Datum;
}

function mismatch(problem: string): SqlError {
  return new SqlError('42804', `the columns declared for crosstab ${problem}`);
}

/** Neighbours with the same first value. */
function runsOf(rows: TextRow[]): TextRow[][] {
  const runs: TextRow[][] = [];
  for (const [i, row] of rows.entries()) {
    if (i === 0 || row[0] !== rows[i - 1][0]) runs.push([]);
    runs[runs.length - 1].push(row);
  }
  return runs;
}

function recordOf(texts: TextRow, columns: DeclaredColumn[]): SqlRecord {
  return columns.map(({ parse }, i) => {
    const text = texts[i] ?? null;
    return text === null ? null : parse(text);
  });
}

/** Each name's values fill the columns from the left, whatever their categories. */
export function crosstabInOrder(run: RunQuery, sql: string, columns: DeclaredColumn[]): SqlRecord[] {
  const { types, rows } = run(sql);
  if (rows.length === 0) return [];
  if (types.length !== 3) throw invalidArgument("crosstab's query has to give a name, a category and a value");
  if (columns.length < 2) throw mismatch('have to be at least two');
  if (columns.some(({ type }, i) => type !== types[i === 0 ? 0 : 2]))
    throw mismatch(`have to be of type ${types[0]}, and then all of type ${types[2]}`);
  return runsOf(rows).map((group) => recordOf([group[0][0], ...group.map((row) => row[2])], columns));
}

function categoriesOf({ types, rows }: ReturnType<RunQuery>): Map<string | null, number> {
  if (rows.length > 0 && types.length !== 1)
    throw invalidArgument("crosstab's query of categories has to give one column");
  const positions = new Map<string | null, number>();
  for (const [category] of rows) {
    if (category === null) throw nullNotAllowed("crosstab's category");
    if (positions.has(category)) throw new SqlError('42710', `crosstab has the category "${category}" twice`);
    positions.set(category, positions.size);
  }
  return positions;
}

/** Each category has its column. What lies between a row's name and its category is taken from the name's first row. */
export function crosstabByCategory(
  run: RunQuery,
  sql: string,
  categorySql: string,
  columns: DeclaredColumn[],
): SqlRecord[] {
  if (columns.length < 2) throw mismatch('have to be at least two');
  const categories = categoriesOf(run(categorySql));
  const { types, rows } = run(sql);
  if (rows.length === 0) return [];
  if (categories.size === 0) throw new SqlError('21000', "crosstab's query of categories gave no rows");
  if (types.length < 3) throw invalidArgument("crosstab's query has to give a name, a category and a value");
  const leading = types.length - 2;
  if (columns.length !== leading + categories.size) throw mismatch(`have to be ${leading + categories.size} in number`);
  return runsOf(rows).map((group) => {
    const texts = group[0].slice(0, leading);
    for (const row of group) {
      const position = categories.get(row[leading]);
      if (position !== undefined) texts[leading + position] = row[leading + 1];
    }
    return recordOf(texts, columns);
  });
}

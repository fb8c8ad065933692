// The small job of the start-up and latency measurements: admin_centres on 22 rows.
import type { PGlite } from '../engines/pglite.js';

export const SCHEMA = 'CREATE TABLE mylist (entry text);';

export function entryAt(index: number): string {
  if (index % 2 === 0) return `w${index}`;
  return index % 194 === 9 ? 'admin_centre' : 'outer';
}

const VALUES = Array.from({ length: 22 }, (_, index) => `('${entryAt(index)}')`);
export const SETUP = `${SCHEMA} INSERT INTO mylist VALUES ${VALUES.join(', ')};`;

export const SPELLINGS = 512;

/**
 * The same query in one of many spellings, which differ in their tokens and in the names that reach the generated code.
 * A changed comment would not do: the parser shares its work among texts of one shape, and V8 among equal sources.
 */
export function adminCentres(spelling: number): string {
  const bits = Array.from({ length: Math.log2(SPELLINGS) }, (_, bit) => (spelling >> bit) & 1);
  const maybe = (words: string): string => (bits.pop() ? words : '');
  return `WITH numbered AS (
      SELECT ${maybe('ALL')} row_number() OVER () ${maybe('AS')} n${spelling}, ${maybe('mylist.')}entry
      FROM ${maybe('public.')}mylist)
    SELECT ${maybe('ALL')} a.entry ${maybe('AS entry')}
    FROM numbered ${maybe('AS')} a ${maybe('INNER')} JOIN numbered ${maybe('AS')} b
      ON a.n${spelling} = b.n${spelling} - 1 AND b.entry = 'admin_centre'`;
}

export type SmallEngine = 'setof' | 'pglite';

/** Gives a function that runs a text and checks its answer. */
export async function openExample(engine: SmallEngine): Promise<(sql: string) => Promise<void>> {
  const db: Pick<PGlite, 'exec' | 'query'> | import('setof').Database =
    engine === 'setof' ? new (await import('setof')).Database() : (await import('../engines/pglite.js')).createPglite();
  await db.exec(SETUP);
  return async (sql) => {
    const answer = JSON.stringify((await db.query(sql)).rows);
    if (answer !== '[{"entry":"w8"}]') throw new Error(`${engine} answered ${answer}`);
  };
}

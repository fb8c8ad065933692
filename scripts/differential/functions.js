// Set-returning functions that queries may call: one of each kind that the compiler treats in its own way.
import { sql } from './fragment.js';

const plpgsql = (signature, body, options = '') =>
  `CREATE OR REPLACE FUNCTION ${signature} LANGUAGE plpgsql IMMUTABLE ${options} AS $$ ${body} $$;\n`;

export const FUNCTIONS = [
  plpgsql(
    'deltas(list int[]) RETURNS SETOF int',
    'BEGIN FOR i IN 1 .. coalesce(cardinality(list), 0) LOOP RETURN NEXT list[i] - list[i - 1]; END LOOP; END',
  ),
  plpgsql(
    'totals_up_to(list int[], most int, OUT total int) RETURNS SETOF int',
    `DECLARE item int; BEGIN total := 0; FOREACH item IN ARRAY list LOOP
       CONTINUE WHEN item IS NULL; total := total + item; EXIT WHEN total > most; RETURN NEXT; END LOOP; END`,
    'STRICT',
  ),
  plpgsql(
    'sorted(list text[]) RETURNS SETOF text',
    'BEGIN RETURN QUERY SELECT item FROM unnest(list) item ORDER BY 1; END',
  ),
  plpgsql(
    'around(middle int) RETURNS SETOF int',
    'BEGIN RETURN NEXT middle - 1; IF middle > 2 THEN RETURN; END IF; RETURN NEXT middle + 1; END',
  ),
  `CREATE OR REPLACE FUNCTION odd_ones(list text[]) RETURNS SETOF text LANGUAGE sql IMMUTABLE
     AS $$ SELECT list[i] FROM generate_series(1, cardinality(list), 2) i $$;\n`,
].join('');

/** A call of one of them, and the type of its elements. */
export function functionCall(random, operand) {
  return random.pick([
    () => [sql`deltas(${operand('ints')})`, 'int'],
    () => [sql`totals_up_to(${operand('ints')}, (${operand('int')})::int)`, 'int'],
    () => [sql`sorted(${operand('texts')})`, 'text'],
    () => [sql`around((${operand('int')})::int)`, 'int'],
    () => [sql`odd_ones(${operand('texts')})`, 'text'],
  ])();
}

// FROM and WHERE.
import { LONGEST_ARRAY } from './data.js';
import { condition, expression, link, literal, randomType } from './expressions.js';
import { list, optional, sql } from './fragment.js';
import { functionCall } from './functions.js';
import { neighbourJoin } from './neighbours.js';
import { query } from './queries.js';
import { aliased, withWholeRow } from './scope.js';

export function table(scope) {
  const { random, tables, ctes, budget } = scope;
  const stored = tables.map(({ name, columns, rows }) => ({ name, columns, rows: rows.length, key: ['id'] }));
  const affordable = [...stored, stored.at(-1), ...ctes, ...ctes, ...ctes].filter(({ rows }) => rows <= budget);
  const chosen = random.pick(affordable) ?? stored[0];
  return aliased(scope, chosen.name, chosen);
}

/** A call of a set-returning function, and the type of its elements. */
export function setCall(scope) {
  const { random } = scope;
  const operand = (type) => expression(scope, type, random.pick([0, 0, 1]));
  const small = () => (random.chance(0.5) ? random.between(-1, 6) : sql`${operand('int')} % 7`);
  const edge = random.pick(['2147483649', '9007199254740994', '9223372036854775807']);
  const member = () => sql`coalesce(${operand('text')}, 'b'), ${operand(random.pick(['int', 'wide', 'text', 'ints']))}`;
  const document = () => sql`jsonb_build_object(${list(random.several(1, 3, member))})`;
  return random.weighted(
    [8, () => [sql`unnest(${operand('ints')})`, 'int']],
    [3, () => [sql`unnest(${operand('texts')})`, 'text']],
    [3, () => [sql`generate_series(${random.pick([1, 1, small()])}, ${small()})`, 'int']],
    [2, () => [sql`generate_series(${small()}, ${small()}, ${random.pick([2, -1, -2, 3])})`, 'int']],
    [1, () => [sql`generate_series(0.5, ${small()}, 1.25)`, 'numeric']],
    [1, () => [sql`generate_series(${edge} - abs(${small()}), ${edge})`, 'wide']],
    [1, () => [sql`generate_subscripts(${operand('ints')}, 1${random.pick(['', ', true'])})`, 'int']],
    [1, () => [sql`${random.pick(['string_to_table', 'regexp_split_to_table'])}(${operand('text')}, ',')`, 'text']],
    [1, () => [sql`jsonb_array_elements_text(to_jsonb(${operand('texts')}))`, 'text']],
    [1, () => [sql`jsonb_object_keys(${document()})`, 'text']],
    [1, () => [sql`unnest(ARRAY[${document()} ->> 'a', (${document()}::text::jsonb - 'b')::text])`, 'text']],
    [4, () => functionCall(random, operand)],
  );
}

export function setFunction(
  scope,
  calls = scope.random.several(1, scope.random.pick([1, 1, 1, 2]), () => setCall(scope)),
) {
  const hasOrdinal = scope.random.chance(0.85);
  const columns = calls.map(([, type], i) => ({ name: `e${i}`, type }));
  if (hasOrdinal) columns.push({ name: 'n', type: 'int', ordinal: true });
  const source = calls.length > 1 ? sql`ROWS FROM (${list(calls.map(([call]) => call))})` : calls[0][0];
  const relation = aliased(scope, sql`${source}${hasOrdinal ? ' WITH ORDINALITY' : ''}`, {
    columns,
    key: hasOrdinal ? ['n'] : undefined,
    rows: LONGEST_ARRAY - 2,
  });
  return { ...relation, sql: sql`${relation.sql}(${list(columns.map(({ name }) => name))})`, setCalls: calls };
}

function values(scope) {
  const { random } = scope;
  const columns = random.several(1, 2, (i) => ({ name: `column${i + 1}`, type: randomType(scope) }));
  const cell = ({ type }) => (random.chance(0.6) ? literal(scope, type) : expression(scope, type, 0));
  const rows = random.several(1, 3, () => sql`(${list(columns.map(cell))})`);
  return aliased(scope, sql`LATERAL (VALUES ${list(rows)})`, { columns, rows: rows.length });
}

function derived(scope) {
  const inner = query(scope);
  return aliased(scope, sql`LATERAL (${inner.sql})`, inner);
}

/** `before` holds what a lateral item may see. */
function item(scope, before) {
  const { random } = scope;
  const lateral = scope.with({ columns: before }).inner();
  const hasArrays = [...before, ...scope.outer].some(({ type }) => type === 'ints');
  return random.weighted(
    [8, () => withWholeRow(scope, table(scope))],
    [hasArrays ? 9 : 1, () => setFunction(lateral.with({ depth: 0 }))],
    [1, () => values(lateral)],
    [scope.canNest * 4, () => derived(random.chance(0.5) ? lateral : scope.with({ depth: scope.depth - 1 }))],
  );
}

export function conjunction(tests) {
  return sql`${tests[0] ?? 'true'}${list(
    tests.slice(1).map((test) => optional(sql` AND ${test}`)),
    '',
  )}`;
}

function join(scope, left) {
  const { random } = scope;
  const type = random.pick(['', '', '', '', 'LEFT ', 'LEFT ', 'LEFT ', 'RIGHT ', 'FULL ']);
  const isLateral = type === '' || type === 'LEFT ';
  const rest = scope.with({ budget: scope.budget / Math.max(left.rows, 1) });
  const right = random.chance(0.1) ? group(rest) : item(rest, isLateral ? left.columns : []);
  const columns = [...left.columns, ...right.columns];
  const rows = Math.max(left.rows, 1) * Math.max(right.rows, 1);
  const tests = random.several(0, 1, () =>
    condition(scope.over({ columns, rows }).with({ columns: random.pick([columns, right.columns]) })),
  );
  if (type === 'FULL ') {
    const [a, b] = [left, right].map((side) => scope.with({ columns: side.columns, outer: [] }).column('int'));
    // PostgreSQL needs an equality here.
    tests.splice(0, a && b ? 0 : 1, a && b ? `${a} = ${b}` : 'false');
  } else if (random.chance(right.setCalls ? 0.15 : 0.8)) {
    tests.unshift(...random.several(1, random.pick([1, 1, 2]), () => link(scope, left.columns, right.columns)));
  }
  // The rows that a full join pads on either side could agree on keys that hold NULL.
  const key = left.key && right.key && type !== 'FULL ' ? [...left.key, ...right.key] : undefined;
  const joined = sql`${left.sql} ${type}JOIN ${right.sql} ON ${conjunction(tests)}`;
  return { sql: joined.or(left.sql, right.sql), columns, key, rows };
}

function group(scope) {
  const [left, right] = [table(scope), table(scope.with({ budget: 0 }))];
  const type = scope.random.pick(['', 'LEFT ']);
  return {
    sql: sql`(${left.sql} ${type}JOIN ${right.sql} ON ${link(scope, left.columns, right.columns)})`.or(
      left.sql,
      right.sql,
    ),
    columns: [...left.columns, ...right.columns],
    key: left.key && right.key && [...left.key, ...right.key],
    rows: left.rows * right.rows,
  };
}

/** A join on a key, which stays small however large the table is. */
export function keyedJoin(scope, left) {
  const { random, tables } = scope;
  const { name, columns, rows } = tables.at(-1);
  const right = aliased(scope, name, { columns, key: ['id'], rows: rows.length });
  const value = scope.with({ columns: left.columns }).column('int') ?? '1';
  const on = `${right.alias}.${random.pick(['id', 'u'])} = ${value}`;
  const joined = sql`${left.sql} ${random.pick(['', 'LEFT '])}JOIN ${right.sql} ON ${on}`.or(left.sql);
  return { ...left, sql: joined, columns: [...left.columns, ...right.columns] };
}

export function source(scope) {
  const { random } = scope;
  let relation = scope.canNest && random.chance(0.16) ? neighbourJoin(scope) : item(scope, []);
  for (let joins = random.pick([0, 0, 0, 1, 1, 1, 2, 3]); joins > 0 && relation.rows * 3 < scope.budget; joins--)
    relation = scope.outer.length === 0 && random.chance(0.1) ? keyedJoin(scope, relation) : join(scope, relation);
  return relation;
}

export function filteredSource(scope) {
  const { random, outer } = scope;
  const relation = scope.idiom ? scope.idiom(scope.with({ idiom: undefined })) : source(scope);
  const tests = random.several(0, random.pick([1, 1, 2]), () => condition(scope.over(relation)));
  if (outer.length > 0 && random.chance(0.5)) tests.unshift(link(scope, relation.columns, outer));
  tests.unshift(...(relation.tests ?? []));
  return tests.length === 0
    ? relation
    : { ...relation, sql: sql`${relation.sql}${optional(sql` WHERE ${conjunction(tests)}`)}` };
}

// Whole queries. Each is `{ sql, columns, key, rows }`, where a column has a `name` and `key` lists names.
import { aggregate, windowCall, windowOver } from './aggregates.js';
import { condition, expression, randomType, sortKeys, totalOrder } from './expressions.js';
import { list, optional, sql } from './fragment.js';
import { aliased } from './scope.js';
import { filteredSource, setCall, table } from './sources.js';

function groupingKey({ random }, column) {
  if (column.type !== 'int' || random.chance(0.8)) return column;
  return { sql: sql`(${column.sql} % ${random.between(2, 3)})`, type: 'int', local: true };
}

/** The relation of the groups, in which aggregate calls pass for columns. */
function grouped(scope, input, types) {
  const { random } = scope;
  const chosen = random.weighted(
    [2, () => []],
    [5, () => random.sample(input.columns, random.between(1, 2))],
    [input.key?.length > 1 ? 7 : 0, () => [...new Set(input.key.slice(0, -1))]],
  );
  const keys = chosen.map((column) => groupingKey(scope, column));
  const hasSets = keys.length > 0 && random.chance(0.15);
  const keyInGroup = input.key?.filter((column) => hasSets || !keys.includes(column));
  const calls = [...types, 'int'].map((type) => ({
    sql: aggregate(scope, { ...input, keyInGroup }, type),
    type,
    local: true,
  }));
  const names = list(keys.map((key) => key.sql));
  if (hasSets) calls.push({ sql: sql`grouping(${names})`, type: 'int', local: true });
  const sets = hasSets ? sql`${random.pick(['ROLLUP', 'CUBE', 'GROUPING SETS'])} (${names})` : names;

  const relation = {
    columns: [...keys, ...calls],
    key: hasSets ? undefined : keys,
    rows: keys.length > 0 ? input.rows : 1,
  };
  const having = random.chance(0.25) ? optional(sql` HAVING ${condition(scope.over(relation), 1)}`) : '';
  return { ...relation, sql: sql`${input.sql} GROUP BY ${keys.length > 0 ? sets : '()'}${having}`, calls };
}

function windowed(scope, input, types) {
  const windows = scope.random.several(1, 2, () => windowOver(scope, input));
  const calls = types.map((type) => {
    const call = windowCall(scope, input, scope.random.pick(windows), type);
    return { sql: call, type, local: true, ordinal: /^(row_number|rank|dense_rank)/.test(call) };
  });
  return { ...input, columns: [...input.columns, ...calls], calls };
}

function limit({ random }) {
  const offset = random.chance(0.3) ? optional(` OFFSET ${random.between(0, 3)}`) : '';
  return optional(sql` LIMIT ${random.pick([0, 1, 1, 1, 2, 2, 2, 3, 3, 5, 20, 'NULL'])}${offset}`);
}

function byName(columns) {
  return columns.map(({ name }) => ({ sql: name }));
}

function select(outer, wanted, isOutermost) {
  const scope = outer.with({ idiom: undefined });
  const { random } = scope;
  let input = filteredSource(outer);
  const types = wanted ?? random.several(1, random.pick([1, 2, 3]), () => randomType(scope.over(input)));
  if (random.chance(0.28)) input = grouped(scope, input, types);
  if (random.chance(0.25)) input = windowed(scope, input, types);

  const targets = types.map((type, i) => {
    const plain = random.pick(input.columns.filter((column) => column.type === type));
    if (input.calls && random.chance(0.8)) return input.calls[i];
    return plain && random.chance(0.4) ? plain : { sql: expression(scope.over(input), type), type };
  });
  const expands = !wanted && random.chance(0.07);
  if (expands) {
    const calls = random.several(1, 2, () => setCall(scope.over(input).with({ depth: 0 })));
    targets.push(...calls.map(([call, type]) => ({ sql: call, type })));
    input = { ...input, key: undefined, rows: input.rows * 3 };
  }
  const showsKey = !wanted && input.key !== undefined && random.chance(0.7);
  if (showsKey) targets.push(...input.key);
  if (!wanted) targets.push(...random.sample(input.columns, random.between(0, 2)));

  const columns = targets.map(({ type, ordinal }) => ({ name: scope.fresh('c'), type, ordinal }));
  const [first, ...others] = targets.map((target, i) => sql`${target.sql} AS ${columns[i].name}`);
  const items = sql`${first}${list(
    others.map((other) => optional(sql`, ${other}`)),
    '',
  )}`;
  const key = showsKey ? input.key.map((column) => columns[targets.indexOf(column)].name) : undefined;
  const result = (distinct, tail, keyNames = key) => ({
    sql: sql`SELECT ${distinct}${items} FROM ${input.sql}${tail}`,
    columns,
    key: keyNames,
    rows: input.rows,
  });

  const byAll = () => sortKeys(scope, byName(random.sample(columns, columns.length)));
  const order = () => (input.key && random.chance(0.75) ? sortKeys(scope, totalOrder(scope, input)) : byAll());
  const sorted = (keys) =>
    optional(sql` ORDER BY ${keys}${random.chance(isOutermost ? 0.4 : 0.85) ? limit(scope) : ''}`);
  const one = random.pick(input.columns);
  return random.weighted(
    [10, () => result('', '')],
    [isOutermost ? 8 : 3, () => result('', sorted(order()))],
    [
      2,
      () =>
        result(
          'DISTINCT ',
          random.chance(0.3) ? sorted(byAll()) : '',
          columns.map(({ name }) => name),
        ),
    ],
    [
      input.key ? 1 : 0,
      () =>
        result(sql`DISTINCT ON (${one.sql}) `, sql` ORDER BY ${sortKeys(scope, [one, ...totalOrder(scope, input)])}`),
    ],
    [
      !isOutermost && !expands ? 0.5 : 0,
      () => result('', optional(sql` ORDER BY ${sortKeys(scope, [one])} FETCH FIRST 2 ROWS WITH TIES`)),
    ],
  );
}

function setOperation(outer, types = outer.random.several(1, 2, () => randomType(outer))) {
  const scope = outer.with({ depth: outer.depth - 1, budget: outer.budget / 2 });
  const { random } = scope;
  const [left, right] = [query(scope, types), query(scope, types)];
  const isAll = random.chance(0.5);
  const operator = `${random.pick(['UNION', 'UNION', 'INTERSECT', 'EXCEPT'])}${isAll ? ' ALL' : ''}`;
  const tail = random.chance(0.2)
    ? optional(sql` ORDER BY ${sortKeys(scope, byName(left.columns))}${limit(scope)}`)
    : '';
  return {
    sql: sql`(${left.sql}) ${operator} (${right.sql})${tail}`,
    columns: left.columns,
    key: isAll ? undefined : left.columns.map(({ name }) => name),
    rows: left.rows + right.rows,
  };
}

/** Walks a table for a few rounds. */
function recursion(scope, name) {
  const { random } = scope;
  const small = scope.with({ budget: 8, ctes: [], depth: 0 });
  const columns = [
    { name: 'round', type: 'int', ordinal: true },
    { name: 'node', type: 'int' },
  ];
  const [start, edge, self] = [table(small), table(small), aliased(scope, name, { columns })];
  const step = small.with({ columns: [...edge.columns, ...self.columns] });
  const seed = sql`SELECT 1 AS round, (${expression(small.over(start), 'int', 1)})::bigint AS node FROM ${start.sql}`;
  const joined = sql`${self.sql} ${random.pick(['', 'LEFT '])}JOIN ${edge.sql} ON ${edge.columns[random.between(0, 2)].sql} = ${self.alias}.node`;
  const next = sql`SELECT ${self.alias}.round + 1, (${expression(step, 'int', 1)})::bigint FROM ${joined} WHERE ${self.alias}.round < 4`;
  return { sql: sql`${seed} UNION ${random.pick(['', 'ALL '])}${next}`, columns, rows: 30 };
}

function withCte(scope, types, isOutermost) {
  const { random } = scope;
  const name = scope.fresh('w');
  const inner = scope.with({ depth: scope.depth - 1, budget: Math.sqrt(scope.budget) });
  const isRecursive = random.chance(0.2);
  const cte = isRecursive ? recursion(inner, name) : query(inner);
  const body = select(scope.with({ ctes: [...scope.ctes, { ...cte, name }] }), types, isOutermost);
  const hint = random.pick(['', '', 'MATERIALIZED ', 'NOT MATERIALIZED ']);
  const definition = optional(sql`WITH ${isRecursive ? 'RECURSIVE ' : ''}${name} AS ${hint}(${cte.sql}) `);
  return { ...body, sql: sql`${definition}${body.sql}` };
}

/** `types` are those of its columns, where the caller has a say. Any ORDER BY of an outermost query is total. */
export function query(scope, types, isOutermost = false) {
  if (scope.idiom) return select(scope, types, isOutermost);
  return scope.random.weighted(
    [16, () => select(scope, types, isOutermost)],
    [scope.canNest * 1.5, () => setOperation(scope, types)],
    [scope.canNest * 2, () => withCte(scope, types, isOutermost)],
  );
}

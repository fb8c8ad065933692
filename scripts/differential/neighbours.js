// Self-joins on a row number: those that lag or lead can serve, and the near misses that they cannot.
import { windowOver } from './aggregates.js';
import { condition, sortKeys } from './expressions.js';
import { list, optional, sql } from './fragment.js';
import { aliased } from './scope.js';
import { conjunction, setFunction, table } from './sources.js';

/** A query of some columns and `rn`, which numbers the rows within `partition`. */
function numbering(scope) {
  const { random } = scope;
  let input = table(scope.with({ budget: scope.budget / 20, ctes: [] }));
  const expands = random.chance(0.4);
  const outerKey = input.columns[random.pick([0, 0, 0, 1, 2])];
  if (expands) {
    const set = setFunction(scope.over(input).with({ depth: 0 }));
    const joined = sql`${input.sql} ${random.pick(['', '', 'LEFT '])}JOIN ${set.sql} ON true`;
    if (set.key)
      input = {
        sql: joined,
        columns: [...input.columns, ...set.columns],
        key: [...input.key, ...set.key],
        rows: input.rows * 3,
      };
  }
  const ordinal = input.columns.find((column) => column.ordinal);
  const window = windowOver(scope, input, 0.93);
  const name = window.isTotal
    ? random.pick(['row_number', 'row_number', 'row_number', 'row_number', 'dense_rank'])
    : 'rank';
  const [number, partition] =
    ordinal && random.chance(0.6) ? [ordinal.sql, [outerKey]] : [sql`${name}() OVER (${window.sql})`, window.partition];

  const shown = [...new Set([...partition, ...input.key, ...random.sample(input.columns, 2)])];
  const nameOf = (column) => `c${shown.indexOf(column)}`;
  const where = random.chance(0.3) ? optional(sql` WHERE ${condition(scope.over(input), 0)}`) : '';
  const targets = list(
    shown.map((column) => optional(`, ${column.sql} AS ${nameOf(column)}`)),
    '',
  );
  const tail = random.chance(0.1) ? optional(sql` ORDER BY ${sortKeys(scope, input.key)} LIMIT 5`) : '';
  return {
    sql: sql`SELECT ${number} AS rn${targets} FROM ${input.sql}${where}${tail}`,
    columns: [
      { name: 'rn', type: 'int', ordinal: true },
      ...shown.map((column) => ({ name: nameOf(column), type: column.type })),
    ],
    key: input.key.map(nameOf),
    partition: partition.map(nameOf),
    rows: input.rows,
  };
}

function offsetTest({ random }, a, b) {
  const k = random.pick(random.chance(0.85) ? [1, 1, 1, 2, 3, '(-1)'] : [0, '1.0', '1.5', 'NULL::int', '4000000000']);
  const forms = [
    `${b} = ${a} + ${k}`,
    `${b} = ${a} - ${k}`,
    `${a} + ${k} = ${b}`,
    `${a} = ${b} + ${k}`,
    `${b} - ${a} = ${k}`,
    `${a} - ${k} = ${b} - 2`,
  ];
  const misses = [
    `${b} = ${a} * 2`,
    `${b} = ${k} - ${a}`,
    `${b} IN (${a} + 1, ${a} - 1)`,
    `${b} IS NOT DISTINCT FROM ${a} + ${k}`,
  ];
  return random.pick(random.chance(0.9) ? forms : misses);
}

function matching(scope, a, b, partition, number) {
  const { random } = scope;
  const equal = (name) => `${a.alias}.${name} ${random.pick(['=', '=', 'IS NOT DISTINCT FROM'])} ${b.alias}.${name}`;
  const columns = random.pick([b.columns, a.columns, [...a.columns, ...b.columns]]);
  return conjunction([
    offsetTest(scope, `${a.alias}.${number}`, `${b.alias}.${number}`),
    ...partition.filter(() => random.chance(0.93)).map(equal),
    ...random.several(0, 1, () => condition(scope.with({ columns, depth: 0 }), 0)),
  ]);
}

/** Adds to `relation` what `b` shows of the neighbour of each row. */
function attach(scope, relation, b, on, canPadLeft) {
  const { random } = scope;
  const joined = (type) => ({
    ...relation,
    sql: sql`${relation.sql} ${type}JOIN ${b.sql} ON ${on}`.or(relation.sql),
    columns: [...relation.columns, ...b.columns],
    key: relation.key && b.key && type !== 'FULL ' ? [...relation.key, ...b.key] : undefined,
  });
  const computed = (type, value) => ({
    ...relation,
    columns: [...relation.columns, { sql: value, type, local: true }],
  });
  const found = sql`FROM ${b.sql} WHERE ${on}`;
  const [number] = b.columns.filter(({ type }) => type === 'int');
  return random.weighted(
    [8, () => joined(random.pick(['', 'LEFT ']))],
    [canPadLeft * 2, () => joined(random.pick(['RIGHT ', 'FULL ']))],
    [
      2,
      () => ({
        ...relation,
        tests: [...(relation.tests ?? []), sql`${random.pick(['', 'NOT '])}EXISTS (SELECT ${found})`],
      }),
    ],
    [1, () => computed('int', sql`(SELECT ${random.pick(['count(*)', `max(${number.sql})`])} ${found})`)],
    [
      1,
      () =>
        computed(
          'bool',
          sql`(${random.between(1, 3)} ${random.pick(['IN', 'NOT IN'])} (SELECT ${number.sql} ${found}))`,
        ),
    ],
  );
}

/** Two calls over one outer row. */
function twinCalls(scope) {
  const outer = table(scope.with({ budget: scope.budget / 9 }));
  const inner = scope.over(outer).with({ depth: 0 });
  const a = setFunction(inner);
  const b = setFunction(inner, a.setCalls);
  const relation = {
    sql: sql`${outer.sql} ${scope.random.pick(['', '', 'LEFT '])}JOIN ${a.sql} ON true`,
    columns: [...outer.columns, ...a.columns],
    key: outer.key && a.key && [...outer.key, ...a.key],
    rows: outer.rows * 3,
  };
  return a.key && b.key ? attach(scope, relation, b, matching(scope, a, b, [], 'n'), false) : relation;
}

export function neighbourJoin(scope) {
  const { random } = scope;
  if (random.chance(0.25)) return twinCalls(scope);
  const numbered = numbering(scope);
  const name = scope.fresh('numbered');
  const isShared = random.chance(0.7);
  const read = () => {
    const plain = aliased(scope, isShared ? name : sql`(${numbered.sql})`, numbered);
    if (random.chance(0.85)) return plain;
    const test = condition(scope.with({ columns: plain.columns, outer: [], depth: 0 }), 0);
    return aliased(scope, sql`(SELECT * FROM ${plain.sql} WHERE ${test})`, numbered);
  };

  const sides = [read()];
  let relation = sides[0];
  for (let more = random.pick([1, 1, 1, 2]); more > 0; more--) {
    const [a, b] = [random.pick(sides), read()];
    relation = attach(scope, relation, b, matching(scope, a, b, numbered.partition, 'rn'), true);
    if (relation.columns.includes(b.columns[0])) sides.push(b);
  }

  const outputs = relation.columns.map((column, i) => ({ ...column, name: `c${i}` }));
  const targets = list(
    outputs.slice(1).map((column) => optional(sql`, ${column.sql} AS ${column.name}`)),
    '',
  );
  const where = relation.tests ? optional(sql` WHERE ${conjunction(relation.tests)}`) : '';
  const materialized = random.pick(['', '', 'MATERIALIZED ', 'NOT MATERIALIZED ']);
  const definition = isShared ? sql`WITH ${name} AS ${materialized}(${numbered.sql}) ` : '';
  return aliased(scope, sql`(${definition}SELECT ${outputs[0].sql} AS c0${targets} FROM ${relation.sql}${where})`, {
    columns: outputs,
    key: relation.key?.map((column) => `c${relation.columns.indexOf(column)}`),
    rows: numbered.rows * 2,
  });
}

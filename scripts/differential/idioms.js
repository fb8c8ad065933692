// The shapes that the optimiser looks for, which chance alone would seldom produce. Each makes a relation.
import { windowCall, windowOver } from './aggregates.js';
import { link, randomType } from './expressions.js';
import { list, optional, sql } from './fragment.js';
import { neighbourJoin } from './neighbours.js';
import { aliased } from './scope.js';
import { keyedJoin, setCall, setFunction, table } from './sources.js';

/** A set for each row of a table, perhaps joined back to that table. */
function expansion(scope) {
  const { random } = scope;
  const outer = table(scope.with({ budget: scope.budget / 3 }));
  const set = setFunction(scope.over(outer).with({ depth: 0 }));
  const joined = random.chance(0.7)
    ? sql`${outer.sql} CROSS JOIN ${set.sql}`
    : sql`${outer.sql} LEFT JOIN ${set.sql} ON true`;
  const relation = {
    sql: joined,
    columns: [...outer.columns.slice(0, 2), ...random.sample(outer.columns.slice(2), 2), ...set.columns],
    key: outer.key && set.key && [...outer.key, ...set.key],
    rows: outer.rows * 3,
  };
  return random.chance(0.2) ? keyedJoin(scope, relation) : relation;
}

/** One call on its own, or in a subquery for each row of a table, where its order is defined. */
function numberedSet(scope) {
  const outer = table(scope.with({ budget: scope.budget / 3 }));
  const [call, type] = setCall(scope.over(outer).with({ depth: 0 }));
  const columns = [
    { name: 'e', type },
    { name: 'n', type: 'int', ordinal: true },
  ];
  const set = aliased(scope, sql`LATERAL (SELECT e, row_number() OVER () AS n FROM ${call} e)`, {
    columns,
    key: ['n'],
  });
  return {
    sql: sql`${outer.sql} CROSS JOIN ${set.sql}`,
    columns: [...outer.columns, ...set.columns],
    key: outer.key && [...outer.key, ...set.key],
    rows: outer.rows * 3,
  };
}

/** Groups of neighbouring elements, or of ones that only look it. */
function buckets(scope) {
  const { random } = scope;
  const input = random.pick([expansion, numberedSet])(scope);
  const ordinal = input.columns.find((column) => column.ordinal)?.sql ?? '1 + 1';
  const bucket = `(${ordinal} ${random.pick(['+ 1', '- 2', '* -1'])}) ${random.pick(['/ 2', '/ 3', '* 0', '% 2'])}`;
  const keys = [...random.sample(input.columns.slice(0, 2), random.between(0, 2)), { sql: bucket, type: 'int' }];
  const element = input.columns.findLast((column) => !column.ordinal && ['int', 'text'].includes(column.type));
  const calls = [
    { sql: 'count(*)', type: 'int' },
    { sql: `min(${element.sql})`, type: element.type },
    { sql: `max(${element.sql}) FILTER (WHERE ${ordinal} % 2 = 0)`, type: element.type },
  ];
  const columns = [...keys, ...calls].map((column, i) => ({ ...column, name: `c${i}` }));
  const targets = list(columns.map((column) => `${column.sql} AS ${column.name}`));
  return aliased(scope, sql`(SELECT ${targets} FROM ${input.sql} GROUP BY ${list(keys.map((_, i) => i + 1))})`, {
    columns,
    key: keys.map((_, i) => `c${i}`),
    rows: input.rows,
  });
}

/** Windows in a subquery, for a filter or another window to sit on. */
function ranking(scope) {
  const { random } = scope;
  const input = random.pick([table, table, expansion])(scope);
  const window = windowOver(scope, input);
  const type = randomType(scope.over(input));
  const shown = [...new Set([...(input.key ?? []), ...window.partition, ...window.order])];
  const name = random.pick(window.isTotal ? ['row_number', 'row_number', 'rank'] : ['rank', 'dense_rank']);
  const others = random.several(0, 1, () => ({ sql: windowCall(scope.with({ depth: 0 }), input, window, type), type }));
  const columns = [...shown, ...others].map((column, i) => ({ ...column, name: `c${i}` }));
  const targets = list(
    columns.map((column) => optional(sql`, ${column.sql} AS ${column.name}`)),
    '',
  );
  const relation = aliased(scope, sql`(SELECT ${name}() OVER (${window.sql}) AS rn${targets} FROM ${input.sql})`, {
    columns: [{ name: 'rn', type: 'int', ordinal: true }, ...columns],
    key: input.key?.map((column) => `c${shown.indexOf(column)}`),
    rows: input.rows,
  });
  const top = `${relation.alias}.rn ${random.pick(['<=', '<=', '<', '='])} ${random.between(1, 3)}`;
  return random.chance(0.5) ? { ...relation, tests: [top] } : relation;
}

/** Tables in any order, which only WHERE connects. */
function commaList(scope) {
  const { random } = scope;
  const [small, other] = [table(scope.with({ budget: 9 })), table(scope.with({ budget: 9 }))];
  const large = table(scope);
  const tables = random.sample([small, other, large], 3);
  const keyed = `${random.pick(large.columns.slice(0, 3)).sql} = ${random.pick(small.columns.slice(0, 3)).sql}`;
  const keys = tables.map(({ key }) => key);
  return {
    sql: list(tables.map((each) => each.sql)),
    columns: tables.flatMap(({ columns }) => columns),
    key: keys.every(Boolean) ? keys.flat() : undefined,
    rows: Math.max(large.rows, 9) * 9,
    tests: [keyed, link(scope, other.columns, random.pick([small, large]).columns)],
  };
}

/** Columns that USING has merged. */
function merging(scope) {
  const { random } = scope;
  const sides = [table(scope.with({ budget: 300 })), table(scope.with({ budget: 50 }))];
  const shared = random.sample(sides[0].columns.slice(0, 5), random.between(1, 2));
  const type = random.pick(['', 'LEFT ', 'RIGHT ', 'FULL ']);
  return {
    sql: sql`${sides[0].sql} ${type}JOIN ${sides[1].sql} USING (${list(shared.map(({ name }) => name))})`,
    columns: [
      ...shared.map((column) => ({ ...column, sql: column.name, local: true })),
      ...sides.flatMap(({ columns }) => columns.slice(0, 5)),
    ],
    key: sides.flatMap(({ key }) => key),
    rows: sides[0].rows * sides[1].rows,
  };
}

export const IDIOMS = [
  merging,
  expansion,
  expansion,
  expansion,
  numberedSet,
  buckets,
  ranking,
  ranking,
  commaList,
  neighbourJoin,
  neighbourJoin,
  neighbourJoin,
];

// Scalar expressions. None can fail, since whether an error shows would depend on the order of evaluation.
import { quoted, randomValue, TYPES } from './data.js';
import { list, sql } from './fragment.js';
import { subqueryTest, subqueryValue } from './subqueries.js';

export const COMPARISONS = ['=', '<>', '<', '<=', '<=', '>', '>=', '>='];
const COMMON_TYPES = ['int', 'int', 'int', 'text', 'text', 'ints', ...Object.keys(TYPES)];
const NUMBERS = ['int', 'wide', 'numeric', 'float'];

export function randomType({ random, columns }) {
  return (random.chance(0.6) && random.pick(columns)?.type) || random.pick(COMMON_TYPES);
}

export function literal({ random }, type) {
  const value = random.chance(0.07) ? null : randomValue(random, type);
  return type === 'int' && value !== null ? `(${value})` : `${quoted(value)}::${TYPES[type].name}`;
}

/** Templates by result type. A hole names the type of the expression that fills it. */
const FORMS = {
  int: [
    '({int} + {int})',
    '({int} - {int})',
    '({int} % 100 * 3)',
    '({int} % 3)',
    '({int} / 2)',
    '(- {int})',
    'abs({int})',
    '({wide} % 5)',
    'length({text})',
    'cardinality({ints})',
    'array_length({texts}, 1)',
    '({ints})[{int} % 9]',
    '({bool})::int',
    '({int} / nullif({int}, 0))',
    '(({date} - {date}) % 40)',
  ],
  wide: [
    '({wide} / 2)',
    '({wide} / 2 + {int})',
    '({wide} % 4294967296)',
    '({int})::bigint',
    '({wide} / 4 - {wide} / 4)',
    '({int} % 9999 * 4294967296)',
  ],
  numeric: [
    '({numeric} + {numeric})',
    '({numeric} * {int})',
    '({wide})::numeric',
    '({int} * 0.5)',
    'round({numeric}, 1)',
    '({numeric} - {wide})',
  ],
  float: [
    '({float} + {float})',
    '({float} * {int})',
    '({int})::float8',
    '({wide})::float8',
    '(- {float})',
    'floor({float})',
  ],
  text: [
    '({text} || {text})',
    'upper({text})',
    'left({text}, 1)',
    '({int})::text',
    '({texts})[{int} % 9]',
    "array_to_string({ints}, '-')",
    'concat({text}, {wide})',
  ],
  bool: [
    '({bool} AND {bool})',
    '({bool} OR {bool})',
    '({bool} OR {bool})',
    '(NOT {bool})',
    '({bool} IS TRUE)',
    '({bool} IS NOT FALSE)',
    "({text} LIKE 'a%')",
    '({int} = ANY ({ints}))',
    '({int} <> ALL ({ints}))',
    '({int} < ALL ({ints}))',
    '({text} = ANY ({texts}))',
    '({ints} && {ints})',
    '(({int}, {text}) < ({int}, {text}))',
    '(({int}, {int}) = ({int}, {int}))',
  ],
  date: ['({date} + ({int} % 40)::int)', "({date} + interval '1 month')::date"],
  moment: ["({moment} + interval '1 day')", "date_trunc('month', {moment})", '({date})::timestamp'],
  ints: ['ARRAY[{int} % 99, {int} % 99]::int[]', '({ints})[2:4]', '({ints})[:{int} % 9]'],
  texts: ["string_to_array({text}, ',')", 'ARRAY[{text}, {text}]', '({texts})[2:]'],
};

function fill(scope, form, type, depth) {
  const parts = form.split(/\{(\w+)\}/);
  const filled = parts.map((part, i) => (i % 2 === 0 ? part : expression(scope, part, depth)));
  return list(filled, '').or(...filled.filter((_, i) => i % 2 === 1 && parts[i] === type));
}

function conditional(scope, type, depth) {
  const [first, second] = [expression(scope, type, depth), expression(scope, type, depth)];
  return scope.random
    .weighted(
      [3, () => sql`CASE WHEN ${condition(scope, depth)} THEN ${first} ELSE ${second} END`],
      [1, () => sql`CASE WHEN ${condition(scope, depth)} THEN ${first} END`],
      [
        5,
        () => sql`${scope.random.pick(['coalesce', 'coalesce', 'nullif', 'greatest', 'least'])}(${first}, ${second})`,
      ],
    )
    .or(first, second);
}

/** A division that only its CASE keeps from failing. */
function shielded(scope, depth) {
  const divisor = scope.column('int') ?? '1';
  return sql`CASE WHEN ${divisor} <> 0 THEN ${expression(scope, 'int', depth)} / ${divisor} END`;
}

export function expression(scope, type, depth = 2) {
  const { random } = scope;
  const leaf = (random.chance(0.92) && scope.column(type)) || literal(scope, type);
  if (type === 'bool' && random.chance(0.7)) return condition(scope, depth);
  if (depth <= 0 || random.chance(0.6)) return leaf;
  const whole = random.weighted(
    [10, () => fill(scope, random.pick(FORMS[type]), type, depth - 1)],
    [4, () => conditional(scope, type, depth - 1)],
    [type === 'int', () => shielded(scope, depth - 1)],
    [scope.canNest * 2, () => subqueryValue(scope, type)],
  );
  return sql`${whole}`.or(leaf);
}

/** The tests that can become a loop's bounds or stride. */
function ordinalTest(scope, ordinal) {
  const { random } = scope;
  const bound = () =>
    random.weighted(
      [8, () => random.between(0, 4)],
      [3, () => expression(scope, 'int', 1)],
      [2, () => expression(scope, random.pick(NUMBERS), 0)],
      [1, () => sql`cardinality(${expression(scope, 'ints', 0)})`],
    );
  const shifted = random.chance(0.75) ? ordinal : sql`(${ordinal} ${random.pick(['+', '-'])} ${random.between(1, 3)})`;
  const not = random.chance(0.15) ? 'NOT ' : '';
  return random.weighted(
    [6, () => sql`${shifted} ${random.pick(COMPARISONS)} ${bound()}`],
    [2, () => sql`${bound()} ${random.pick(COMPARISONS)} ${shifted}`],
    [2, () => sql`${shifted} ${not}BETWEEN ${bound()} AND ${bound()}`],
    [2, () => sql`${shifted} ${not}IN (${list(random.several(1, 4, bound))})`],
    [1, () => sql`${shifted} = ANY (${expression(scope, 'ints', 1)})`],
    [
      4,
      () =>
        sql`${shifted} % ${random.pick([2, 2, 3, -2, 1])} ${random.pick(['=', '=', '=', '<>'])} ${random.pick([0, 1, 1, 2, -1])}`,
    ],
    [1, () => sql`${shifted} % nullif(${expression(scope, 'int', 0)}, 0) = ${expression(scope, 'int', 0)}`],
  );
}

function comparison(scope, depth) {
  const { random } = scope;
  const type = random.pick(scope.columns)?.type ?? 'int';
  const operand = (of = type) => (of === 'bool' ? (scope.column(of) ?? 'true') : expression(scope, of, depth));
  const other = () => operand(NUMBERS.includes(type) && random.chance(0.2) ? random.pick(NUMBERS) : type);
  const not = random.chance(0.4) ? 'NOT ' : '';
  return random.weighted(
    [5, () => sql`${operand()} ${random.pick(COMPARISONS)} ${other()}`],
    [6, () => sql`${operand()} ${random.pick(COMPARISONS)} ${literal(scope, type)}`],
    [3, () => sql`${operand()} IS ${random.pick(['NOT ', 'NOT ', ''])}NULL`],
    [2, () => sql`${operand()} IS ${not}DISTINCT FROM ${other()}`],
    [1, () => sql`${operand()} ${not}BETWEEN ${other()} AND ${other()}`],
    [
      2,
      () => sql`${operand()} ${not}IN (${list(random.several(1, random.pick([3, 20]), () => literal(scope, type)))})`,
    ],
  );
}

export function condition(scope, depth = 2) {
  const { random } = scope;
  const ordinal = random.pick(scope.columns.filter((column) => column.ordinal));
  const test = random.weighted(
    [10, () => comparison(scope, depth - 1)],
    [ordinal ? 12 : 0, () => ordinalTest(scope, ordinal.sql)],
    [depth > 0 ? 4 : 0, () => fill(scope, random.pick(FORMS.bool), 'bool', depth - 1)],
    [depth > 0 && scope.canNest ? 3 : 0, () => subqueryTest(scope)],
  );
  return sql`(${test})`.or('true', 'false');
}

/** An equality that a join or a correlated subquery could hash, or sometimes a range. */
export function link(scope, left, right) {
  const { random } = scope;
  const pairs = random.sample(left, 4).flatMap((a) => right.filter((b) => a.type === b.type).map((b) => [a, b]));
  if (pairs.length === 0) return 'true';
  const [a, b] = random.pick(pairs);
  return random.weighted(
    [10, () => sql`${a.sql} = ${b.sql}`],
    [2, () => sql`${a.sql} IS NOT DISTINCT FROM ${b.sql}`],
    [2, () => sql`${a.sql} ${random.pick(COMPARISONS)} ${b.sql}`],
    [(a.type === 'int') * 2, () => sql`${a.sql} + 1 = ${b.sql}${random.pick(['', '::numeric', '::float8'])}`],
    [(a.type === 'int') * 2, () => sql`${a.sql} BETWEEN ${b.sql} - 1 AND ${b.sql} + ${random.between(0, 2)}`],
  );
}

export function direction({ random }) {
  return random.pick(['', '', '', '', '', '', ' DESC', ' DESC', ' DESC', ' NULLS FIRST', ' DESC NULLS LAST']);
}

export function sortKeys(scope, columns) {
  return list(columns.map((column) => sql`${column.sql}${direction(scope)}`));
}

/** Columns that put a relation with a key in one order. */
export function totalOrder({ random }, { columns, key }) {
  const leading = random.chance(0.65) ? [] : random.sample(columns, random.between(1, 2));
  const order = [...leading, ...key];
  return order.length > 0 ? order : columns.slice(0, 1);
}

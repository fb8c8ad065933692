// Aggregate and window calls. Those whose result shows the order of rows are given a total one.
import { TYPES } from './data.js';
import { condition, direction, expression, literal, sortKeys, totalOrder } from './expressions.js';
import { list, optional, sql } from './fragment.js';

/** More rows than this are not gathered into one value. */
const MOST_GATHERED = 400;

/** Without the outer columns, which alone would hand the aggregate to an outer query. */
function operandScope(scope, relation) {
  return scope.over(relation).with({ outer: [], depth: scope.random.chance(0.2) ? scope.depth : 0 });
}

function filterClause(scope) {
  const plain = scope.with({ columns: scope.columns.filter(({ local }) => !local) });
  return scope.random.chance(0.15) ? optional(sql` FILTER (WHERE ${condition(plain, 0)})`) : '';
}

/** `[call, suffix]` for an aggregate that is blind to order. Floats are not summed, since that is not. */
function unordered(scope, type, distinct) {
  const { random } = scope;
  const of = (name, operand) => sql`${name}(${distinct}${expression(scope, operand, 1)})`;
  if (type === 'bool') return [of(random.pick(['bool_and', 'bool_or']), type), ''];
  return random.weighted(
    [3, () => [of(random.pick(['min', 'max']), type), '']],
    [(type === 'int') * 3, () => ['count(*)', '']],
    [(type === 'int') * 2, () => [of('count', random.pick(Object.keys(TYPES))), '']],
    [(type === 'int') * 3, () => [of('sum', type), '::bigint']],
    [
      (type === 'numeric') * 6,
      () => [of(random.pick(['sum', 'avg']), random.pick(['int', 'wide', 'numeric'])), '::numeric'],
    ],
    [type === 'wide', () => [of(random.pick(['bit_or', 'bit_and']), type), '']],
  );
}

function gathered(scope, type) {
  const value = expression(scope, type === 'ints' ? 'int' : 'text', 1);
  if (type === 'text') return { name: 'string_agg', value, rest: ", ','" };
  return { name: 'array_agg', value: type === 'ints' ? sql`(${value} % 99)::int` : value, rest: '' };
}

function canGather(type, { rows }) {
  return ['text', 'ints', 'texts'].includes(type) && rows <= MOST_GATHERED;
}

export function aggregate(outer, relation, type) {
  const scope = operandScope(outer, relation);
  const { random } = scope;
  const filter = filterClause(scope);
  const distinct = random.chance(0.15) ? 'DISTINCT ' : '';
  const within = (call, of) =>
    sql`${call} WITHIN GROUP (ORDER BY ${expression(scope, of, 1)}${direction(scope)})${filter}`;
  const plain = () => {
    const [call, suffix] = unordered(scope, type, distinct);
    return sql`(${call}${filter})${suffix}`;
  };
  const ordered = () => {
    const { name, value, rest } = gathered(scope, type);
    const keys =
      relation.key && !distinct
        ? totalOrder(scope, { ...relation, key: relation.keyInGroup ?? relation.key })
        : [{ sql: value }];
    return sql`${name}(${distinct}${value}${rest} ORDER BY ${sortKeys(scope, keys)})${filter}`;
  };
  return random.weighted(
    [10, plain],
    [canGather(type, relation) * 20, ordered],
    [1, () => within(random.pick(['mode()', 'percentile_disc(0.5)', 'percentile_disc(0.2)']), type)],
    [(type === 'float') * 3, () => within(random.pick(['percentile_cont(0.25)', 'cume_dist(2)']), 'int')],
    [type === 'int', () => within(`${random.pick(['rank', 'dense_rank'])}(${literal(scope, 'text')})`, 'text')],
  );
}

const RANGE_OFFSETS = {
  int: [0, 1, 2, 5],
  wide: [0, 1, 4294967296, '9223372036854775807'],
  numeric: [0, 0.5, 2],
  float: [0, 1.5, "'Infinity'"],
  moment: ["'1 microsecond'", "'100 years'"],
  date: ["'1 day'", "'1 month'"],
};

function frame({ random }, unit, offsets) {
  const sides = ['UNBOUNDED PRECEDING', 'PRECEDING', 'CURRENT ROW', 'FOLLOWING', 'UNBOUNDED FOLLOWING'];
  const allowed = offsets ? [0, 1, 1, 2, 3, 3, 4] : [0, 2, 4];
  const start = random.pick(allowed.filter((side) => side < 4));
  const end = random.pick(allowed.filter((side) => side >= Math.max(start, 1)));
  const bound = (side) => (side % 2 === 1 ? `${random.pick(offsets)} ${sides[side]}` : sides[side]);
  const exclude = random.chance(0.25) ? ` EXCLUDE ${random.pick(['CURRENT ROW', 'GROUP', 'TIES'])}` : '';
  return optional(sql` ${unit} BETWEEN ${bound(start)} AND ${bound(end)}${optional(exclude)}`);
}

/** A partitioning and an order, which several calls may share. */
export function windowOver(scope, relation, oddsOfTotal = 0.65) {
  const { random } = scope;
  const { columns, key } = relation;
  const partition = random.weighted(
    [3, () => []],
    [3, () => random.sample(columns, random.between(1, 2))],
    [key?.length > 1 ? 7 : 0, () => key.slice(0, -1)],
  );
  const isTotal = key !== undefined && random.chance(oddsOfTotal);
  const rest = { columns, key: key?.filter((column) => !partition.includes(column)) };
  const order = isTotal ? totalOrder(scope, rest) : random.sample(columns, random.pick([0, 1, 1, 1, 2]));
  const clauses = [
    partition.length > 0 ? sql`PARTITION BY ${list(partition.map((column) => column.sql))} ` : '',
    order.length > 0 ? sql`ORDER BY ${sortKeys(scope, order)}` : '',
  ];
  return { sql: list(clauses, ''), partition, order, isTotal };
}

export function windowCall(outer, relation, window, type) {
  const scope = operandScope(outer, relation);
  const { random } = scope;
  const { order, isTotal } = window;
  const counts = [0, 1, 1, 2, 3, 20];
  // PostgreSQL takes quadratic time over most frames.
  const framed = random.weighted(
    [3, () => ''],
    [relation.rows <= MOST_GATHERED && isTotal ? 4 : 0, () => frame(scope, 'ROWS', counts)],
    [isTotal, () => ` ROWS BETWEEN ${random.pick(counts)} PRECEDING AND ${random.pick(counts)} FOLLOWING`],
    [
      relation.rows <= MOST_GATHERED ? 2 : 0,
      () => frame(scope, 'RANGE', order.length === 1 && RANGE_OFFSETS[order[0].type]),
    ],
    [relation.rows <= MOST_GATHERED && order.length > 0 ? 2 : 0, () => frame(scope, 'GROUPS', counts)],
  );
  const over = sql` OVER (${window.sql}${framed})`;
  const value = () => expression(scope, type, 1);
  const offset = () => (random.chance(0.8) ? random.between(-1, 3) : sql`(${expression(scope, 'int', 0)} % 4)::int`);
  const shift = random.pick(['lag', 'lead']);
  const plain = () => {
    const [call, suffix] = unordered(scope, type, '');
    return sql`(${call}${filterClause(scope)}${over})${suffix}`;
  };
  const ordered = () => {
    const { name, value: item, rest } = gathered(scope, type);
    return sql`${name}(${item}${rest})${filterClause(scope)}${over}`;
  };
  const positional = () =>
    random.weighted(
      [2, () => sql`${shift}(${value()})`],
      [2, () => sql`${shift}(${value()}, ${offset()}${random.chance(0.5) ? sql`, ${value()}` : ''})`],
      [2, () => sql`${random.pick(['first_value', 'last_value'])}(${value()})`],
      [1, () => sql`nth_value(${value()}, ${random.between(1, 3)})`],
      [(type === 'int') * 5, () => random.pick(['row_number()', 'row_number()', 'ntile(3)'])],
    );
  return random.weighted(
    [5, plain],
    [isTotal * 6, () => sql`${positional()}${over}`],
    [isTotal && canGather(type, relation) ? 4 : 0, ordered],
    [(type === 'int') * 2, () => sql`${random.pick(['rank', 'dense_rank'])}()${over}`],
    [(type === 'float') * 4, () => sql`${random.pick(['percent_rank', 'cume_dist'])}()${over}`],
  );
}

// The ranges of values that a query wants from a table, by which a Parquet file can skip row groups.
import type { Bound } from '../../runtime/io/file.js';
import type { TableDefinition } from '../catalog/table.js';
import type { Expr } from '../ir/expression.js';
import type { Plan, Scan } from '../ir/plan.js';
import { asColumn } from '../ir/predicates.js';
import { nodesOf } from '../ir/traverse.js';

const INTEGERS = ['smallint', 'integer', 'bigint'];
const MOMENTS = ['date', 'timestamp without time zone', 'timestamp with time zone'];

function boundOf(predicate: Expr, { table, columns }: Scan): Bound[] {
  if (predicate.kind !== 'Call' || !/^(=|[<>]=?)$/.test(predicate.fn.name) || predicate.args.length !== 2) return [];
  const isFlipped = predicate.args[0].kind === 'Const';
  const [subject, limit] = isFlipped ? [predicate.args[1], predicate.args[0]] : predicate.args;
  const selected = columns.find(({ column }) => column === asColumn(subject));
  if (!selected || limit.kind !== 'Const' || typeof limit.value !== 'number') return [];
  const { name, type, modifiers } = table.columns[selected.index];
  const isComparable = INTEGERS.includes(type.name)
    ? INTEGERS.includes(limit.type.name)
    : MOMENTS.includes(type.name) && limit.type === type;
  if (!isComparable || modifiers) return [];
  const [operator] = predicate.fn.name;
  const [isLess, isMore] = isFlipped ? [operator === '>', operator === '<'] : [operator === '<', operator === '>'];
  return [
    { column: name, type: type.name, low: isLess ? -Infinity : limit.value, high: isMore ? Infinity : limit.value },
  ];
}

/** None unless the plan scans the table once, and filters that scan at once. */
export function boundsOn(table: TableDefinition, plan: Plan): Bound[] {
  const nodes = nodesOf(plan);
  const scans = nodes.filter((node): node is Scan => node.kind === 'Scan' && node.table === table);
  if (scans.length !== 1) return [];
  const filters = nodes.filter((node) => node.kind === 'Filter').filter(({ input }) => input === scans[0]);
  return filters.length === 1 ? filters[0].predicates.flatMap((predicate) => boundOf(predicate, scans[0])) : [];
}

import { ascending } from './build.js';
import type { Column } from './column.js';
import { isUniqueOn, rowNumbersOf } from './keys.js';
import { notNullOf } from './nullability.js';
import type { Plan, SortKey } from './plan.js';
import { memoize } from './memoize.js';
import { columnsOf } from './references.js';

/** Orders in which a plan's rows are known to come. */
const ordersOf: (plan: Plan) => SortKey[][] = memoize((plan) => {
  switch (plan.kind) {
    case 'FunctionScan':
      return [[{ column: plan.ordinal, descending: plan.backward, nullsFirst: false }]];
    case 'Sort':
      return [plan.keys];
    case 'Lookup':
      return plan.order && !plan.inTableOrder ? [plan.order] : ordersOf(plan.input);
    case 'Join':
      if (plan.type === 'full') return [];
      return [[], ...ordersOf(plan.left)]
        .flatMap((outer) => {
          const separatesRows = isUniqueOn(plan.left, new Set(outer.map(({ column }) => column)));
          return separatesRows ? [outer, ...ordersOf(plan.right).map((inner) => [...outer, ...inner])] : [outer];
        })
        .filter((order) => order.length > 0);
    case 'Window': {
      // Row numbers rise within each partition, in whatever order the partitions come.
      const orders = ordersOf(plan.input);
      const size = plan.partition.length;
      const prefixes = size === 0 ? [[]] : orders.map((order) => order.slice(0, size));
      const partitioned = prefixes.filter((prefix) =>
        plan.partition.every((key) => prefix.some(({ column }) => column === key)),
      );
      return [
        ...orders,
        ...partitioned.flatMap((prefix) => rowNumbersOf(plan).map((number) => [...prefix, ascending(number)])),
      ];
    }
    case 'Filter':
    case 'Compute':
    case 'Distinct':
    case 'Top':
    case 'Limit':
    case 'With':
    case 'Fence':
      return ordersOf(plan.input);
    default:
      return [];
  }
});

/** Whether a stable sort by `wanted` would leave the rows as they are. */
export function isSortedBy(plan: Plan, wanted: SortKey[]): boolean {
  // A column of an outer loop is the same on every row.
  const varying = wanted.filter(({ column }) => columnsOf(plan).has(column));
  return [[], ...ordersOf(plan)].some((order) => {
    const settled = new Set<Column>();
    for (const key of varying) {
      if (settled.has(key.column)) continue;
      if (isUniqueOn(plan, settled)) return true;
      const actual: SortKey | undefined = order[settled.size];
      if (actual?.column !== key.column || actual.descending !== key.descending) return false;
      if (actual.nullsFirst !== key.nullsFirst && !notNullOf(plan).has(key.column)) return false;
      settled.add(key.column);
    }
    return true;
  });
}

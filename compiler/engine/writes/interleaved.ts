// A volatile function sees the rows that its statement has written so far, so those cannot wait for the last of them.
import type { Value } from '../../../runtime/values.js';
import type { ScalarFunction } from '../../builtins/entry.js';
import { isCatalogFunction, type Routine } from '../../catalog/routine.js';
import { bool, recordOf } from '../../types/index.js';
import { call, filter, inline, ref } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import { isKeyedTable } from '../../ir/fixed-key.js';
import type { Relation } from '../../ir/plan.js';
import { routinePartsOf } from '../../ir/program.js';
import { callsIn } from '../../ir/reach.js';
import { nodesOf } from '../../ir/traverse.js';
import type { Write } from '../../ir/write.js';
import type { CompiledQuery } from '../query.js';
import { entryWithBody } from '../routines/entry.js';

/** Whether a function that the write's first plan calls could tell if earlier rows have been written. */
export function seesOwnRows({ table, changes: { plan } }: Write, compiled: CompiledQuery): boolean {
  const functions = callsIn(plan).filter(({ fn }) => isCatalogFunction(fn) && routinePartsOf(fn).body);
  if (!functions.some(({ fn }) => fn.volatility === 'volatile')) return false;
  if (!nodesOf(plan).some(({ kind }) => ['Scan', 'FunctionScan', 'Values', 'Union'].includes(kind))) return false;
  const { reads, plan: optimized } = compiled.current();
  return (
    [...reads.keys()].some(
      (read) => table.view || table.triggers?.length || (isKeyedTable(read) ? read.whole : read) === table,
    ) || callsIn(optimized.plan).some(({ fn }) => fn.external && 'needsEngine' in fn.external)
  );
}

/** Hands each row to `take` as soon as it is computed. That is a function which writes, as far as the plan knows. */
export function interleaved({ plan, columns }: Relation, take: (row: Value[]) => void): Relation {
  const type = recordOf(columns.map((column, i) => ({ name: `f${i + 1}`, type: column.type })));
  const routine: Routine = {
    name: 'write',
    schema: '',
    parameters: [{ mode: 'in', type }],
    returns: bool,
    returnsSet: false,
    strict: false,
    volatility: 'volatile',
    language: 'internal',
    settings: [],
  };
  const write = (row: Value[]): boolean => {
    take(row);
    return true;
  };
  const fn = entryWithBody(routine, {
    bind() {
      const row = new Column('row', type);
      const value = inline('write', '$external($1)', [ref(row)], bool, {
        external: { value: write },
        volatility: 'volatile',
        writes: ['tables'],
      });
      return { parameters: [row], steps: [{ kind: 'Return', value }], change: 'a write' };
    },
    inferRecord: () => type,
  });
  const row = { kind: 'Row', args: columns.map((column) => ref(column)), type } as const;
  return { plan: filter(plan, [call(fn as ScalarFunction, [row])]), columns };
}

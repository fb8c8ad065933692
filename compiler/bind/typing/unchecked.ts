// Values that are made outside SQL, by JSON or JavaScript, and have yet to meet the domains in their types.
import type { Signature } from '../../builtins/entry.js';
import { canPopulate, populateFromJsonb } from '../../builtins/json/records.js';
import { bool } from '../../types/index.js';
import { call, compute, field, ref } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import { type Computed, type FunctionScan, type Plan, type Scan, WHOLE_ELEMENT } from '../../ir/plan.js';
import { conform, needsConforming } from './domains.js';

export function conformResult(fn: Signature, result: Expr): Expr {
  if (fn === canPopulate && needsConforming(result.args[0].type)) return canPopulateAndConform(result.args);
  return fn.unchecked ? conform(result) : result;
}

function canPopulateAndConform([base, object]: Expr[]): Expr {
  return { kind: 'Succeeds', args: [conform(call(populateFromJsonb, [base, object], base.type))], type: bool };
}

/** A plan with the same columns as `scan`. */
export function conformElements(scan: FunctionScan): Plan {
  const wholes: Computed[] = [];
  const parts: Computed[] = [];
  const calls = scan.calls.map((set) => {
    if (!set.fn.unchecked || !needsConforming(set.type)) return set;
    const [raw, whole] = [new Column('unchecked', set.type), new Column('element', set.type)];
    wholes.push({ column: whole, value: conform(ref(raw)) });
    for (const { column, index } of set.columns)
      parts.push({ column, value: index === WHOLE_ELEMENT ? ref(whole) : field(ref(whole), index) });
    return { ...set, columns: [{ column: raw, index: WHOLE_ELEMENT }] };
  });
  return wholes.length > 0 ? compute(compute({ ...scan, calls }, wholes), parts) : scan;
}

/** A plan with the same columns as `scan`. */
export function conformScan(scan: Scan): Plan {
  const items: Computed[] = [];
  const columns = scan.columns.map((selected) => {
    const { column, index } = selected;
    if (!needsConforming(column.type)) return selected;
    const raw = column.copy();
    items.push({ column, value: conform(ref(raw)) });
    return { column: raw, index };
  });
  return compute({ ...scan, columns }, items);
}

// Values that are made outside SQL, by JSON or JavaScript, and have yet to meet the domains in their types.
import type { Signature } from '../../builtins/entry.js';
import { compute, field, ref } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import { type Computed, type FunctionScan, type Plan, WHOLE_ELEMENT } from '../../ir/plan.js';
import { replaceNodes } from '../../ir/traverse.js';
import { conform, needsConforming } from './domains.js';

export function conformResult(fn: Signature, result: Expr): Expr {
  return fn.unchecked ? conform(result) : result;
}

/** A plan with the same columns as `scan`. */
export function conformElements(scan: FunctionScan): Plan {
  const wholes: Computed[] = [];
  const parts: Computed[] = [];
  const calls = scan.calls.map((call) => {
    if (!call.fn.unchecked || !needsConforming(call.type)) return call;
    const [raw, whole] = [new Column('unchecked', call.type), new Column('element', call.type)];
    wholes.push({ column: whole, value: conform(ref(raw)) });
    for (const { column, index } of call.columns)
      parts.push({ column, value: index === WHOLE_ELEMENT ? ref(whole) : field(ref(whole), index) });
    return { ...call, columns: [{ column: raw, index: WHOLE_ELEMENT }] };
  });
  return wholes.length > 0 ? compute(compute({ ...scan, calls }, wholes), parts) : scan;
}

/** For a compiled module, whose tables come from its caller. */
export function conformScans(plan: Plan): Plan {
  return replaceNodes(plan, (node) => {
    if (node.kind !== 'Scan') return undefined;
    const items: Computed[] = [];
    const columns = node.columns.map((selected) => {
      const { column, index } = selected;
      if (!needsConforming(column.type)) return selected;
      const raw = column.copy();
      items.push({ column, value: conform(ref(raw)) });
      return { column: raw, index };
    });
    return compute({ ...node, columns }, items);
  });
}

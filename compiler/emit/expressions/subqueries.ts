// A subquery is a nested loop. One that does not depend on the current row is run once and kept.
import { canKeep } from '../../ir/effects.js';
import type { Subquery } from '../../ir/expression.js';
import { hasAtMostOneRow } from '../../ir/keys.js';
import type { LookupKey, Plan } from '../../ir/plan.js';
import { asMembership, equalMeansIdentical } from '../../ir/predicates.js';
import { outerColumnsOf, referencesOf } from '../../ir/references.js';
import { nodesOf } from '../../ir/traverse.js';
import { anyOf, FALSE } from '../code/logic.js';
import { js } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { KeyTable } from '../state/key-tables.js';
import { type Consumer, needing, produce } from '../operators/index.js';
import { MemoryMeter } from '../state/memory-meter.js';
import { ScratchList } from '../state/scratch-list.js';
import { Slot } from '../values/slot.js';
import { boxed, isPresent, nullable, present, type Row, type ValueCode, valueOf } from '../values/value.js';
import { emitExpr, emitHeld } from './index.js';
import { absorb } from './logic.js';

export function emitSubquery(out: Emitter, expr: Subquery, row: Row): ValueCode {
  if (out.frames.isInvariant(referencesOf(expr), row)) {
    const result = out.frames.once(expr, 'subquery', referencesOf(expr), row, (outer, keep) =>
      keep('subquery', boxed(run(out, expr, outer))),
    );
    return expr.form === 'exists' || expr.form === 'array' ? present(result) : nullable(result);
  }
  const membership = asMembership(expr);
  if (membership && out.frames.isInvariant(outerColumnsOf(expr.plan), row))
    return emitMembership(out, expr, membership, row);
  return emitRemembered(out, expr, row) ?? run(out, expr, row);
}

/** A subquery that reads a whole group for each outer row, as a group's average does, is run once for each group. */
function emitRemembered(out: Emitter, expr: Subquery, row: Row): ValueCode | undefined {
  const readsGroup = (node: Plan): boolean =>
    (node.kind === 'Aggregate' || node.kind === 'Sort') &&
    nodesOf(node).some((inner) => inner.kind === 'Lookup' && inner.keys.length > 0);
  const columns = [...referencesOf(expr)];
  const [handles, keys] = [true, false].map((isHandle) =>
    columns.filter((column) => (valueOf(row, column).rows !== undefined) === isHandle),
  );
  if (!nodesOf(expr.plan).some(readsGroup) || !canKeep(expr) || !keys.every(({ type }) => equalMeansIdentical(type)))
    return undefined;
  if (!out.frames.isInvariant(new Set(handles), row)) return undefined;

  const { table, results } = out.frames.hoist(handles, row, () => ({
    table: new KeyTable(
      out,
      'asked',
      keys.map(({ type }) => type),
    ),
    results: out.constant('answers', js`[]`),
  }));
  const id = out.constant('asked', table.add(keys.map((column) => valueOf(row, column))));
  out.branch(js`${results}[${id}] === undefined`, () => out.write`${results}[${id}] = ${boxed(run(out, expr, row))};`);
  return nullable(js`${results}[${id}]`);
}

function eachRow(out: Emitter, { plan, args }: Pick<Subquery, 'plan' | 'args'>, row: Row, consume: Consumer): void {
  out.frames.enter(row, () => produce(out, plan, needing({ outer: row, needed: new Set() }, args), consume));
}

function run(out: Emitter, expr: Subquery, row: Row): ValueCode {
  const [result] = expr.args;
  switch (expr.form) {
    case 'exists': {
      const found = out.variable('found', FALSE);
      out.loops.stoppable('search', (stop) =>
        eachRow(out, expr, row, () => {
          out.write`${found} = true;`;
          stop();
        }),
      );
      return present(found);
    }
    case 'any': {
      const verdict = out.variable('found', FALSE);
      out.loops.stoppable('search', (stop) =>
        eachRow(out, expr, row, (inner) => absorb(out, verdict, emitExpr(out, result, inner), true, stop)),
      );
      return nullable(verdict);
    }
    case 'array': {
      if (ScratchList.suits(out)) {
        const list = new ScratchList(out, 'items');
        eachRow(out, expr, row, (inner) => list.push(emitExpr(out, result, inner)));
        return list.finish();
      }
      const items = out.constant('items', js`[]`);
      const meter = new MemoryMeter(out);
      eachRow(out, expr, row, (inner) => {
        const item = emitHeld(out, result, inner);
        meter.add([item], [result.type]);
        out.write`checkCount(${items}.push(${boxed(item)}));`;
      });
      return present(items);
    }
    case 'scalar': {
      const slot = new Slot(out, 'result', expr.type);
      const found = hasAtMostOneRow(expr.plan) ? undefined : out.variable('found', FALSE);
      eachRow(out, expr, row, (inner) => {
        if (found) out.write`if (${found}) throw tooManyRows(); ${found} = true;`;
        slot.set(emitExpr(out, result, inner));
      });
      return slot.value;
    }
  }
}

/** `x IN (subquery)` by a hash table. Without a match it is NULL if either side has a NULL, but false of no rows. */
function emitMembership(out: Emitter, expr: Subquery, { inner, outer }: LookupKey, row: Row): ValueCode {
  const { members, hasNull } = out.frames.once(expr.plan, 'members', outerColumnsOf(expr.plan), row, (scope, keep) => {
    const table = new KeyTable(out, 'member', [inner.type], keep);
    const sawNull = out.variable('saw null', FALSE);
    eachRow(out, { plan: expr.plan, args: [inner] }, scope, (member) => {
      const value = emitHeld(out, inner, member);
      out.branch(
        value.isNull,
        () => out.write`${sawNull} = true;`,
        () => out.write`${table.add([{ ...value, isNull: undefined }])};`,
      );
    });
    return { members: table, hasNull: keep('has null', sawNull) };
  });
  const value = emitHeld(out, outer, row);
  const found = out.alias('found', js`${isPresent(value)} && ${members.find([{ ...value, isNull: undefined }])} >= 0`);
  const isUndecided = anyOf([hasNull, value.isNull && js`${value.isNull} && ${members.size} > 0`]);
  return { code: found, isNull: js`!${found} && ${isUndecided}`, cheap: true };
}

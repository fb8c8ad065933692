// CALL, COMMIT and ROLLBACK.
import { SqlError } from '../../../../runtime/errors.js';
import { unknown, voidType } from '../../../types/index.js';
import { constant } from '../../../ir/build.js';
import type { Expr } from '../../../ir/expression.js';
import { evaluate, type Step } from '../../../ir/program.js';
import { raise } from '../../../ir/raise.js';
import type * as ast from '../../../syntax/ast/index.js';
import type { PlEndTransaction } from '../../../syntax/plpgsql/index.js';
import { bindExpression } from '../../expressions/index.js';
import { fieldsOfValue } from '../../expressions/names.js';
import { attempt, currentRow } from '../body.js';
import { dynamic, type Result } from '../late.js';
import { outputArguments, resolveProcedure } from '../procedures.js';
import { assignFrom, resolveTarget, type Target } from './assignments.js';
import type { PlBinder } from './binder.js';
import * as errors from './errors.js';

/** Where the procedure's outputs go. Undefined if it is not known yet which procedure is meant. */
function outputTargets(binder: PlBinder, node: ast.Call): Target[] | undefined {
  const args = node.args.map((arg): Expr => {
    const value = attempt(() => bindExpression(arg, binder.scope));
    return value instanceof SqlError || value.type === dynamic ? constant(null, unknown) : value;
  });
  const resolved = attempt(() => resolveProcedure(node, args, binder.catalog));
  if (resolved instanceof SqlError) return undefined;
  return outputArguments(resolved.fn, node).map((arg) => {
    if (arg?.kind === 'ColumnRef') return resolveTarget(binder, arg);
    if (arg?.kind === 'Parameter') return resolveTarget(binder, { parts: [`$${arg.key}`], at: arg.at });
    throw errors.outputWithoutVariable(resolved.fn.name);
  });
}

export function bindCallStatement(binder: PlBinder, node: ast.CallProcedure): Step[] {
  const targets = attempt(() => outputTargets(binder, node.call));
  if (targets instanceof SqlError) return [evaluate(raise(targets, voidType))];
  const rows = binder.rows(node);
  if (!rows.result || targets?.length === 0) return rows.setup;
  if (!targets) {
    const refuseOutputs = ({ rowType }: Result): void => {
      if (rowType) throw errors.outputsUnforeseen(node.call.name.join('.'));
    };
    return [...rows.setup, evaluate(binder.late.call('no outputs', [rows.result], voidType, refuseOutputs))];
  }
  const body = targets.map((target, i) =>
    assignFrom(
      binder,
      target,
      binder.convert(currentRow(rows), dynamic, (row) => fieldsOfValue(row)[i].value),
    ),
  );
  return [...rows.setup, { kind: 'Each', rows: rows.relation, body }];
}

export function bindEndTransaction(binder: PlBinder, { action }: PlEndTransaction): Step[] {
  if (!binder.mayEndTransaction) return [evaluate(raise(errors.cannotEndTransaction(action.toUpperCase()), voidType))];
  const { late } = binder;
  binder.needsEngineFor(action.toUpperCase(), true);
  return [evaluate(late.call(action, [], voidType, () => late.runner.endTransaction(action)))];
}

// RETURN, RETURN NEXT and RETURN QUERY.
import { baseOf, record, type SqlType, unknown, voidType } from '../../../types/index.js';
import { constant } from '../../../ir/build.js';
import { sameType } from '../../../ir/equivalence.js';
import type { Expr } from '../../../ir/expression.js';
import { evaluate, type Step } from '../../../ir/program.js';
import { isRaise, raise } from '../../../ir/raise.js';
import type { PlExpression, PlReturn, PlReturnQuery } from '../../../syntax/plpgsql/index.js';
import { fieldsOfValue } from '../../expressions/names.js';
import { coerce } from '../../typing/coerce.js';
import { currentRow, never } from '../body.js';
import { rowMismatch, unassignedRecord } from '../errors.js';
import { retyped, VOID } from '../values.js';
import type { PlBinder } from './binder.js';
import * as errors from './errors.js';
import { counted, noteCount, rowsOf } from './queries.js';
import { bindValue, converted, isNullLiteral } from './values.js';

/** A row that is returned is not converted: its fields have to be of the very types that are declared. */
function asResultRow(row: Expr, type: SqlType): Expr {
  const [found, wanted] = [baseOf(row.type).fields!, baseOf(type).fields!];
  if (found.length !== wanted.length || found.some((field, i) => !sameType(field.type, wanted[i].type)))
    throw rowMismatch(baseOf(row.type), baseOf(type));
  return coerce(retyped(row, baseOf(type)), type, 'assignment');
}

function asResult(value: Expr, type: SqlType, isElement: boolean): Expr {
  if (!baseOf(type).fields || value.type === type) return converted(value, { type });
  if (value.type === record && isElement) throw unassignedRecord('to return');
  if (value.type === record || isNullLiteral(value)) return coerce(constant(null, unknown), type, 'assignment');
  if (!baseOf(value.type).fields) throw errors.notARow('this RETURN', value.type);
  return asResultRow(value, type);
}

/** While the fields of a bare `record` are being inferred, a value is only looked at. */
function isInferring(binder: PlBinder, value: () => Expr): boolean {
  if (binder.site.result !== record) return false;
  const { type } = value();
  if (type !== never && type !== unknown && type !== record) binder.returned.push(baseOf(type));
  return true;
}

function returnedValue(binder: PlBinder, node: PlExpression, isElement: boolean): Expr {
  const { result } = binder.site;
  if (isInferring(binder, () => binder.untyped(node))) return constant(null, record);
  return binder.value(node, result, (scope) => asResult(bindValue(node, scope), result, isElement));
}

/** What the output parameters hold. */
function outputsValue(binder: PlBinder): Expr {
  const { result } = binder.site;
  const values = binder.outputs.map((variable) => binder.read(variable));
  if (isInferring(binder, () => values[0])) return constant(null, record);
  const fit = (value: Expr, type: SqlType): Expr =>
    binder.convert(value, type, (known) => asResult(known, type, false));
  if (values.length === 1) return fit(values[0], result);
  return { kind: 'Row', args: values.map((value, i) => fit(value, result.fields![i].type)), type: result };
}

/** What a bare RETURN does, and the end of the body. */
function bareReturn(binder: PlBinder): Step | undefined {
  const { routine, outputs } = binder;
  if (routine.returnsSet) return { kind: 'Return' };
  if (outputs.length > 0) return { kind: 'Return', value: outputsValue(binder) };
  return routine.returns === voidType ? { kind: 'Return', value: VOID } : undefined;
}

export function bindEnd(binder: PlBinder): Step {
  return bareReturn(binder) ?? evaluate(raise(errors.endWithoutReturn(binder.routine.name), voidType));
}

export function bindReturn(binder: PlBinder, { value, at }: PlReturn): Step[] {
  const bare = bareReturn(binder);
  // A DO block, which is in no schema, gets the error of a function that returns void.
  if (value && binder.routine.isProcedure && binder.routine.schema)
    throw errors.badReturn('RETURN takes no value in a procedure', at, '42601');
  if (bare && value) {
    const kind = binder.routine.returnsSet
      ? 'returns a set'
      : binder.outputs.length > 0
        ? 'has OUT parameters'
        : 'returns void';
    throw errors.badReturn(`RETURN takes no value in a function that ${kind}`, at);
  }
  if (!bare && !value) throw errors.badReturn('this RETURN needs a value', at, '42601');
  return [bare ?? { kind: 'Return', value: returnedValue(binder, value!, false) }];
}

export function bindReturnNext(binder: PlBinder, { value, at }: PlReturn): Step[] {
  if (!binder.routine.returnsSet) throw errors.badReturn('RETURN NEXT needs a function that returns a set', at);
  const hasOutputs = binder.outputs.length > 0;
  if (hasOutputs && value)
    throw errors.badReturn('RETURN NEXT takes no value in a function that has OUT parameters', at);
  if (!hasOutputs && !value) throw errors.badReturn('this RETURN NEXT needs a value', at, '42601');
  const element = value ? returnedValue(binder, value, true) : outputsValue(binder);
  const { type } = element;
  if (!type.fields || element.kind === 'Row') return [{ kind: 'Yield', value: element }];
  // The result is stored as rows, so it cannot hold a NULL in place of one.
  const nulls = constant(
    type.fields.map(() => null),
    type,
  );
  return [{ kind: 'Yield', value: { kind: 'Coalesce', args: [element, nulls], type } }];
}

export function bindReturnQuery(binder: PlBinder, { source, at }: PlReturnQuery): Step[] {
  if (!binder.routine.returnsSet) throw errors.badReturn('RETURN QUERY needs a function that returns a set', at);
  const { result } = binder.site;
  const rows = rowsOf(binder, source, 'rows');
  if (isInferring(binder, () => currentRow(rows))) return [];

  const element = (row: Expr): Expr => {
    if (baseOf(result).fields) return asResultRow(row, result);
    const values = fieldsOfValue(row);
    if (values.length !== 1 || !sameType(values[0].value.type, result)) throw rowMismatch(row.type, result);
    return values[0].value;
  };
  const value = binder.convert(currentRow(rows), result, element);
  // A query of the wrong type is an error even where it has no rows.
  if (isRaise(value)) return [...rows.setup, evaluate(value)];
  const { steps, count } = counted(rows.relation, () => [{ kind: 'Yield', value }]);
  return [...rows.setup, ...steps, ...noteCount(binder, count)];
}

// Expressions of PL/pgSQL, and how their values are converted.
import { baseOf, type Field, isAnonymousRecord, unknown } from '../../../types/index.js';
import { choose, constant, isNotNull, ref, share } from '../../../ir/build.js';
import type { Expr } from '../../../ir/expression.js';
import { queryOf, selectOf } from '../../../syntax/build/nodes.js';
import type { PlExpression } from '../../../syntax/plpgsql/index.js';
import { bindExpression } from '../../expressions/index.js';
import { fieldsOfValue } from '../../expressions/names.js';
import { bindRelation } from '../../queries/query.js';
import { inClause, nestedScope, type Scope } from '../../scope.js';
import { canCoerce, coerce } from '../../typing/coerce.js';
import { asOutput } from '../values.js';
import * as errors from './errors.js';

type Slot = Pick<Field, 'type' | 'modifiers'>;

/** An expression is a query of one value, so it may have aggregates, sets and even FROM. */
export function bindValue(node: PlExpression, outer: Scope): Expr {
  if (node.kind !== 'Query') {
    const scope = inClause(nestedScope(outer), { name: 'an expression', aggregates: true, windows: true, sets: true });
    const value = bindExpression(node, scope);
    const { aggregates, groupings, windows, sets } = scope.level;
    if ([aggregates, groupings, windows, sets].every(({ length }) => length === 0)) return value;
  }
  const { plan, columns } = bindRelation(node.kind === 'Query' ? node : queryOf(selectOf([node], [], node.at)), outer);
  if (columns.length !== 1) throw errors.notOneColumn(columns.length);
  const [column] = columns;
  return {
    kind: 'Subquery',
    form: 'scalar',
    plan,
    args: [ref(column)],
    type: column.type,
    modifiers: column.modifiers,
  };
}

export function isNullLiteral(value: Expr): boolean {
  return value.kind === 'Const' && value.value === null && !value.type.fields;
}

/** As an assignment converts: by a cast where there is one, a row field by field, and anything else through its text. */
export function converted(value: Expr, { type, modifiers }: Slot): Expr {
  const [source, target] = [baseOf(value.type), baseOf(type)];
  if (isAnonymousRecord(source) && !source.fields) return coerce(constant(null, unknown), type, 'assignment');
  if (source.fields && target.fields && source !== target) {
    const build = (row: Expr): Expr => ({ kind: 'Row', args: spread(row, target.fields!), type: target });
    const row = value.kind === 'Row' ? build(value) : share(value, (held) => choose(isNotNull(held), build(held)));
    return coerce(row, type, 'assignment');
  }
  if (canCoerce(value.type, type, 'assignment')) return coerce(value, type, 'assignment', modifiers);
  return coerce(coerce(asOutput(value), target, 'explicit'), type, 'assignment', modifiers);
}

/** A row's fields for some targets, in order. Those left over are dropped, and missing ones are NULL. */
export function spread(row: Expr, targets: Slot[]): Expr[] {
  const values = row.kind === 'Row' ? row.args : fieldsOfValue(row).map(({ value }) => value);
  return targets.map((target, i) => converted(values[i] ?? constant(null, unknown), target));
}

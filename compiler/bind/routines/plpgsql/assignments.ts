// Giving values to variables and their parts.
import { baseOf, isAnonymousRecord, record, unknown } from '../../../types/index.js';
import { constant } from '../../../ir/build.js';
import type { Expr } from '../../../ir/expression.js';
import { assign, type Step } from '../../../ir/program.js';
import { isRaise, orRaise } from '../../../ir/raise.js';
import type * as ast from '../../../syntax/ast/index.js';
import type { PlAssign, PlExpression, PlTarget } from '../../../syntax/plpgsql/index.js';
import { assignInto } from '../../assignment.js';
import { bindExpression } from '../../expressions/index.js';
import { fieldsOfValue } from '../../expressions/names.js';
import { type Scope } from '../../scope.js';
import { asBase, settle } from '../../typing/coerce.js';
import { dynamic } from '../late.js';
import { assigned, lookUp, mayHaveFields, type Variable } from '../variables.js';
import type { PlBinder } from './binder.js';
import * as errors from './errors.js';
import { bindValue, converted, isNullLiteral } from './values.js';

export interface Target {
  variable: Variable;
  fields: string[];
  at: number;
}

export function resolveTarget(binder: PlBinder, { parts, at }: PlTarget): Target {
  const found = lookUp(binder.namespace, parts);
  if (!found) throw errors.unknownVariable(parts.join('.'), at);
  const { constant: isConstant, name, key } = found.variable;
  if (isConstant) throw errors.constantAssigned(name, at);
  if (found.variable.isCounter) binder.findings.add(binder.findings.reassigned, key);
  return { ...found, at };
}

export function takesRow({ variable, fields }: Target): boolean {
  return fields.length === 0 && mayHaveFields(variable);
}

/** The targets of INTO or of a loop: one row, or any number of single values. */
export function resolveTargets(binder: PlBinder, nodes: PlTarget[]): Target[] {
  const targets = nodes.map((node) => resolveTarget(binder, node));
  const row = targets.length > 1 ? targets.find(takesRow) : undefined;
  if (row) throw errors.notScalar(row.variable.name, row.at);
  return targets;
}

function checked({ notNull, name }: Variable, value: Expr): Expr {
  return notNull ? orRaise(value, errors.nullForNotNull(name)) : value;
}

function asRow({ name }: Variable, value: Expr): Expr {
  if (isNullLiteral(value) || (isAnonymousRecord(value.type) && !value.type.fields)) return constant(null, record);
  if (!baseOf(value.type).fields) throw errors.notARow(`record "${name}"`, value.type);
  return value.kind === 'Row' ? { ...value, args: value.args.map(settle) } : asBase(value);
}

/** A value of any type, as the variable is to hold it. A record takes on its type. */
export function fitted(binder: PlBinder, variable: Variable, value: Expr): Expr {
  const { column, isRecord, key } = variable;
  if (!isRecord)
    return checked(
      variable,
      binder.convert(value, column.type, (known) => converted(known, column)),
    );
  if (value.type === dynamic) {
    binder.findings.add(binder.findings.tagged, key);
    return checked(variable, value);
  }
  const row = binder.convert(value, record, (known) => asRow(variable, known));
  const shape = row.type.fields && row.type;
  if (column.type === dynamic) return checked(variable, shape ? binder.late.tag(row) : { ...row, type: dynamic });
  if (!isRaise(row)) binder.setShape(variable, shape);
  return checked(variable, row);
}

export function valueFor(binder: PlBinder, variable: Variable, node: PlExpression): Expr {
  const { column, isRecord } = variable;
  if (isRecord) return fitted(binder, variable, binder.untyped(node));
  return checked(
    variable,
    binder.value(node, column.type, (scope) => converted(bindValue(node, scope), column)),
  );
}

function withPart(
  { variable, fields, at }: Target,
  path: PlAssign['path'],
  old: Expr,
  value: Expr,
  scope: Scope,
): Expr {
  const target = { name: variable.name, path: [...fields, ...path], at };
  return assignInto(assigned(variable, old), target, value, scope, converted);
}

export function bindAssignment(binder: PlBinder, node: PlAssign): Step[] {
  const target = resolveTarget(binder, node.target);
  const { variable, fields, at } = target;
  const { column, isRecord } = variable;
  if (fields.length + node.path.length === 0) return [assign(column, valueFor(binder, variable, node.value))];

  const { parts } = node.target;
  const whole: ast.ColumnRef = { kind: 'ColumnRef', parts: parts.slice(0, parts.length - fields.length), at };
  const value = binder.value([whole, node.path, node.value], isRecord ? undefined : column.type, (scope) =>
    withPart(target, node.path, bindExpression(whole, scope), bindValue(node.value, scope), scope),
  );
  return [assign(column, isRecord ? fitted(binder, variable, value) : value)];
}

/** `pick` takes the target's value out of `source`, once the type of that is known. */
export function assignFrom(binder: PlBinder, target: Target, source: Expr, pick = (known: Expr): Expr => known): Step {
  const { variable, fields } = target;
  const { column, isRecord } = variable;
  if (fields.length === 0 && isRecord) return assign(column, fitted(binder, variable, source));
  if (fields.length === 0)
    return assign(
      column,
      checked(
        variable,
        binder.convert(source, column.type, (known) => converted(pick(known), column)),
      ),
    );

  const { scope } = binder;
  const old = binder.read(variable);
  const change = (record: Expr, known: Expr): Expr => withPart(target, [], record, pick(known), scope);
  return assign(column, binder.convert([old, source], old.type, change));
}

/** Gives a row to one target that takes it whole, or else its fields to the targets in order. */
export function assignRow(binder: PlBinder, targets: Target[], row: Expr): Step[] {
  if (takesRow(targets[0])) return [assignFrom(binder, targets[0], row)];
  const part = (known: Expr, i: number): Expr => {
    if (!baseOf(known.type).fields) throw errors.notARow('a list of variables', known.type);
    return (known.kind === 'Row' ? known.args[i] : fieldsOfValue(known)[i]?.value) ?? constant(null, unknown);
  };
  return targets.map((target, i) => assignFrom(binder, target, row, (known) => part(known, i)));
}

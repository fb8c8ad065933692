// Functions in FROM.
import { unnest } from '../../builtins/array/sets.js';
import { setOf, type SetFunction } from '../../builtins/entry.js';
import { isCatalogFunction, signatureOf } from '../../catalog/routine.js';
import { baseOf, type Field, isAnonymousRecord, record, recordOf, type SqlType } from '../../types/index.js';
import { columnForField, ref, resultColumn } from '../../ir/build.js';
import { sameType } from '../../ir/equivalence.js';
import type { Expr } from '../../ir/expression.js';
import { type SetCall, WHOLE_ELEMENT } from '../../ir/plan.js';
import { resultRange } from '../../ir/range.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import { applyCall, plainCallViolation, resolveCallNode } from '../expressions/calls.js';
import { bindExpression } from '../expressions/index.js';
import { inClause, type Scope, type Source } from '../scope.js';
import { settle } from '../typing/coerce.js';
import { checkTemplate } from '../typing/functions.js';
import { resolveField } from '../typing/type-name.js';
import { conformElements } from '../typing/unchecked.js';
import { aliased, type BoundItem } from './from.js';
import { columnName } from './naming.js';
import { functionScan } from './stages.js';

type Item = ast.FunctionTable['calls'][number];

/** A function that is not a set gives one row, even if its value is NULL. */
function singleRow(type: SqlType): SetFunction {
  return setOf('one', [type], type, { length: '1', element: '$1' }, { strict: false });
}

export function bindFunctionTable(node: ast.FunctionTable, outer: Scope): BoundItem {
  const scope = inClause(outer, 'the arguments of a function in FROM');
  const items = node.calls.flatMap(splitUnnest);
  if (node.definitions) {
    const complain = (problem: string): Error => errors.badColumnDefinitions(problem, node.definitions![0].at);
    if (items.length > 1)
      throw complain('several functions cannot share a column definition list; give each its own inside ROWS FROM');
    if (items[0].definitions) throw complain('this function already has a column definition list');
    if (node.ordinality) throw complain('with WITH ORDINALITY, the column definition list goes inside ROWS FROM');
    items[0] = { ...items[0], definitions: node.definitions };
  }

  const calls = items.map((item) => bindItem(item, items.length === 1 ? node.alias?.name : undefined, scope));
  const plan = functionScan(calls);
  const columns = calls.flatMap((call) => call.columns.map(({ column }) => column));
  if (node.ordinality) columns.push(plan.ordinal);

  const source: Source = {
    name: columnName(items[0].call),
    fields: columns.map((column) => ({ name: column.name, value: ref(column) })),
    offersColumns: true,
  };
  if (calls.length === 1 && !node.ordinality) {
    if (baseOf(calls[0].type).fields) source.rowType = baseOf(calls[0].type);
    else source.scalar = ref(columns[0]);
  }
  const named = aliased(source, node.alias);
  columns.forEach((column, i) => (column.name = named.fields[i].name));
  return { plan: conformElements(plan), sources: [named] };
}

/** `unnest(a, b)` in FROM is `ROWS FROM (unnest(a), unnest(b))`. */
function splitUnnest(item: Item): Item[] {
  const { call, definitions } = item;
  const isPlainUnnest =
    call.kind === 'Call' && call.name.join() === unnest.name && !call.variadic && !plainCallViolation(call);
  if (!isPlainUnnest || definitions || call.args.length < 2) return [item];
  return call.args.map((arg) => ({ call: { ...call, args: [arg] } }));
}

function bindItem({ call: node, definitions }: Item, alias: string | undefined, scope: Scope): SetCall {
  const defined = definitions && recordOf(bindDefinitions(definitions, scope));
  const { fn, args, type, declared } = resolveItem(node, defined, scope);
  const complain = (problem: string): Error => errors.badColumnDefinitions(problem, definitions?.[0].at ?? node.at);
  if (defined && declared.fields)
    throw complain('this function names its own columns, so it takes no column definition list');
  if (defined && !isAnonymousRecord(type))
    throw complain('only a function that returns record takes a column definition list');
  if (!defined && isAnonymousRecord(type) && !declared.fields)
    throw complain('a function that returns record needs a column definition list, as in AS t(a integer)');
  if (defined && !sameType(type, defined))
    throw errors.wrongType("each of this function's rows", defined, type, node.at);

  const { fields } = defined ?? baseOf(type);
  if (fields)
    return {
      fn,
      args,
      type,
      columns: fields.map((field, index) => ({ column: columnForField(field), index })),
    };
  const column = resultColumn(fn.columnName ?? alias ?? columnName(node), type, args, resultRange(fn, args));
  return { fn, args, type, columns: [{ column, index: WHOLE_ELEMENT }] };
}

/** `declared` is the result type as the function's signature shows it, which decides about a definition list. */
function resolveItem(
  node: ast.Expression,
  defined: SqlType | undefined,
  scope: Scope,
): Omit<SetCall, 'columns'> & { declared: SqlType } {
  const shown = (type: SqlType): SqlType => (isAnonymousRecord(type) ? record : baseOf(type));
  const asRow = (value: Expr, declared: SqlType): ReturnType<typeof resolveItem> => ({
    fn: singleRow(value.type),
    args: [value],
    type: value.type,
    declared,
  });
  const resolved = node.kind === 'Call' ? resolveCallNode(node, scope) : settle(bindExpression(node, scope));
  if ('kind' in resolved) return asRow(resolved, shown(resolved.type));

  const call = node as ast.Call;
  const { fn, args, spread } = resolved;
  const declared = fn.returns.fields ? resolved.type : shown(resolved.type);
  if (resolved.type === record && !defined) return { fn: singleRow(record), args, type: record, declared };
  const type = resolved.type === record ? defined! : resolved.type;
  if (fn.kind !== 'set' || plainCallViolation(call)) {
    const row = asRow(applyCall({ ...resolved, type }, call, scope), declared);
    return isCatalogFunction(fn) ? { ...row, fn: { ...row.fn, columnName: signatureOf(fn.routine).columnName } } : row;
  }
  checkTemplate(fn, args, type, spread, node.at);
  return { fn, args, type, declared };
}

function bindDefinitions(definitions: ast.FieldDefinition[], { context }: Scope): Field[] {
  return definitions.map((definition, i) => {
    const { name, at } = definition;
    if (definitions.findIndex((other) => other.name === name) < i) throw errors.duplicateColumn(name, at);
    return resolveField(definition, context.catalog);
  });
}

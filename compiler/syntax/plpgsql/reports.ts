// RAISE, the conditions of handlers, and GET DIAGNOSTICS.
import { conditionCodes, isSqlState } from '../../../runtime/conditions.js';
import { optional, type Syntax } from '../grammar/syntax.js';
import type { CurrentItem, PlGetDiagnostics, PlRaise, RaiseLevel, RaiseOption, StackedItem } from './ast.js';
import { dottedName, value } from './embedded.js';
import * as errors from './errors.js';

const CURRENT_ITEMS: CurrentItem[] = ['row_count', 'pg_routine_oid', 'pg_context'];

const STACKED_ITEMS: StackedItem[] = [
  'returned_sqlstate',
  'message_text',
  'column_name',
  'constraint_name',
  'pg_datatype_name',
  'table_name',
  'schema_name',
  'pg_exception_detail',
  'pg_exception_hint',
  'pg_exception_context',
  'pg_context',
];

function codesOf({ first: node }: Syntax): string[] {
  if (node.rule === 'condition_code') {
    if (!isSqlState(node.first.value)) throw errors.malformedSqlState(node.first.at);
    return [node.first.value];
  }
  const codes = conditionCodes(node.value);
  if (codes.length === 0) throw errors.unknownCondition(node.value, node.at);
  return codes;
}

export function handledConditions(handler: Syntax): string[] {
  return handler.all('condition').flatMap((node) => (node.value === 'others' ? ['others'] : codesOf(node)));
}

function formatPieces(format: string): string[] {
  const pieces = [''];
  for (const part of format.split(/(%%?)/)) {
    if (part === '%') pieces.push('');
    else pieces[pieces.length - 1] += part === '%%' ? '%' : part;
  }
  return pieces;
}

export function raise(node: Syntax): PlRaise {
  const written = node.find('format');
  const format = written && formatPieces(written.value);
  const args = written?.all('toUsing').map(value) ?? [];
  if (format && format.length - 1 !== args.length) {
    throw errors.wrongRaiseArguments(format.length - 1, args.length, node.at);
  }
  return {
    kind: 'Raise',
    at: node.at,
    level: (node.find('level')?.value ?? 'exception') as RaiseLevel,
    condition: optional(node.find('condition'), (condition) => ({
      name: condition.values[condition.values.length - 1],
      code: codesOf(condition)[0],
    })),
    format,
    args,
    options: (node.find('raiseOptions')?.children ?? []).map((option) => ({
      at: option.at,
      name: option.value as RaiseOption,
      value: value(option.first),
    })),
  };
}

export function diagnostics(node: Syntax): PlGetDiagnostics {
  const stacked = node.has('stacked');
  const known: (CurrentItem | StackedItem)[] = stacked ? STACKED_ITEMS : CURRENT_ITEMS;
  const items = node.children.map(({ children: [target, name] }) => {
    const item = known.find((candidate) => candidate === name.value);
    if (!item) throw errors.unknownDiagnostic(name.value, stacked, name.at);
    return { target: dottedName(target), item };
  });
  return { kind: 'GetDiagnostics', at: node.at, stacked, items };
}

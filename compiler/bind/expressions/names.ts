// Column names, whole rows, `*` and fields.
import { parseName } from '../../../runtime/text/conversion.js';
import { tooManyDots } from '../../catalog/errors.js';
import { baseOf, recordOf } from '../../types/index.js';
import { choose, field, ref } from '../../ir/build.js';
import { collationOf } from '../../ir/collation.js';
import type { Expr } from '../../ir/expression.js';
import type * as ast from '../../syntax/ast/index.js';
import { notSupported } from '../../../runtime/errors.js';
import { isPostgresColumn, isSystemColumn } from '../../catalog/postgres.js';
import * as errors from '../errors.js';
import { ambiguousVariable } from '../routines/errors.js';
import { type NamedValue, type Scope, scopesFrom, type Source } from '../scope.js';
import { nearestName } from '../suggest.js';
import { asBase } from '../typing/coerce.js';
import { fieldFor } from '../typing/collation.js';
import { callAsField } from './calls.js';
import { bindExpression } from './index.js';

/** SQL cuts a name to 63 bytes, but a column that came with its data may have a longer one. */
function answersTo({ name }: NamedValue, written: string): boolean {
  return name.startsWith(written) && (name === written || parseName(name) === written);
}

function fieldNamed(sources: Source[], name: string, at: number): Expr | undefined {
  const matches = sources.flatMap((source) =>
    source.fields.filter((candidate) => answersTo(candidate, name)).map(({ value }) => ({ source, value })),
  );
  if (matches.length > 1) throw errors.ambiguousColumn(name, at);
  if (matches.length === 0) return undefined;
  const [{ source, value }] = matches;
  if (source.unreachable) throw errors.sourceAcrossOuterJoin(source.name ?? name, at);
  return value;
}

function reachable(scope: Scope): Source[] {
  return scope.sources.filter((source) => source.unreachable !== 'not lateral');
}

/** A column of this very query, not of one around it. */
export function findLocalColumn(name: string, scope: Scope, at: number): Expr | undefined {
  return fieldNamed(
    reachable(scope).filter((source) => source.offersColumns),
    name,
    at,
  );
}

function findSource(qualifier: string[], scope: Scope, at: number): Source | undefined {
  if (qualifier.length > 2) throw tooManyDots(qualifier, at);
  const isNamed = (source: Source): boolean =>
    source.name === qualifier.at(-1) &&
    (qualifier.length === 1 || (!source.aliased && source.table?.schema === qualifier[0]));
  for (const current of scopesFrom(scope)) {
    const [source, another] = reachable(current).filter(isNamed);
    if (another) throw errors.ambiguousSource(qualifier.join('.'), at);
    if (source?.unreachable) throw errors.sourceAcrossOuterJoin(source.name!, at);
    if (source) return source;
  }
  return undefined;
}

function allSources(scope: Scope): Source[] {
  return scopesFrom(scope).flatMap(({ sources }) => sources);
}

function requireSource(qualifier: string[], scope: Scope, at: number): Source {
  const source = findSource(qualifier, scope, at);
  if (source) return source;
  const aliased = allSources(scope).find(({ table, aliased }) => aliased && table?.name === qualifier.at(-1));
  throw errors.undefinedSource(qualifier.join('.'), aliased?.name, at);
}

function undefinedColumn({ parts, at }: ast.ColumnRef, sources: Source[]): Error {
  const name = parts.at(-1)!;
  const names = sources.flatMap(({ fields }) => fields.map((candidate) => candidate.name));
  if (names.includes(name)) return errors.unreachableColumn(name, at);
  const tables = sources.flatMap(({ table }) => table ?? []);
  if (isSystemColumn(name) && tables.some(({ view }) => !view)) return notSupported(`the system column ${name}`, at);
  const system = tables.find((table) => isPostgresColumn(table, name));
  if (system) return notSupported(`the column ${name} of ${system.name}`, at);
  return errors.undefinedColumn(parts.join('.'), nearestName(name, names), at);
}

export function bindColumnRef(node: ast.ColumnRef, scope: Scope): Expr {
  const { parts, at } = node;
  const { variables } = scope.context;
  const preferred = variables?.conflict === 'use_variable' ? variables.find(parts, scope, 'rival') : undefined;
  if (preferred) return preferred;
  const column = findColumn(node, scope);
  if (column && variables?.conflict === 'error' && variables.find(parts, scope, 'rival'))
    throw ambiguousVariable(parts.join('.'), at);
  const value = column ?? variables?.find(parts, scope, 'value');
  if (value) return value;
  throw undefinedColumn(node, parts.length > 1 ? [requireSource(parts.slice(0, -1), scope, at)] : allSources(scope));
}

function findColumn({ parts, at }: ast.ColumnRef, scope: Scope): Expr | undefined {
  const name = parts.at(-1)!;
  if (parts.length > 1) {
    const source = findSource(parts.slice(0, -1), scope, at);
    return source && (fieldNamed([source], name, at) ?? callAsField(name, wholeRow(source), scope, at));
  }
  for (const current of scopesFrom(scope)) {
    const value = findLocalColumn(name, current, at);
    if (value) return value;
  }
  const source = findSource(parts, scope, at);
  return source && wholeRow(source);
}

/** The variable that `name.*` expands. */
function starredVariable({ qualifier, at }: ast.Star, scope: Scope): Expr | undefined {
  const { variables } = scope.context;
  if (!variables || qualifier.length === 0) return undefined;
  const isTable = variables.conflict !== 'use_variable' && findSource(qualifier, scope, at) !== undefined;
  return isTable ? undefined : variables.find(qualifier, scope, 'fields');
}

function wholeRow({ fields, rowType, scalar, present }: Source): Expr {
  if (scalar) return scalar;
  const type = rowType ?? recordOf(fields.map(({ name, value }) => fieldFor(name, value)));
  const row: Expr = { kind: 'Row', args: fields.map(({ value }) => value), type };
  return present ? choose(ref(present), row) : row;
}

/** `t.*` where it stands for one value. */
export function bindWholeRow(node: ast.Star, scope: Scope): Expr {
  if (node.of || node.qualifier.length === 0) throw errors.misplacedStar(node.at);
  return starredVariable(node, scope) ?? wholeRow(requireSource(node.qualifier, scope, node.at));
}

export function expandStar(node: ast.Star, scope: Scope): NamedValue[] {
  const { of, qualifier, at } = node;
  const record = of ? bindExpression(of, scope) : starredVariable(node, scope);
  if (record) return fieldsOfValue(record);
  const sources =
    qualifier.length > 0
      ? [requireSource(qualifier, scope, at)]
      : reachable(scope).filter((source) => source.offersColumns);
  if (sources.length === 0) throw errors.starWithoutFrom(at);
  return sources.flatMap(({ fields }) =>
    fields.flatMap(({ name, value, hidden }) => (hidden ? [] : { name, value: { ...value, at } })),
  );
}

/** Binds a list in which `*` may stand for several values. */
export function bindList(nodes: ast.Expression[], scope: Scope): Expr[] {
  return nodes.flatMap((node) =>
    node.kind === 'Star' ? expandStar(node, scope).map(({ value }) => value) : bindExpression(node, scope),
  );
}

export function fieldsOfValue(record: Expr): NamedValue[] {
  const { fields } = baseOf(record.type);
  if (!fields) throw errors.notComposite(record.type, record.at);
  return fields.map(({ name }, index) => ({ name, value: selectField(record, index) }));
}

function selectField(record: Expr, index: number): Expr {
  const selected = field(asBase(record), index);
  return record.kind === 'Row' && record.args[index].type === selected.type && !collationOf(selected)
    ? record.args[index]
    : selected;
}

export function bindFieldAccess({ arg, name, at }: ast.FieldAccess, scope: Scope): Expr {
  const record = bindExpression(arg, scope);
  const value = findField(record, name) ?? callAsField(name, record, scope, at);
  if (value) return value;
  const { fields, name: typeName } = baseOf(record.type);
  throw fields || typeName === 'record'
    ? errors.undefinedField(name, record.type, at)
    : errors.notComposite(record.type, at);
}

export function findField(record: Expr, name: string): Expr | undefined {
  const names = (baseOf(record.type).fields ?? []).map((candidate) => candidate.name);
  const index = names.indexOf(name);
  if (index !== names.lastIndexOf(name)) throw errors.ambiguousColumn(name, record.at);
  return index < 0 ? undefined : selectField(record, index);
}

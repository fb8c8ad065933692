// JSON_TABLE. Each path is a loop over its items; a nested one is left-joined to its parent, and siblings form a union.
import { setOf, TOTAL } from '../../builtins/entry.js';
import { rowLoop } from '../../builtins/json/path/queries.js';
import { isStructured } from '../../builtins/json/writers.js';
import { int4, jsonb } from '../../types/index.js';
import { columnFor, compute, constant, inline, join, ref, SINGLE_ROW } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import { type Computed, type Plan, type Relation, WHOLE_ELEMENT } from '../../ir/plan.js';
import type * as ast from '../../syntax/ast/index.js';
import { aliased, type BoundItem } from '../queries/from.js';
import { functionScan } from '../queries/stages.js';
import { inClause, type Scope } from '../scope.js';
import * as errors from './errors.js';
import { isJsonType, resolveOutput } from './formats.js';
import { bindClauses, bindPath, bindPathInputs, type PathInputs, pathVolatility } from './queries.js';

function namesIn({ pathName, columns }: ast.JsonRows): ast.Identifier[] {
  const names = columns.flatMap((column) => (column.kind === 'rows' ? namesIn(column) : [column]));
  return pathName ? [pathName, ...names] : names;
}

function checkTable({ rows, onError }: ast.JsonTable): void {
  if (rows.path.kind !== 'Literal' || rows.path.form !== 'string') throw errors.computedRowPath(rows.path.at);
  if (onError && onError.action !== 'error' && onError.action !== 'empty array')
    throw errors.misplacedClause(`${onError.action.toUpperCase()} ON ERROR`, 'for a whole JSON_TABLE', onError.at);
  const seen = new Set<string>();
  for (const { name, at } of namesIn(rows)) {
    if (seen.has(name)) throw errors.repeatedName(name, at);
    seen.add(name);
  }
}

/** A column that can hold more than a scalar, or that says how to write JSON, follows JSON_QUERY. */
function withFunction(clauses: ast.JsonClauses, scope: Scope): ast.JsonClauses {
  const { name, returning, wrapper, quotes } = clauses;
  const { type } = resolveOutput(returning!, scope);
  const isQuery = returning!.format || wrapper || quotes || isJsonType(type) || isStructured(type);
  return name === 'json_value' && isQuery ? { ...clauses, name: 'json_query' } : clauses;
}

/** A list never has more items than an integer can count. */
function asInteger(ordinal: Column): Expr {
  return inline('int4', '$1', [ref(ordinal)], int4, { ...TOTAL, notation: 'cast', meaning: 'same number' });
}

/** The rows of each sibling in turn, with NULL in the columns of the others. */
function unionOf(siblings: Relation[]): Relation {
  if (siblings.length === 1) return siblings[0];
  const all = siblings.flatMap(({ columns }) => columns);
  const inputs = siblings.map(({ plan, columns: own }) => {
    const columns = all.map((column) => (own.includes(column) ? column : column.copy()));
    const padding = columns.filter((column) => !own.includes(column));
    return {
      plan: compute(
        plan,
        padding.map((column) => ({ column, value: constant(null, column.type) })),
      ),
      columns,
    };
  });
  const columns = all.map((column) => column.copy());
  return { plan: { kind: 'Union', inputs, columns }, columns };
}

/** As in PostgreSQL, a path's own columns come before those of the paths nested in it. */
function bindRows(node: ast.JsonRows, inputs: PathInputs, failsOnError: boolean, scope: Scope): Relation {
  const path = bindPath(node.path, scope);
  const args = [inputs.document, path, ...inputs.variables];
  const types = args.map(({ type }) => type);
  const fn = setOf('json_table', types, jsonb, (site) => rowLoop(site, inputs.variableNames, failsOnError), {
    strict: false,
    neverNull: true,
    volatility: pathVolatility(path, inputs.variables, scope),
  });
  const item = new Column('item', jsonb);
  const scan = functionScan([{ fn, args, type: jsonb, columns: [{ column: item, index: WHOLE_ELEMENT }] }]);
  const ofItem = { ...inputs, document: ref(item) };

  const [, extraOrdinal] = node.columns.filter(({ kind }) => kind === 'ordinal');
  if (extraOrdinal) throw errors.misplacedClause('FOR ORDINALITY', 'twice for one path', extraOrdinal.at);
  const items = node.columns.flatMap((column): Computed[] => {
    if (column.kind === 'rows') return [];
    const value =
      column.kind === 'ordinal'
        ? asInteger(scan.ordinal)
        : bindClauses(withFunction(column.clauses, scope), ofItem, scope);
    return [{ column: columnFor(column.name, value), value }];
  });
  const own = { plan: compute(scan, items), columns: items.map(({ column }) => column) };
  const nested = node.columns.flatMap((column) =>
    column.kind === 'rows' ? bindRows(column, ofItem, failsOnError, scope) : [],
  );
  if (nested.length === 0) return own;
  const inner = unionOf(nested);
  return { plan: join('left', own.plan, inner.plan), columns: [...own.columns, ...inner.columns] };
}

export function bindJsonTable(node: ast.JsonTable, outer: Scope): BoundItem {
  checkTable(node);
  const scope = inClause(outer, 'the arguments of a function in FROM');
  const inputs = bindPathInputs(node, scope);
  // Every path sees the values of PASSING, which are computed once.
  const passed: Computed[] = [];
  const variables = inputs.variables.map((value, i) => {
    if (value.kind === 'Const' || value.kind === 'Column') return value;
    const column = columnFor(inputs.variableNames[i], value);
    passed.push({ column, value });
    return ref(column);
  });
  const rows = bindRows(node.rows, { ...inputs, variables }, node.onError?.action === 'error', scope);
  const plan: Plan = passed.length > 0 ? join('inner', compute(SINGLE_ROW, passed), rows.plan) : rows.plan;
  const fields = rows.columns.map((column) => ({ name: column.name, value: ref(column) }));
  return { plan, sources: [aliased({ name: 'json_table', fields, offersColumns: true }, node.alias)] };
}

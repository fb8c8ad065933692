import { bool, oid } from '../../types/index.js';
import { choose, constant, ref } from '../../ir/build.js';
import { Column, union } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import { referencesOf } from '../../ir/references.js';
import { type Returning, transientTable } from '../../ir/write.js';
import type * as ast from '../../syntax/ast/index.js';
import { toRelation } from '../queries/query.js';
import { scanOf } from '../queries/relations.js';
import { bindTargets } from '../queries/select.js';
import { inClause, type Scope, type Source } from '../scope.js';
import { rowSource } from './target.js';
import type { Written } from './written.js';

export interface BoundReturning {
  returning?: Returning;
  /** The columns of FROM or USING that it reads. */
  carried: Column[];
}

/** `xmax = 0` is how an upsert is asked whether it inserted. There are no transaction ids, so otherwise it is 1. */
function withXmax(source: Source, wasThere: Column): Source {
  const { fields, table, rowType } = source;
  if (table!.view || fields.some(({ name }) => name === 'xmax')) return source;
  const xmax = { name: 'xmax', value: choose(ref(wasThere), constant(1, oid), constant(0, oid)), hidden: true };
  const scalar: Expr = { kind: 'Row', args: fields.map(({ value }) => value), type: rowType! };
  return { ...source, fields: [...fields, xmax], scalar };
}

/** `scope.sources` holds the items of FROM or USING. */
export function bindReturning(node: ast.Write, written: Written, scope: Scope): BoundReturning {
  if (!node.returning) return { carried: [] };
  const joined = union(scope.level.owned);
  const [before, after] = ['old', 'new'].map((name) => ({
    ...rowSource(written, scope),
    name,
    present: new Column(`has ${name}`, bool),
  }));
  const latest = (): Source => {
    const pick = (value: Expr, i: number): Expr => choose(ref(after.present), value, before.source.fields[i].value);
    return {
      ...after.source,
      fields: after.source.fields.map(({ name, value }, i) => ({ name, value: pick(value, i) })),
    };
  };
  const sources =
    node.kind === 'Merge'
      ? [...scope.sources, latest()]
      : [
          node.kind === 'Insert'
            ? withXmax(after.source, before.present)
            : (node.kind === 'Delete' ? before : after).source,
          ...scope.sources,
        ];
  for (const { source, name, present } of [before, after]) {
    if (!sources.some((other) => other.name === name))
      sources.push({ ...source, name, present, table: undefined, offersColumns: false });
  }

  const outputs = bindTargets(node.returning, inClause({ ...scope, sources }, 'RETURNING'));
  const own = [...before.columns, ...after.columns, before.present, after.present];
  const read = union(...outputs.map(({ value }) => referencesOf(value)));
  const carried = [...read].filter((column) => joined.has(column));
  const input = transientTable('rows', `written ${written.table.name}`, [...own, ...carried]);
  return { returning: { input, result: toRelation({ plan: scanOf(input, [...own, ...carried]), outputs }) }, carried };
}

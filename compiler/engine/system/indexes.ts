// Every kind of index, in one form.
import { notSupported } from '../../../runtime/errors.js';
import type { Catalog, FoundIndex } from '../../catalog/catalog.js';
import { indexesOf, type TableColumn, type TableDefinition, type TableIndex } from '../../catalog/table.js';
import { and } from '../../ir/build.js';
import type { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import type * as ast from '../../syntax/ast/index.js';
import { quoteIdentifier } from '../../syntax/index.js';
import { printerOver } from './print-expression.js';

/** In `values` and `conditions`, `standIns` stand for `columns`. */
interface BoundKeys {
  values: Expr[];
  conditions: Expr[];
  standIns: Column[];
  columns: TableColumn[];
}

/** What CREATE INDEX said that changes no answer. It is kept only to be shown. */
export const indexLayouts = new WeakMap<TableIndex, ast.IndexLayout>();
export const plainIndexKeys = new WeakMap<TableIndex, BoundKeys>();

export class IndexInfo implements FoundIndex {
  constructor(
    readonly table: TableDefinition,
    readonly index: TableIndex,
  ) {}

  get isPrimary(): boolean {
    return 'primary' in this.index && this.index.primary;
  }

  get isExclusion(): boolean {
    return 'operators' in this.index && this.index.operators !== undefined;
  }

  get isUnique(): boolean {
    return 'nullsNotDistinct' in this.index && !this.isExclusion;
  }

  get nullsNotDistinct(): boolean {
    return 'nullsNotDistinct' in this.index && this.index.nullsNotDistinct;
  }

  get isPartial(): boolean {
    return !('primary' in this.index) && this.bound.conditions.length > 0;
  }

  get method(): string {
    if (this.isExclusion) throw notSupported('showing the index of an exclusion constraint');
    return indexLayouts.get(this.index)?.method ?? 'btree';
  }

  /** Counted from 1, with 0 for an expression. */
  get positions(): number[] {
    if ('primary' in this.index) return this.index.columns.map((position) => position + 1);
    const { values, standIns, columns } = this.bound;
    return values.map((value) =>
      value.kind === 'Column' ? this.table.columns.indexOf(columns[standIns.indexOf(value.column)]) + 1 : 0,
    );
  }

  keyTexts(pretty: boolean): string[] {
    return this.positions.map((position, i) => {
      if (position > 0) return quoteIdentifier(this.table.columns[position - 1].name);
      const { values, standIns, columns } = this.bound;
      const [value, text] = [values[i], printerOver(standIns, columns, pretty).print(values[i])];
      return value.kind === 'Coalesce' || (value.kind === 'Call' && value.fn.notation === 'function')
        ? text
        : `(${text})`;
    });
  }

  predicate(pretty: boolean): string | undefined {
    if (!this.isPartial) return undefined;
    const { conditions, standIns, columns } = this.bound;
    return printerOver(standIns, columns, pretty).print(and(conditions));
  }

  /** `tableName` is quoted. */
  definition(tableName: string, pretty: boolean): string {
    const layout = indexLayouts.get(this.index);
    if (layout?.hasMore) throw notSupported('showing an index with INCLUDE, a collation or storage parameters');
    const keys = this.keyTexts(pretty).map((text, i) => [text, ...(layout?.keyOptions[i] ?? [])].join(' '));
    const predicate = this.predicate(pretty);
    return [
      `CREATE ${this.isUnique ? 'UNIQUE ' : ''}INDEX ${quoteIdentifier(this.index.name)}`,
      `ON ${tableName} USING ${this.method} (${keys.join(', ')})`,
      ...(this.nullsNotDistinct ? ['NULLS NOT DISTINCT'] : []),
      ...(predicate ? [`WHERE ${predicate}`] : []),
    ].join(' ');
  }

  private get bound(): BoundKeys {
    const { index, table } = this;
    if ('values' in index) return { ...index, standIns: index.columns, columns: table.columns };
    const keys = plainIndexKeys.get(index);
    if (!keys) throw notSupported(`showing the keys of the index "${index.name}"`);
    return keys;
  }
}

export function allIndexes(catalog: Catalog): IndexInfo[] {
  return catalog.allRelations().flatMap((table) => indexesOf(table).map((index) => new IndexInfo(table, index)));
}

export function indexNumbered(catalog: Catalog, oid: number): IndexInfo | undefined {
  const object = catalog.oids.objectOf(oid);
  return object && allIndexes(catalog).find(({ index }) => index === object);
}

export function qualified({ schema, name }: { schema: string; name: string }): string {
  return [schema, name].map(quoteIdentifier).join('.');
}

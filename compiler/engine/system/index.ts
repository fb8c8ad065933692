// pg_catalog and information_schema: read-only views and functions that compute their answers from the catalog.
import type { Builtin } from '../../builtins/entry.js';
import { type Catalog, Schema } from '../../catalog/catalog.js';
import { INFORMATION_SCHEMA, SYSTEM_SCHEMA, type SystemObjects } from '../../catalog/postgres.js';
import type { TableDefinition } from '../../catalog/table.js';
import { defineTable } from '../definitions/tables.js';
import { systemFunctions } from './functions.js';
import { columnViews } from './information-columns.js';
import { informationViews } from './information.js';
import { objectViews } from './pg-objects.js';
import { relationViews } from './pg-relations.js';
import { timeZoneViews } from './time-zones.js';
import { informationTriggers, pgTrigger } from './triggers.js';
import type { Views } from './view.js';

export const VIEWS: Record<string, Views> = {
  [SYSTEM_SCHEMA]: { ...relationViews, ...objectViews, ...timeZoneViews, pg_trigger: pgTrigger },
  [INFORMATION_SCHEMA]: { ...informationViews, ...columnViews, triggers: informationTriggers },
};

/** Nothing is made until a statement names it. */
export class SystemCatalog implements SystemObjects {
  private readonly relations = new Map<Views[string], TableDefinition>();
  private entries?: Builtin[];

  constructor(private readonly catalog: Catalog) {}

  relation(schema: string, name: string): TableDefinition | undefined {
    const define: Views[string] | undefined = VIEWS[schema][name];
    if (define && !this.relations.has(define)) {
      const view = define(this.catalog);
      const fields = view.columns.map((column) => ({ name: column.name, type: column.type }));
      this.relations.set(define, { ...defineTable(new Schema(schema), name, fields), kind: 'view', view });
    }
    return define && this.relations.get(define);
  }

  functions(name: string): Builtin[] {
    return (this.entries ??= systemFunctions(this.catalog)).filter((entry) => entry.name === name);
  }
}

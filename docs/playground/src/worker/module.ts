import { statementsOf } from 'setof-internal/compiler/aot/annotations.js';
import { compileModule } from 'setof-internal/compiler/aot/module.js';
import { defineTable } from 'setof-internal/compiler/engine/definitions/tables.js';
import { Engine } from 'setof-internal/compiler/engine/engine.js';
import { resolveFields } from 'setof-internal/compiler/jit/infer.js';
import { splitScript } from 'setof-internal/compiler/syntax/index.js';
import type { InferredTable, Module } from '../messages.js';

/** A module has one query without a name at most. That is the last, whose rows the page shows. */
function withoutEarlierQueries(sql: string): string {
  const statements = [...statementsOf(sql)];
  return splitScript(sql)
    .slice(0, -1)
    .filter((_, i) => statements[i].isQuery && !statements[i].annotation)
    .reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end), sql);
}

/** The tables that come from files are declared without their rows, which the module takes from its caller. */
export function moduleOf(sql: string, inferred: InferredTable[]): Module {
  const engine = new Engine();
  const { catalog } = engine;
  for (const { name, fields } of inferred) {
    const schema = catalog.creationSchema([name], false);
    catalog.enterRelation(defineTable(schema, name, resolveFields(name, [...fields], catalog)));
  }
  return compileModule(engine, withoutEarlierQueries(sql));
}

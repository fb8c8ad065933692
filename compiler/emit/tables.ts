// The tables that a query reads, and what the runtime is told about each so that it can check the caller's data.
import type { Expression, Identifier, Statement } from 'estree';
import type { Value as Datum } from '../../runtime/values.js';
import type { TableColumn, TableDefinition } from '../catalog/table.js';
import { baseOf, dataTypeOf, type Field, keyCode, scalarTypes } from '../catalog/types/index.js';
import type { Plan, Scan } from '../ir/plan.js';
import { reachableNodes } from '../ir/program.js';
import { TRUE } from './code/logic.js';
import type { ModuleBuilder } from './code/module.js';
import { js, literal, object, statements } from './code/quote.js';
import { builderCode, type ColumnReader, openColumn } from './columns.js';
import { listCode } from './constants.js';
import type { Emitter } from './emitter.js';
import { asFunction, fillExpression, type Namespace } from './template.js';
import { present } from './value.js';
import { Writer } from './writer.js';

export interface OpenTable {
  length: Expression;
  /** By the column's position in the table. */
  readers: Map<number, ColumnReader>;
  columnAt(position: number): Expression;
}

/** The rows that a table has when the caller gives none, by column. */
export type InitialRows = (
  table: TableDefinition,
) => { length: number; valuesOf(position: number): Datum[] } | undefined;

/** The property under which a table's data is given. */
export function tableKey({ schema, name }: TableDefinition): string {
  return schema === 'public' ? name : `${schema}.${name}`;
}

/** A template that reads `$1` from JavaScript, and fits it to the modifiers. */
export function fromJsCode({ type, modifiers }: Omit<Field, 'name'>): string {
  const read = `once(${type.code.fromJs})`;
  const { element } = baseOf(type);
  const fit = modifiers && (element ?? type).fit?.(modifiers, false);
  if (!fit) return `${read}($1)`;
  const fitting = `((held) => ${fit.replaceAll('$1', 'held')})`;
  return element ? `fitElements(${read}($1), ${fitting})` : `${fitting}(${read}($1))`;
}

/** A Table's column is taken as it is if its type alone shows that it fits. */
function trustedTypeName({ type, modifiers }: TableColumn): string | undefined {
  return !modifiers && scalarTypes.includes(type.element ?? type) && !type.base ? type.name : undefined;
}

/** A loop that appends one property of each row object to a builder. A plain list goes straight in, item by item. */
function objectReader(module: ModuleBuilder, column: TableColumn): Expression {
  const out = new Writer(module);
  const [rows, builder, i, value, j, item] = ['rows', 'builder', 'i', 'value', 'j', 'item'].map((hint) =>
    out.names.fresh(hint),
  );
  const append = (target: Expression, given: Expression, field: Omit<Field, 'name'>): Statement[] => statements`
    if (${given} === null || ${given} === undefined) ${target}.pushNull();
    else ${target}.push(${fillExpression(out, fromJsCode(field), { args: [present(given)] })});`;
  const { element } = column.type;
  const body =
    !element || column.type.base || element.element
      ? append(builder, value, column)
      : statements`
    if (Array.isArray(${value}) && !Array.isArray(${value}[0])) {
      for (let ${j} = 0; ${j} < ${value}.length; ${j}++) {
        const ${item} = ${value}[${j}];
        ${append(js`${builder}.items`, item, { type: element, modifiers: column.modifiers })};
      }
      ${builder}.close();
    } else {
      ${append(builder, value, column)};
    }`;
  return js`(${rows}, ${builder}) => {
    for (let ${i} = 0; ${i} < ${rows}.length; ${i}++) {
      const ${value} = ${rows}[${i}][${column.name}];
      ${body};
    }
  }`;
}

function tableSpec(
  space: Namespace,
  table: TableDefinition,
  positions: number[],
  initial?: ReturnType<InitialRows>,
): Expression {
  const columns = positions.map((position) => {
    const column = table.columns[position];
    const type = trustedTypeName(column);
    return object([
      ['name', literal(column.name)],
      ['type', type === undefined ? undefined : literal(type)],
      ['holds', type === undefined ? fillExpression(space, `(${JSON.stringify(dataTypeOf(column.type))})`) : undefined],
      ['notNull', column.notNull ? TRUE : undefined],
      ['builder', fillExpression(space, `() => ${builderCode(column.type)}`)],
      ['fromJs', asFunction(space, fromJsCode(column))],
      ['read', space.module.linked ? undefined : objectReader(space.module, column)],
      ['initial', initial && js`() => ${listCode(space, initial.valuesOf(position), column.type)}`],
    ]);
  });
  const keys = table.keys.map((key) => {
    const keyers = key.columns.map((position) => fillExpression(space, keyCode(table.columns[position].type)));
    return js`new UniqueKey(${key.name}, [${key.columns.map((position) => literal(positions.indexOf(position)))}], [${keyers}], ${literal(key.nullsNotDistinct)})`;
  });
  return object([
    ['name', literal(tableKey(table))],
    ['columns', js`[${columns}]`],
    ['keys', keys.length > 0 ? js`() => [${keys}]` : undefined],
    ['initialLength', initial && literal(initial.length)],
  ]);
}

export interface TableUse {
  scans: number;
  /** The columns that the query reads, and those of the keys, which are checked whether it reads them or not. */
  positions: number[];
}

export function tablesUsedBy(plan: Plan): Map<TableDefinition, TableUse> {
  const uses = new Map<TableDefinition, TableUse>();
  for (const { table, columns } of reachableNodes([plan]).filter((node): node is Scan => node.kind === 'Scan')) {
    const { scans, positions } = uses.get(table) ?? { scans: 0, positions: table.keys.flatMap((key) => key.columns) };
    uses.set(table, {
      scans: scans + 1,
      positions: [...new Set([...positions, ...columns.map(({ index }) => index)])].sort((a, b) => a - b),
    });
  }
  return uses;
}

export class TableInputs {
  /** The function's parameter that holds the tables. */
  readonly parameter: Identifier;
  private readonly uses: Map<TableDefinition, TableUse>;
  private readonly loaded = new Map<TableDefinition, OpenTable>();

  constructor(
    private readonly out: Emitter,
    plan: Plan,
  ) {
    this.parameter = out.names.fresh('tables');
    this.uses = tablesUsedBy(plan);
  }

  /** Emits `read` for each batch of a table. One that is read only once streams; any other is loaded whole. */
  scan(table: TableDefinition, read: (batch: OpenTable) => void): void {
    const { out } = this;
    if (this.uses.get(table)!.scans === 1 && out.depth === 0 && out.copies === 1) {
      const batch = out.names.fresh('batch');
      const { canYield } = out;
      const batches = canYield
        ? js`scanTable(${this.argumentsFor(table)})`
        : out.into(out.prologue, () =>
            out.constant(`${table.name} batches`, js`readyTable(${this.argumentsFor(table)})`),
          );
      const body = out.block(() => {
        if (canYield) out.write`if (${batch}.pending) yield ${batch};`;
        read(this.open(table, batch));
      });
      out.write`for (const ${batch} of ${batches}) ${body}`;
      return;
    }
    read(this.whole(table));
  }

  whole(table: TableDefinition): OpenTable {
    const { out } = this;
    if (!this.loaded.has(table)) {
      out.into(out.prologue, () =>
        this.loaded.set(table, this.open(table, out.constant(table.name, js`wholeTable(${this.argumentsFor(table)})`))),
      );
    }
    return this.loaded.get(table)!;
  }

  private argumentsFor(table: TableDefinition): Expression[] {
    const { module, options } = this.out;
    const spec = module.names.fresh(`${table.name} table`);
    const space = { module, names: module.names };
    module.body.push(
      ...statements`const ${spec} = ${tableSpec(space, table, this.uses.get(table)!.positions, options.initialRows?.(table))};`,
    );
    return [js`tableNamed(${this.parameter}, ${tableKey(table)})`, spec];
  }

  private open(table: TableDefinition, batch: Identifier): OpenTable {
    const { out } = this;
    const home = out.current;
    const keep = (hint: string, value: Expression): Identifier => out.into(home, () => out.alias(hint, value));
    const keepPart = (hint: string, value: Expression): Identifier => out.property(hint, value);
    const { positions } = this.uses.get(table)!;
    const columnAt = (position: number): Expression => js`${batch}.columns[${positions.indexOf(position)}]`;
    const readers = positions.map((position): [number, ColumnReader] => {
      const { name, type, notNull } = table.columns[position];
      return [position, openColumn(out, columnAt(position), { name, type, notNull, keep, keepPart, staysOpen: true })];
    });
    return { length: js`${batch}.length`, readers: new Map(readers), columnAt };
  }
}

// A foreign key as the rows see it. Both of its ends are searched by key.
import { notSupported } from '../../../runtime/errors.js';
import type { Value } from '../../../runtime/values.js';
import { materialize } from '../../bind/queries/query.js';
import { inBody } from '../../bind/routines/late.js';
import { rootScope } from '../../bind/scope.js';
import { asBase, coerce } from '../../bind/typing/coerce.js';
import { applyOperator } from '../../bind/typing/operators.js';
import { bindDataStatement } from '../../bind/writes/statement.js';
import { evaluateCode } from '../../builtins/evaluate.js';
import type { Catalog } from '../../catalog/catalog.js';
import { isPooled } from '../../catalog/family.js';
import type { ForeignKey, OwnedForeignKey } from '../../catalog/reactions.js';
import type { TableDefinition } from '../../catalog/table.js';
import { baseOf, integerTypes, type SqlType, text, varchar } from '../../types/index.js';
import { choose, SINGLE_ROW } from '../../ir/build.js';
import type { Expr, Parameter } from '../../ir/expression.js';
import type { Write } from '../../ir/write.js';
import type * as ast from '../../syntax/ast/index.js';
import { literal } from '../../syntax/build/nodes.js';
import type { DataContext } from '../context.js';
import { compileQuery } from '../query.js';
import type { TableStore } from '../storage/store.js';
import type { RowReader } from '../storage/unique-index.js';
import type { StatementHooks } from '../writes/hooks.js';
import { compileSideWrite } from '../writes/statement.js';
import * as errors from './errors.js';

export function referrersOf(catalog: Catalog, parent: TableDefinition): OwnedForeignKey[] {
  return catalog
    .allRelations()
    .flatMap((table) =>
      table.foreignKeys.filter(({ target }) => target?.table === parent).map((key) => ({ table, key })),
    );
}

/** The types of each group hold their values in the same way. */
const ALIKE = [integerTypes, [text, varchar]];

/** Gives NULL for a value that equals none of the other type. */
function converter(context: DataContext, from: SqlType, to: SqlType): (value: Value) => Value {
  if (from === to || ALIKE.some((group) => group.includes(from) && group.includes(to))) return (value) => value;
  const parameter: Parameter = { key: 1, type: from };
  const given: Expr = { kind: 'Param', parameter, type: from, args: [] };
  const converted = coerce(asBase(given), to, 'explicit');
  const exact =
    from.category === 'string' ? converted : choose(applyOperator('=', [given, converted], undefined), converted);
  const query = compileQuery(context, { ...materialize(SINGLE_ROW, [exact]), names: ['key'], parameters: [parameter] });
  return (value) => query.batch([value]).columns[0].get(0);
}

function formatted(type: SqlType, value: Value): string {
  return value === null ? 'NULL' : evaluateCode<(value: Value) => string>(type.code.format)(value);
}

/** The columns of one table that take part, in the order of the key that is referred to. */
class End {
  readonly types: SqlType[];

  constructor(
    table: TableDefinition,
    readonly positions: number[],
  ) {
    this.types = positions.map((position) => baseOf(table.columns[position].type));
  }

  valuesIn(row: Value[]): Value[] {
    return this.positions.map((position) => row[position]);
  }

  differs(before: Value[], after: Value[]): boolean {
    return this.positions.some((position, i) => {
      const [left, right] = [before[position], after[position]];
      if (Object.is(left, right)) return false;
      return typeof left !== 'object' || formatted(this.types[i], left) !== formatted(this.types[i], right);
    });
  }

  show(values: Value[]): string {
    return values.map((value, i) => formatted(this.types[i], value)).join(', ');
  }
}

/** It is good until the catalog changes. */
export class Link implements OwnedForeignKey {
  readonly child: End;
  readonly parent: End;
  private readonly converters: ((value: Value) => Value)[];
  private readonly actions = new Map<string, ReturnType<typeof compileSideWrite>>();

  constructor(
    private readonly context: DataContext,
    readonly table: TableDefinition,
    readonly key: ForeignKey,
  ) {
    const target = key.target!;
    const paired = target.key.columns.map(
      (position) => key.columns[target.columns.indexOf(target.table.columns[position])],
    );
    this.parent = new End(target.table, target.key.columns);
    this.child = new End(
      table,
      paired.map((column) => table.columns.indexOf(column)),
    );
    this.converters = this.child.types.map((type, i) => converter(context, type, this.parent.types[i]));
  }

  /** Whether a child row with these values has all that it needs. */
  isSatisfied(values: Value[]): boolean {
    if (values.includes(null)) return !this.key.declared.matchFull || values.every((value) => value === null);
    return this.hasParent(this.converted(values));
  }

  /** Fails if the table still has a row with these values, and that has no parent. */
  checkChild(values: Value[]): void {
    if (this.isSatisfied(values)) return;
    const key = this.converted(values);
    if (key.includes(null)) this.checkAll();
    else if (this.children(key).length > 0) throw errors.missingParent(this, this.child.show(values));
  }

  /** Fails if a row refers to a key that has gone. Under RESTRICT it is no excuse that another row now has it. */
  checkParentGone(key: Value[], restricted: boolean): void {
    if ((restricted || !this.hasParent(key)) && this.children(key).length > 0)
      throw errors.stillReferenced(this, this.parent.show(key), restricted);
  }

  checkAll(): void {
    const store = this.context.stores.of(this.table);
    const columns = this.child.positions.map((position) => store.column(position));
    for (let row = 0; row < store.length; row++) {
      const values = columns.map((column) => column.get(row));
      if (!this.isSatisfied(values)) throw errors.missingParent(this, this.child.show(values));
    }
  }

  /** Deletes or updates the rows that refer to `key`. `successor` is what an UPDATE has made of it. */
  act(key: Value[], successor: Value[] | undefined, hooks: StatementHooks): void {
    const slots = this.children(key);
    if (slots.length === 0 && !this.table.triggers?.length) return;
    const event = successor ? 'onUpdate' : 'onDelete';
    if (!this.actions.has(event)) this.actions.set(event, this.compileAction(event));
    this.actions.get(event)!({ parameters: successor ?? [], slots, hooks });
  }

  private storeOf(table: TableDefinition): TableStore {
    if (table.partitioning && !isPooled(table))
      throw notSupported(`following a foreign key into "${table.name}", whose partitions keep their own rows`);
    return this.context.stores.of(table);
  }

  private converted(values: Value[]): Value[] {
    return values.map((value, i) => this.converters[i](value));
  }

  private hasParent(values: Value[]): boolean {
    const { table, key } = this.key.target!;
    return (
      !values.includes(null) &&
      this.storeOf(table).slotsWith(
        key,
        values.map((value) => [value]),
      ).length > 0
    );
  }

  private children(key: Value[]): number[] {
    const keyOf = (read: RowReader): Value[] => this.converted(this.child.positions.map(read));
    return this.storeOf(this.table).slotsReferring(this.key, this.parent.types, keyOf, key);
  }

  /** The statement has no WHERE, since it is given its rows. */
  private compileAction(event: 'onUpdate' | 'onDelete'): ReturnType<typeof compileSideWrite> {
    const { context, table, key } = this;
    const { kind } = key.declared[event];
    const at = 0;
    const assignments = this.child.positions.flatMap((position, i): ast.Assignment[] => {
      const column = table.columns[position];
      if (event === 'onDelete' && !key.cleared.includes(column)) return [];
      const cleared: ast.Expression = kind === 'set null' ? literal('null', '', at) : { kind: 'Default', at };
      const value: ast.Expression = kind === 'cascade' ? { kind: 'Parameter', key: i + 1, at } : cleared;
      return [{ at, targets: [{ at, name: column.name, path: [] }], multiple: false, value }];
    });
    const common = { at, table: { kind: 'TableRef', at, name: [table.schema, table.name] } satisfies ast.TableRef };
    const deletes = event === 'onDelete' && kind === 'cascade';
    const node: ast.Write = deletes
      ? { kind: 'Delete', ...common, using: [] }
      : { kind: 'Update', ...common, assignments, from: [] };
    const parameters =
      event === 'onUpdate' ? this.parent.types.map((type, i): Parameter => ({ key: i + 1, type })) : [];
    const scope = rootScope({ catalog: context.catalog, parameters: new Map(parameters.map((one) => [one.key, one])) });
    return compileSideWrite(context, inBody(() => bindDataStatement(node, scope)).main as Write, parameters);
  }
}

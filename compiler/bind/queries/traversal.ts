// SEARCH and CYCLE: columns that a recursive query adds to each row, from the row itself and the one it came from.
import { notSupported } from '../../../runtime/errors.js';
import { builtinFunctions } from '../../builtins/index.js';
import type { ScalarFunction } from '../../builtins/entry.js';
import { arrayOf, bool, int8, recordOf } from '../../types/index.js';
import { call, choose, constant, FALSE, field, filter, ref, TRUE } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import type { Relation } from '../../ir/plan.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import { rowOf } from '../expressions/constructors.js';
import { bindExpression } from '../expressions/index.js';
import { inClause, type Scope } from '../scope.js';
import { unify } from '../typing/common-type.js';
import { applyOperator, asKey } from '../typing/operators.js';
import { materialize } from './query.js';

/** One added column. `parent` reads an added column of the row before, and is absent in the starting query. */
interface Added {
  name: string;
  value(row: Column[], parent?: (name: string) => Expr): Expr;
  /** Whether the search goes on from a row that has this value. */
  goesOn?(value: Expr): Expr;
}

type Picker = (row: Column[]) => Expr[];

function picker(by: string[], names: string[], at: number): Picker {
  const positions = by.map((name, i) => {
    if (!names.includes(name)) throw errors.badTraversal(`the query has no column named "${name}"`, at);
    if (by.indexOf(name) < i) throw errors.duplicateColumn(name, at);
    return names.indexOf(name);
  });
  return (row) => positions.map((position) => ref(row[position]));
}

function path(name: string, pick: Picker): Added {
  return {
    name,
    value(row, parent) {
      const step = rowOf(pick(row));
      if (!parent) return { kind: 'Array', args: [step], type: arrayOf(step.type) };
      return call(builtinFunctions('array_append')[0] as ScalarFunction, [parent(name), step], parent(name).type);
    },
  };
}

function depthThenRow(name: string, by: string[], pick: Picker): Added {
  return {
    name,
    value(row, parent) {
      const depth = parent
        ? applyOperator('+', [field(parent(name), 0), constant(1, int8)], undefined)
        : constant(0, int8);
      const args = [depth, ...pick(row)];
      return {
        kind: 'Row',
        args,
        type: recordOf(['*DEPTH*', ...by].map((label, i) => ({ name: label, type: args[i].type }))),
      };
    },
  };
}

function cycleMark(cycle: NonNullable<ast.Cte['cycle']>, pick: Picker, scope: Scope): Added {
  const written = [cycle.marked, cycle.unmarked].map((node) => node && bindExpression(node, inClause(scope, 'CYCLE')));
  const [marked, unmarked] = unify('CYCLE', [written[0] ?? TRUE, written[1] ?? FALSE]).exprs.map(asKey);
  return {
    name: cycle.set,
    value(row, parent) {
      if (!parent) return unmarked;
      const visited = parent(cycle.using);
      const column = new Column('visited', visited.type.element!);
      const test = applyOperator('=', [rowOf(pick(row)), ref(column)], cycle.at);
      return choose({ kind: 'AnyElement', column, args: [visited, test], type: bool }, marked, unmarked);
    },
    goesOn: (value) => applyOperator('<>', [value, marked], cycle.at),
  };
}

export class Traversal {
  readonly names: string[];
  private readonly added: Added[] = [];

  /** `own` names the columns that the query has of itself. */
  constructor({ search, cycle }: ast.Cte, own: string[], scope: Scope) {
    if (search) {
      const pick = picker(search.by, own, search.at);
      this.added.push(search.order === 'depth' ? path(search.set, pick) : depthThenRow(search.set, search.by, pick));
    }
    if (cycle) {
      const pick = picker(cycle.by, own, cycle.at);
      this.added.push(cycleMark(cycle, pick, scope), path(cycle.using, pick));
    }
    this.names = this.added.map(({ name }) => name);
    const taken = this.names.find((name, i) => own.includes(name) || this.names.indexOf(name) < i);
    if (taken) throw errors.badTraversal(`the query already has a column named "${taken}"`, (cycle ?? search)!.at);
  }

  /** Makes the step select, after its own columns, the added ones of the row that it read. */
  carriedThrough({ left, right }: ast.SetOperation, name: string): ast.Query {
    if (this.added.length === 0) return right;
    const { body, at } = right;
    if (left.body.kind === 'SetOperation') throw notSupported('SEARCH or CYCLE with several starting queries', left.at);
    if (body.kind !== 'Select') throw errors.badTraversal('SEARCH and CYCLE need a plain SELECT after UNION', at);
    const [reference] = body.from.flatMap(tablesIn).filter((table) => table.name.join('.') === name);
    if (!reference || right.with?.ctes.some((cte) => cte.name === name))
      throw notSupported('SEARCH or CYCLE where the step reads its own rows in a subquery', at);
    const carried = this.names.map((column): ast.Target => ({
      value: { kind: 'ColumnRef', parts: [reference.alias?.name ?? name, column], at },
    }));
    return { ...right, body: { ...body, targets: [...body.targets, ...carried] } };
  }

  start({ plan, columns }: Relation): Relation {
    const values = this.added.map(({ value }) => value(columns));
    return materialize(plan, [...columns.map((column) => ref(column)), ...values]);
  }

  /** Replaces the columns that were carried through the step by their next values. */
  advance({ plan, columns }: Relation): Relation {
    const own = columns.slice(0, columns.length - this.added.length);
    const parent = (name: string): Expr => ref(columns[own.length + this.names.indexOf(name)]);
    const open = this.added.flatMap(({ name, goesOn }) => goesOn?.(parent(name)) ?? []);
    const values = this.added.map(({ value }) => value(own, parent));
    return materialize(filter(plan, open), [...own.map((column) => ref(column)), ...values]);
  }
}

function tablesIn(item: ast.FromItem): ast.TableRef[] {
  if (item.kind === 'Join') return [item.left, item.right].flatMap(tablesIn);
  return item.kind === 'TableRef' ? [item] : [];
}

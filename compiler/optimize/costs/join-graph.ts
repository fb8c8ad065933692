// Inner joins as a set of items and the conditions between them, apart from any order.
import { filter, join } from '../../ir/build.js';
import { type Column, overlaps } from '../../ir/column.js';
import { canMove } from '../../ir/effects.js';
import type { Call, Expr } from '../../ir/expression.js';
import type { Plan } from '../../ir/plan.js';
import { asColumn } from '../../ir/predicates.js';
import { columnsOf, outerColumnsOf, referencesOf } from '../../ir/references.js';

/** A set of items, one bit each. */
export type Items = bigint;

export const only = (item: number): Items => 1n << BigInt(item);
export const includes = (set: Items, subset: Items): boolean => (set & subset) === subset;

/** Columns that are all equal, so that any two of them can be joined on, whichever pairs the query names. */
interface EqualColumns {
  equality: Call;
  members: { value: Expr; item: number }[];
}

export class JoinGraph {
  readonly items: Plan[] = [];
  /** For each item, those that must come before it. */
  readonly needs: Items[];
  private readonly conditions: { condition: Expr; reads: Items }[] = [];
  private classes: EqualColumns[] = [];
  private readonly owners = new Map<Column, number>();

  constructor(plan: Plan) {
    const conditions: Expr[] = [];
    let node = plan;
    for (; node.kind === 'Join' && node.type === 'inner'; node = node.left) {
      this.items.unshift(node.right);
      conditions.unshift(...node.on);
    }
    this.items.unshift(node);
    this.items.forEach((item, i) => columnsOf(item).forEach((column) => this.owners.set(column, i)));
    this.needs = this.items.map((item, i) => {
      const read = this.itemsOf(outerColumnsOf(item));
      // A lateral call that can fail may be guarded by any join that is written before it.
      return read !== 0n && !canMove(item, { despiteOverflow: true }) ? only(i) - 1n : read;
    });
    for (const condition of conditions) this.add(condition);
  }

  private itemsOf(columns: Iterable<Column>): Items {
    let items = 0n;
    for (const column of columns) if (this.owners.has(column)) items |= only(this.owners.get(column)!);
    return items;
  }

  private add(condition: Expr): void {
    const owners = condition.args.map((arg) => this.owners.get(asColumn(arg)!));
    if (
      condition.kind !== 'Call' ||
      condition.fn.meaning !== '=' ||
      owners.includes(undefined) ||
      owners[0] === owners[1]
    ) {
      this.conditions.push({ condition, reads: this.itemsOf(referencesOf(condition)) });
      return;
    }
    const added = condition.args.map((value, i) => ({ value, item: owners[i]! }));
    const met = this.classes.filter(
      ({ equality, members }) =>
        equality.fn === condition.fn &&
        equality.args.every(({ type }, i) => type === condition.args[1 - i].type) &&
        members.some(({ value }) => overlaps(referencesOf(value), referencesOf(condition))),
    );
    const members = [...met.flatMap((each) => each.members), ...added];
    this.classes = [
      ...this.classes.filter((each) => !met.includes(each)),
      {
        equality: condition,
        members: members.filter(
          ({ value }, i) => i === members.findIndex((m) => asColumn(m.value) === asColumn(value)),
        ),
      },
    ];
  }

  /** The conditions that can first be tested when `item` joins those `before` it. */
  conditionsFor(item: number, before: Items): Expr[] {
    const found: Expr[] = [];
    for (const { equality, members } of this.classes) {
      const own = members.filter((member) => member.item === item);
      if (own.length === 0) continue;
      const anchor = members.find((member) => includes(before, only(member.item))) ?? own[0];
      for (const member of own) if (member !== anchor) found.push({ ...equality, args: [anchor.value, member.value] });
    }
    const after = before | only(item);
    for (const { condition, reads } of this.conditions)
      if (includes(after, reads) && (before === 0n || !includes(before, reads))) found.push(condition);
    return found;
  }

  planIn([first, ...rest]: number[]): Plan {
    let joined = only(first);
    let plan = filter(this.items[first], this.conditionsFor(first, 0n));
    for (const item of rest) {
      plan = join('inner', plan, this.items[item], this.conditionsFor(item, joined));
      joined |= only(item);
    }
    return plan;
  }
}

import { countEarly } from '../../../runtime/bisect.js';
import type { Compare, Datum } from '../../../runtime/values.js';
import { fillTemplate, type ScalarFunction } from '../../builtins/entry.js';
import { evaluateCode } from '../../builtins/evaluate.js';
import { bool, compareCode, type SqlType } from '../../types/index.js';
import { type ConstraintIndex, type IndexSpec, NONE, type RowReader, UniqueIndex } from './unique-index.js';

type Test = (left: Datum, right: Datum) => boolean;

interface Entry {
  values: Datum[];
  /** The held entries that agree with it wherever the operator is `=`. */
  group: Entry[];
  slot: number;
}

function testOf({ code }: ScalarFunction, type: SqlType): Test {
  const site = { args: [type, type], result: bool, constants: [], ranges: [], spread: false };
  return evaluateCode(`($1, $2) => (${fillTemplate(code, site)})`);
}

/**
 * Finds a row that an exclusion constraint sets against another. Rows are hashed on the parts that use `=`. If all that
 * remains is `&&` on a range, the ranges of a group lie apart, so they are kept in order and only neighbours are tested.
 */
export class ExclusionIndex implements ConstraintIndex {
  private readonly tests: Test[];
  private readonly equalParts: number[];
  private readonly groupIds: UniqueIndex;
  private readonly groups = new Map<number, Entry[]>();
  private readonly order?: Compare<Entry>;
  private readonly entries: Entry[] = [];
  private readonly idsBySlot: number[] = [];

  constructor(readonly spec: IndexSpec) {
    const { types, definition } = spec;
    const operators = definition.operators!;
    this.tests = operators.map((operator, part) => testOf(operator, types[part]));
    const parts = [...types.keys()];
    this.equalParts = parts.filter((part) => operators[part].meaning === '=');
    this.groupIds = new UniqueIndex({
      ...spec,
      types: this.equalParts.map((part) => types[part]),
      valuesOf: (readPart) => this.equalParts.map(readPart),
    });
    const [part, ...others] = parts.filter((each) => !this.equalParts.includes(each));
    if (others.length === 0 && operators[part]?.name === '&&' && types[part].family?.range === types[part]) {
      const compare = evaluateCode<Compare>(compareCode(types[part]));
      this.order = (left, right) => compare(left.values[part], right.values[part]);
    }
  }

  get size(): number {
    return this.entries.length;
  }

  idOf(read: RowReader): number {
    const values = this.spec.valuesOf(read);
    if (!values?.every((value) => value !== null)) return NONE;
    const groupId = this.groupIds.idOf((part) => values[part]);
    if (!this.groups.has(groupId)) this.groups.set(groupId, []);
    const entry = { values, group: this.groups.get(groupId)!, slot: NONE };
    // A range that does not overlap itself is empty.
    return this.order && !this.conflict(entry, entry) ? NONE : this.entries.push(entry) - 1;
  }

  holderOf(id: number, own = NONE): number {
    if (id === NONE) return NONE;
    const entry = this.entries[id];
    const place = this.placeOf(entry);
    // Two of those that follow, since one may be `own`.
    const rivals = this.order ? entry.group.slice(Math.max(place - 1, 0), place + 2) : entry.group;
    return rivals.find((rival) => rival.slot !== own && this.conflict(entry, rival))?.slot ?? NONE;
  }

  idAt(slot: number): number {
    return this.idsBySlot[slot];
  }

  hold(slot: number, id: number): void {
    this.idsBySlot[slot] = id;
    if (id === NONE) return;
    const entry = this.entries[id];
    entry.slot = slot;
    entry.group.splice(this.placeOf(entry), 0, entry);
  }

  release(slot: number): void {
    const entry: Entry | undefined = this.entries[this.idsBySlot[slot]];
    if (entry?.slot !== slot) return;
    entry.slot = NONE;
    entry.group.splice(entry.group.indexOf(entry, this.order ? this.placeOf(entry) : 0), 1);
  }

  private conflict(left: Entry, right: Entry): boolean {
    return this.tests.every((test, part) => test(left.values[part], right.values[part]));
  }

  /** How many of its group come before it. Without an order, all do. */
  private placeOf(entry: Entry): number {
    const { order } = this;
    return order ? countEarly(entry.group, (other) => order(other, entry) < 0) : entry.group.length;
  }
}

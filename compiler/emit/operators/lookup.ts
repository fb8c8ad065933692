import type { Expression } from 'estree';
import { union } from '../../ir/column.js';
import { canMove } from '../../ir/effects.js';
import type { Lookup } from '../../ir/plan.js';
import { columnsOf, outerColumnsOf, referencesOf } from '../../ir/references.js';
import { negate, TRUE } from '../code/logic.js';
import { js } from '../code/quote.js';
import type { Keep } from '../emitter/frames.js';
import type { Emitter } from '../emitter/index.js';
import { emitHeld, hintFor } from '../expressions/index.js';
import { KeyTable } from '../state/key-tables.js';
import { rowAt, RowStore } from '../state/row-store.js';
import { anyNull, isPresent, type Row, type ValueCode, viewOf } from '../values/value.js';
import { numbersItsRows } from './index-lookup.js';
import { type Consumer, neededOf, needing, produce, type Request } from './index.js';

/** A way of finding stored rows by their keys. */
interface Finder {
  /** Enters the row that is about to be stored. */
  add(keys: ValueCode[]): void;
  /** Once all the rows are in, returns the code that visits the position of each match. */
  finish(count: Expression): (keys: ValueCode[], visit: (position: Expression) => void) => void;
}

function visitAll(out: Emitter, positions: Expression, visit: (position: Expression) => void): void {
  const found = out.constant('candidates', positions);
  out.loops.over({ name: 'read candidates', to: js`${found}.length` }, (i) =>
    visit(out.alias('match', js`${found}[${i}]`)),
  );
}

function everyRow(out: Emitter): Finder {
  return { add: () => {}, finish: (count) => (_, visit) => out.loops.over({ name: 'read stored', to: count }, visit) };
}

function byHash(out: Emitter, node: Lookup, keep: Keep): Finder {
  const { keys } = node;
  const table = new KeyTable(
    out,
    keys.map(({ inner }) => hintFor(inner)),
    keys.map(({ inner }) => inner.type),
    keep,
  );
  if (numbersItsRows(node)) {
    return {
      add: (values) => out.write`${table.add(values)};`,
      finish: () => (values, visit) => {
        const match = out.constant('match', table.find(values));
        out.branch(js`${match} >= 0`, () => visit(match));
      },
    };
  }
  const ids = out.constant('key ids', js`new Int32Builder()`);
  return {
    add: (values) => out.write`${ids}.push(${table.add(values)});`,
    finish() {
      const groups = out.constant('groups', js`groupRows(${ids}.array(), ${table.size})`);
      const [starts, rows] = (['starts', 'rows'] as const).map((part) =>
        keep(`${hintFor(keys[0].inner)} ${part}`, js`${groups}[${part}]`),
      );
      return (values, visit) => {
        if (keys[0].anyElement) {
          const found = out.constant('key ids', js`[]`);
          const { count, item } = viewOf(values[0]);
          out.loops.over({ name: 'find keys', to: count }, (i) => {
            const element = item(i);
            out.branch(
              isPresent(element),
              () => out.write`${found}.push(${table.find([{ ...element, isNull: undefined }])});`,
            );
          });
          visitAll(out, js`rowsOfGroups(${found}, ${starts}, ${rows})`, visit);
          return;
        }
        const key = out.constant('key', table.find(values));
        out.branch(js`${key} >= 0`, () =>
          out.loops.over(
            {
              name: 'read matches',
              from: js`${starts}[${key}]`,
              to: out.alias('last match', js`${starts}[${key} + 1]`),
            },
            (i) => visit(out.alias('match', js`${rows}[${i}]`)),
          ),
        );
      };
    },
  };
}

function byRange(out: Emitter, keep: Keep): Finder {
  const limits = ['first limits', 'second limits'].map((hint) => out.constant(hint, js`new NumberBuilder()`));
  return {
    add: (values) => values.forEach(({ code }, i) => out.write`${limits[i]}.push(${code});`),
    finish() {
      const index = keep('ranges', js`new RangeIndex(${limits.map((list) => js`${list}.array()`)})`);
      return (values, visit) => {
        visitAll(out, js`${index}.find(${values.map(({ code }) => code)})`, visit);
      };
    },
  };
}

/** Evaluates one side's keys, and runs `use` unless one is a NULL that matches nothing. */
function withKeys(
  out: Emitter,
  node: Lookup,
  side: 'inner' | 'outer',
  row: Row,
  use: (values: ValueCode[]) => void,
): void {
  const values = (node.range ?? node.keys).map((key) => emitHeld(out, key[side], row));
  const matchesNull = (i: number): boolean => node.keys[i]?.nullsMatch;
  const unmatchable = anyNull(values.filter((_, i) => !matchesNull(i)));
  out.branch(unmatchable ? negate(unmatchable) : TRUE, () =>
    use(values.map((value, i) => (matchesNull(i) ? value : { ...value, isNull: undefined }))),
  );
}

export function produceLookup(out: Emitter, node: Lookup, request: Request, consume: Consumer): void {
  const { outer, needed } = request;
  const innerKeys = (node.range ?? node.keys).map(({ inner }) => inner);
  const read = innerKeys.flatMap((key) => [...referencesOf(key)]);
  const dependencies = union(
    outerColumnsOf(node.input),
    read.filter((column) => !columnsOf(node).has(column)),
  );

  const { stored, find } = out.frames.once(
    node,
    `${innerKeys.length > 0 ? hintFor(innerKeys[0]) : ''} lookup`,
    dependencies,
    outer,
    (scope, keep) => {
      const store = new RowStore(out, 'stored', neededOf(node, request));
      const finder = node.range ? byRange(out, keep) : node.keys.length > 0 ? byHash(out, node, keep) : everyRow(out);
      produce(out, node.input, needing({ outer: scope, needed }, innerKeys), (row) =>
        withKeys(out, node, 'inner', row, (values) => {
          out.loops.note('store for looking up');
          finder.add(values);
          store.append(row);
        }),
      );
      const rows = store.finish(keep);
      return { stored: rows, find: finder.finish(rows.count) };
    },
  );

  // A key that can fail is evaluated only if some row would have been compared with it.
  out.branch(node.keys.every((key) => canMove(key.outer)) ? TRUE : js`${stored.count} > 0`, () =>
    withKeys(out, node, 'outer', outer, (values) => {
      out.loops.note('look up');
      find(values, (position) => consume(rowAt(stored, position, outer)));
    }),
  );
}

import type { Expression } from 'estree';
import { union } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import type { Lookup } from '../../ir/plan.js';
import { columnsOf, outerColumnsOf, referencesOf } from '../../ir/references.js';
import { negate } from '../code/logic.js';
import { js } from '../code/quote.js';
import type { Emitter, Keep } from '../emitter.js';
import { emitHeld } from '../expressions/index.js';
import { KeyTable } from '../keys.js';
import { rowAt, RowStore, type StoredRows } from '../row-store.js';
import { anyNull, type Row, type Value } from '../value.js';
import { type Consumer, neededOf, needing, produce, type Request } from './index.js';

interface Built {
  stored: StoredRows;
  hashed?: { table: KeyTable; starts: Expression; rows: Expression };
}

/** Evaluates one side's keys, and runs `use` unless one is a NULL that matches nothing. */
function withKeys(
  out: Emitter,
  { keys }: Lookup,
  side: 'inner' | 'outer',
  row: Row,
  use: (values: Value[]) => void,
): void {
  const values = keys.map((key) => emitHeld(out, key[side], row));
  const unmatchable = anyNull(values.filter((_, i) => !keys[i].nullsMatch));
  const proceed = (): void =>
    use(values.map((value, i) => (keys[i].nullsMatch ? value : { ...value, isNull: undefined })));
  if (unmatchable) out.branch(negate(unmatchable), proceed);
  else proceed();
}

function build(out: Emitter, node: Lookup, request: Request, innerKeys: Expr[], keep: Keep): Built {
  const store = new RowStore(out, 'stored', neededOf(node, request), { dictionary: true });
  if (innerKeys.length === 0) {
    produce(out, node.input, request, (row) => store.append(row));
    return { stored: store.finish(keep) };
  }

  const table = new KeyTable(
    out,
    'lookup',
    innerKeys.map(({ type }) => type),
    keep,
  );
  const ids = out.constant('key ids', js`new Int32Builder()`);
  produce(out, node.input, needing(request, innerKeys), (row) =>
    withKeys(out, node, 'inner', row, (values) => {
      out.note('hash');
      out.write`${ids}.push(${table.add(values)});`;
      store.append(row);
    }),
  );
  const groups = out.constant('groups', js`groupRows(${ids}.array(), ${table.size})`);
  return {
    stored: store.finish(keep),
    hashed: { table, starts: keep('starts', js`${groups}.starts`), rows: keep('matches', js`${groups}.rows`) },
  };
}

export function produceLookup(out: Emitter, node: Lookup, request: Request, consume: Consumer): void {
  const { outer, needed } = request;
  const innerKeys = node.keys.map(({ inner }) => inner);
  const dependencies = union(
    outerColumnsOf(node.input),
    innerKeys.flatMap((key) => [...referencesOf(key)].filter((column) => !columnsOf(node).has(column))),
  );
  const { stored, hashed } = out.once(node, 'lookup', dependencies, outer, (scope, keep) =>
    build(out, node, { outer: scope, needed }, innerKeys, keep),
  );
  if (!hashed) {
    out.loop({ name: 'read stored', to: stored.count }, (position) => consume(rowAt(stored, position, outer)));
    return;
  }

  const { table, starts, rows } = hashed;
  withKeys(out, node, 'outer', outer, (values) => {
    out.note('look up');
    const key = out.constant('key', table.find(values));
    out.branch(js`${key} >= 0`, () =>
      out.loop({ name: 'read matches', from: js`${starts}[${key}]`, to: js`${starts}[${key} + 1]` }, (i) =>
        consume(rowAt(stored, out.alias('match', js`${rows}[${i}]`), outer)),
      ),
    );
  });
}

// Operators that take a row and pass it on, or do not.
import type { Expression } from 'estree';
import { overlaps } from '../../ir/column.js';
import { canKeep, canMove } from '../../ir/effects.js';
import type { Expr } from '../../ir/expression.js';
import type { Compute, Distinct, Filter } from '../../ir/plan.js';
import { provenNotNull } from '../../ir/predicates.js';
import { columnsOf, referencesOf } from '../../ir/references.js';
import { and } from '../../ir/build.js';
import { someExpr } from '../../ir/traverse.js';
import { baseOf } from '../../types/index.js';
import { conditional } from '../code/logic.js';
import { js } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { emitHeld } from '../expressions/index.js';
import { emitTest } from '../expressions/logic.js';
import { SeenKeys } from '../state/key-tables.js';
import { extend, isNumberLayout, type Row, valueOf } from '../values/value.js';
import { below, type Consumer, produce, type Request } from './index.js';

const MOST_NESTED_TESTS = 8;

/** A costly test of one text column, such as a pattern, is made once for each word of the column's dictionary. */
function testByWord(out: Emitter, predicate: Expr, row: Row): Expression | undefined {
  const [column, another] = referencesOf(predicate);
  const value = column && !another ? valueOf(row, column) : undefined;
  const isCostly = someExpr(
    predicate,
    (part) => part.kind === 'Call' && !['=', '<>', 'same value'].includes(part.fn.meaning ?? ''),
  );
  if (!value?.coded?.hoist || !isCostly || !canKeep(predicate)) return undefined;

  // 0 is not known yet, 1 false and 2 true.
  const verdicts = value.coded.hoist('verdicts', (text) => js`new Uint8Array(${text}.dictionary?.size ?? 0)`);
  const code = out.alias('code', conditional(value.isNull, js`${verdicts}.length`, value.coded.code));
  const verdict = out.variable('verdict', js`${code} < ${verdicts}.length ? ${verdicts}[${code}] : 0`);
  out.branch(js`${verdict} === 0`, () => {
    const test = emitTest(out, predicate, row);
    out.write`${verdict} = ${test} ? 2 : 1; if (${code} < ${verdicts}.length) ${verdicts}[${code}] = ${verdict};`;
  });
  return js`${verdict} === 2`;
}

/** A comparison of a stored column of numbers, which has no NULLs, with a constant or another such column. */
function comparesNumbers(predicate: Expr, row: Row): boolean {
  if (predicate.kind !== 'Call' || !['<', '<=', '>', '>='].includes(predicate.fn.meaning ?? '')) return false;
  const isPlain = (arg: Expr): boolean => {
    if (arg.kind === 'Const') return typeof arg.value === 'number';
    const value = arg.kind === 'Column' ? valueOf(row, arg.column) : undefined;
    return value?.load !== undefined && !value.isNull && isNumberLayout(baseOf(arg.type).layout);
  };
  return predicate.args.every(isPlain) && canMove(predicate);
}

/** Runs `consume` where all the predicates hold, with a row that knows which columns they have shown not to be NULL. */
function where(out: Emitter, predicates: Expr[], row: Row, consume: Consumer): void {
  if (predicates.length === 0) {
    consume(row);
    return;
  }
  const plain = predicates.findIndex((predicate) => !comparesNumbers(predicate, row));
  const together = plain < 0 ? predicates.length : plain;
  if (together > 1 && together <= MOST_NESTED_TESTS) {
    // Each branch of its own would be mispredicted on a good part of the rows.
    const tests = predicates.slice(0, together).map((predicate) => emitTest(out, predicate, row));
    const all = tests.reduce((left, right) => js`${left} & ${right}`);
    return out.branch(all, () => where(out, predicates.slice(together), row, consume));
  }
  const [first, ...rest] = predicates.length > MOST_NESTED_TESTS ? [and(predicates)] : predicates;
  const proven = provenNotNull(first).filter((column) => row.get(column)?.isNull);
  const known = extend(
    row,
    proven.map((column) => [column, { ...valueOf(row, column), isNull: undefined }]),
  );
  out.branch(testByWord(out, first, row) ?? emitTest(out, first, row), () => where(out, rest, known, consume));
}

export function produceFilter(out: Emitter, node: Filter, request: Request, consume: Consumer): void {
  const { input, predicates } = node;
  // A test that is the same for every row, and cannot fail, is made once, before the loop.
  const isGate = (predicate: Expr): boolean =>
    !overlaps(referencesOf(predicate), columnsOf(input)) && canMove(predicate);
  where(out, predicates.filter(isGate), request.outer, (outer) =>
    produce(out, input, { ...below(node, request), outer }, (row) => {
      out.loops.note('filter');
      where(
        out,
        predicates.filter((predicate) => !isGate(predicate)),
        row,
        consume,
      );
    }),
  );
}

export function produceCompute(out: Emitter, node: Compute, request: Request, consume: Consumer): void {
  produce(out, node.input, below(node, request), (row) =>
    consume(
      extend(
        row,
        node.items.map(({ column, value }) => [column, emitHeld(out, value, row, column.name)]),
      ),
    ),
  );
}

export function produceDistinct(out: Emitter, node: Distinct, request: Request, consume: Consumer): void {
  const seen = new SeenKeys(
    out,
    node.keys.map(({ type }) => type),
  );
  produce(out, node.input, below(node, request), (row) => {
    out.loops.note('distinct');
    seen.ifNew(
      node.keys.map((column) => valueOf(row, column)),
      () => consume(row),
    );
  });
}

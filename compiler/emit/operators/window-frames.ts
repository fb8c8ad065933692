// Where each row's frame starts and ends among stored rows. Both ends only ever move forward within a partition.
import type { Expression } from 'estree';
import type { Column } from '../../ir/column.js';
import type { Frame, FrameBound, SortKey } from '../../ir/plan.js';
import { allOf, conditional, FALSE } from '../code/logic.js';
import { js, literal } from '../code/quote.js';
import type { Emitter } from '../emitter/index.js';
import { emitExpr, emitHeld } from '../expressions/index.js';
import { compareValues } from '../values/keys.js';
import type { StoredRows } from '../state/row-store.js';
import { isPresent, type Row } from '../values/value.js';

/** Where the current row stands. Ends are exclusive. */
export interface Place {
  position: Expression;
  partitionStart: Expression;
  partitionEnd: Expression;
  peerStart: Expression;
  peerEnd: Expression;
  /** The start of every peer group, then the number of rows; and indexes into that list. */
  peerStarts: Expression;
  peerGroup: Expression;
  firstPeerGroup: Expression;
}

export interface Extent {
  start: Expression;
  end: Expression;
  /** The rows that EXCLUDE leaves out. The row at `kept` stays in; -1 means none. */
  hole?: { start: Expression; end: Expression; kept: Expression };
}

export class FrameCode {
  /** For ROWS and GROUPS, each bound's offset; for RANGE, the position at which its search stopped last. */
  private readonly helpers: (Expression | undefined)[];

  /** `key` is the stored column of `frame.key`. */
  constructor(
    private readonly out: Emitter,
    private readonly frame: Frame,
    outer: Row,
    private readonly stored: StoredRows,
    private readonly key: Column | undefined,
    private readonly order: SortKey | undefined,
  ) {
    this.helpers = [frame.start, frame.end].map(({ offset }) => {
      if (!offset) return undefined;
      if (frame.unit === 'range') return out.variable('edge', literal(0));
      const { code } = emitExpr(out, offset, outer);
      return code.type === 'Literal' && typeof code.value === 'number'
        ? code
        : out.constant('offset', js`Number(${code})`);
    });
  }

  extent(place: Place, row: Row): Extent {
    const { out, frame } = this;
    const start = out.simple('frame start', this.edge(frame.start, 0, place, row));
    const end = out.alias('frame end', js`Math.max(${start}, ${this.edge(frame.end, 1, place, row)})`);
    const { position, peerStart, peerEnd } = place;
    if (!frame.exclude) return { start, end };
    if (frame.exclude === 'current row')
      return { start, end, hole: { start: position, end: js`${position} + 1`, kept: literal(-1) } };
    return {
      start,
      end,
      hole: { start: peerStart, end: peerEnd, kept: frame.exclude === 'ties' ? position : literal(-1) },
    };
  }

  /** `isEnd` is 1 for the frame's end, which lies one past its last row. */
  private edge(bound: FrameBound, isEnd: 0 | 1, place: Place, row: Row): Expression {
    const { unit } = this.frame;
    const { position, partitionStart, partitionEnd, peerStarts, peerGroup } = place;
    const peerEdge = isEnd ? place.peerEnd : place.peerStart;
    if (bound.side === 'unbounded preceding') return partitionStart;
    if (bound.side === 'unbounded following') return partitionEnd;
    if (bound.side === 'current row') return unit === 'rows' ? js`${position} + ${isEnd}` : peerEdge;
    if (unit === 'range') return this.searchEdge(bound, isEnd, place, peerEdge, row);

    const offset = this.helpers[isEnd]!;
    const origin = js`${unit === 'rows' ? position : peerGroup} + ${isEnd}`;
    const moved = bound.side === 'preceding' ? js`${origin} - ${offset}` : js`${origin} + ${offset}`;
    const edge = unit === 'rows' ? moved : js`${peerStarts}[Math.min(Math.max(${moved}, 0), ${peerStarts}.length - 1)]`;
    return js`Math.min(Math.max(${edge}, ${partitionStart}), ${partitionEnd})`;
  }

  /** A row with a NULL key has its peers for a frame; for any other, NULLs lie beyond every offset. */
  private searchEdge(bound: FrameBound, isEnd: 0 | 1, place: Place, peerEdge: Expression, row: Row): Expression {
    const { out, stored } = this;
    const key = this.key!;
    const { descending, nullsFirst } = this.order!;
    const edge = this.helpers[isEnd]!;
    const own = stored.read(key, place.position);
    out.branch(isPresent(own), () => {
      const limit = emitHeld(out, bound.offset!, row, 'limit');
      const candidate = stored.read(key, edge);
      const comparison = descending ? (isEnd ? '>=' : '>') : isEnd ? '<=' : '<';
      const isPassed = conditional(
        candidate.isNull,
        nullsFirst ? literal(true) : FALSE,
        compareValues(out, key.type, comparison, candidate, limit),
      );
      out.write`${edge} = Math.max(${edge}, ${place.partitionStart}); while (${allOf([js`${edge} < ${place.partitionEnd}`, isPassed])}) ${edge}++;`;
    });
    return conditional(own.isNull, peerEdge, edge);
  }
}

// Computing something once, and again only after the columns that it depends on have changed.
import type { Expression, FunctionDeclaration, Identifier, Statement } from 'estree';
import type { Column, ColumnSet } from '../../ir/column.js';
import { statements } from '../code/quote.js';
import { LazyBuild } from '../pipeline/lazy-build.js';
import type { Row } from '../values/value.js';
import type { Nesting, Place } from './place.js';
import type { Writer } from './writer.js';

/** A block in which `row` does not change. What depends only on that row can be kept in the block's variables. */
export interface Frame {
  readonly row: Row;
  readonly block: Statement[];
  /** What is around the block. */
  readonly nesting: Nesting;
  readonly built: Map<object, Built<unknown>>;
}

interface Built<T> {
  /** Writes the code that builds it, unless that has already run. */
  ensure(): void;
  result: T;
}

/** Stores a value where it outlives the code that computes it. */
export type Keep = (hint: string, value: Expression) => Identifier;

type Build<T> = (row: Row, keep: Keep) => T;

export class Frames {
  constructor(
    private readonly out: Writer,
    private readonly place: Place,
  ) {}

  /** Runs `work` with the current block as a frame for `row`. */
  enter<T>(row: Row, work: () => T): T {
    const nesting = this.place.now;
    const frame: Frame = { row, block: this.out.current, nesting, built: new Map() };
    return this.place.within({ frames: [...nesting.frames, frame] }, work);
  }

  /** Whether something that reads `columns` would be evaluated again with the same values. */
  isInvariant(columns: ColumnSet, row: Row): boolean {
    const outer = this.frameFor(columns, row)?.nesting;
    const { depth, copies } = this.place.now;
    return outer !== undefined && (outer.depth < depth || outer.copies < copies);
  }

  /** Has `declare` write outside every loop that leaves `columns` unchanged. They must be invariant. */
  hoist<T>(columns: Iterable<Column>, row: Row, declare: () => T): T {
    return this.out.into(this.frameFor(columns, row)!.block, declare);
  }

  /**
   * Emits `build` as a function that runs when first needed, and again only after `columns` have changed.
   * What it makes is reached through `keep`. Asking again with the same `key` gives the same result.
   */
  once<T>(key: object, hint: string, columns: ColumnSet, row: Row, build: Build<T>): T {
    const frame = this.frameFor(columns, row);
    if (!frame) return this.enter(row, () => this.once(key, hint, columns, row, build));
    let entry = frame.built.get(key);
    if (!entry) frame.built.set(key, (entry = this.declareBuilder(frame, hint, build)));
    entry.ensure();
    return entry.result as T;
  }

  /** The outermost frame in which some columns have the values that they have in `row`. */
  private frameFor(columns: Iterable<Column>, row: Row): Frame | undefined {
    const wanted = [...columns];
    return this.place.now.frames.find((frame) =>
      wanted.every((column) => frame.row.get(column)?.code === row.get(column)?.code),
    );
  }

  private declareBuilder<T>(frame: Frame, hint: string, build: Build<T>): Built<T> {
    const { out, place } = this;
    const { pipeline, depth, copies } = frame.nesting;
    const frames = place.now.frames.slice(0, place.now.frames.indexOf(frame) + 1);
    const cells: Identifier[] = [];
    const keep: Keep = (name, value) => {
      const cell = out.into(frame.block, () => out.cell(name));
      cells.push(cell);
      out.append(out.optional.mark(statements`${cell} = ${value};`, cell));
      return cell;
    };
    const body: Statement[] = [];
    const result = place.within({ frames, pipeline, depth, copies, canYield: false }, () =>
      out.into(body, () => build(frame.row, keep)),
    );

    const [name, isReady] = [`build ${hint}`, `has ${hint}`].map((words) => out.names.fresh(words));
    const [flag, builder] = statements`let ${isReady} = false; function ${name}() { ${body}; ${isReady} = true; }`;
    frame.block.push(flag, builder);
    const lazy = new LazyBuild(name, isReady, cells, builder as FunctionDeclaration);
    // Inside a pipeline the builder is one of its own locals, and sets those directly.
    if (!pipeline) out.locals.addBuild(lazy);
    return { ensure: () => out.append([lazy.ensure()]), result };
  }
}

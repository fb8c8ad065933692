// Entering and leaving the body of a SQL or PL/pgSQL function. ../routines/ writes the body itself.
import type { BlockStatement } from 'estree';
import type { Row } from '../values/value.js';
import type { Frame, Frames } from './frames.js';
import { newPipeline } from './loops.js';
import type { Place } from './place.js';
import type { Writer } from './writer.js';

export class Programs {
  /** The frame of the whole query, which a program's own frames hide. */
  private queryFrame?: Frame;

  constructor(
    private readonly out: Writer,
    private readonly place: Place,
    private readonly frames: Frames,
  ) {}

  /** Whether the code being written belongs to a program. */
  get isInside(): boolean {
    return this.place.now.isInProgram;
  }

  /** A program is a plain function already, so it counts as one pipeline and its loops stay where they are. */
  body(work: () => void): BlockStatement {
    this.queryFrame ??= this.place.now.frames[0];
    const pipeline = newPipeline(this.out.names.fresh('program'));
    return this.place.within({ frames: [], pipeline, depth: 1, copies: 1, canYield: false, isInProgram: true }, () =>
      this.out.block(work),
    );
  }

  /**
   * One step of a program. Variables change between steps, so what depends on them is kept no longer than this.
   * With `keeps`, what depends on none of them lasts for the whole query.
   */
  step<T>(row: Row, keeps: boolean, work: () => T): T {
    return this.place.within({ frames: keeps ? [this.queryFrame!] : [] }, () => this.frames.enter(row, work));
  }

  /** Call this before writing a program in line. Inside that program, the result writes code that is the caller's. */
  rememberCaller(): (work: () => void) => void {
    const { place } = this;
    const caller = place.now;
    return (work) =>
      place.within(
        { ...caller, canYield: false, depth: caller.depth + 1, copies: caller.copies * place.now.copies },
        work,
      );
  }
}

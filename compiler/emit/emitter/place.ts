import type { Frame } from './frames.js';
import type { Pipeline } from './loops.js';

/** What is around the code being written. */
export interface Nesting {
  /** Outermost first. */
  readonly frames: readonly Frame[];
  readonly pipeline: Pipeline | undefined;
  /** How many loops it is in. */
  readonly depth: number;
  /** How many copies of it the function will hold. */
  readonly copies: number;
  /** Whether it is, outside any pipeline, directly in the body of a generator. */
  readonly canYield: boolean;
  /** Whether it belongs to the body of a SQL or PL/pgSQL function. */
  readonly isInProgram: boolean;
}

/** The nesting of the code being written. It changes only for the length of a callback. */
export class Place {
  private nesting: Nesting = {
    frames: [],
    pipeline: undefined,
    depth: 0,
    copies: 1,
    canYield: false,
    isInProgram: false,
  };

  get now(): Nesting {
    return this.nesting;
  }

  within<T>(change: Partial<Nesting>, work: () => T): T {
    const outer = this.nesting;
    this.nesting = { ...outer, ...change };
    try {
      return work();
    } finally {
      this.nesting = outer;
    }
  }
}

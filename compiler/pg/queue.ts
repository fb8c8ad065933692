import { SqlError } from '../../runtime/errors.js';
import type { Backend, Peer } from '../jit/backend.js';

interface Job {
  peer: Peer;
  patienceMs: number;
  run(): void;
  fail(error: Error): void;
  timer?: ReturnType<typeof setTimeout>;
}

function waitedTooLong(milliseconds: number): SqlError {
  return new SqlError(
    '55P03',
    `this query waited for another connection's transaction, which was idle for ${milliseconds} ms`,
    {
      detail: 'A database runs one transaction at a time, so a transaction that awaits another connection never ends.',
      hint: "Send the query through the transaction's own client, or end the transaction first. If it is only slow, raise createPg's waitMs.",
    },
  );
}

/** Runs the queries of all connections in order, except that only its own connection gets a turn during a transaction. */
export class Queue {
  private readonly jobs: Job[] = [];

  constructor(readonly backend: Backend) {}

  /** Fails if the transaction that it is waiting for does nothing for `patienceMs`. */
  submit<T>(peer: Peer, patienceMs: number, work: () => T): Promise<T> {
    return new Promise((resolve, fail) => {
      this.jobs.push({ peer, patienceMs, run: () => resolve(work()), fail });
      queueMicrotask(() => this.advance());
    });
  }

  private advance(): void {
    for (let job = this.next(); job; job = this.next()) {
      this.remove(job);
      try {
        job.run();
      } catch (error) {
        job.fail(error as Error);
      }
      if (this.backend.holder) this.jobs.forEach(stopTimer);
    }
    for (const job of this.jobs)
      if (job.patienceMs < Infinity) job.timer ??= setTimeout(() => this.giveUp(job), job.patienceMs);
  }

  private giveUp(job: Job): void {
    // The transaction may have been ended on the Database itself.
    if (this.backend.holder) {
      this.remove(job);
      job.fail(waitedTooLong(job.patienceMs));
    }
    this.advance();
  }

  private next(): Job | undefined {
    const { holder } = this.backend;
    return this.jobs.find(({ peer }) => !holder || peer === holder);
  }

  private remove(job: Job): void {
    stopTimer(job);
    this.jobs.splice(this.jobs.indexOf(job), 1);
  }
}

function stopTimer(job: Job): void {
  clearTimeout(job.timer);
  job.timer = undefined;
}

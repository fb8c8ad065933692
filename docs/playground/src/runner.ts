import type { Outcome, Progress, Reply, Request } from './messages.js';

/** The page's end of a worker. A running query can only be stopped by ending its worker, so the next gets a new one. */
export class Runner {
  #worker?: Worker;
  #isBusy = false;

  constructor(private readonly onReply: (reply: Progress | Outcome) => void) {}

  run(request: Request): void {
    this.stop();
    this.#isBusy = true;
    (this.#worker ??= this.#startWorker()).postMessage(request);
  }

  /** An idle worker is kept, with the files that it has read. */
  stop(): void {
    if (this.#isBusy) this.#endWorker();
  }

  #endWorker(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#isBusy = false;
  }

  #startWorker(): Worker {
    const worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
    worker.addEventListener('message', ({ data: reply }: MessageEvent<Reply>) => {
      if (worker !== this.#worker) return;
      this.#isBusy = 'progress' in reply;
      this.onReply('progress' in reply ? reply.progress : reply.outcome);
    });
    worker.addEventListener('error', ({ message }) => {
      if (worker !== this.#worker) return;
      this.#endWorker();
      this.onReply({ kind: 'failure', message: message ?? 'the worker could not be loaded' });
    });
    return worker;
  }
}

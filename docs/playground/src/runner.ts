import type { Reply, Request } from './messages.js';

/** The page's end of the worker. A running query can only be stopped by ending its worker, so the next gets a new one. */
export class Runner {
  #worker?: Worker;
  #isBusy = false;

  constructor(private readonly onReply: (reply: Reply) => void) {}

  run(request: Request): void {
    if (this.#isBusy) this.stop();
    this.#isBusy = true;
    (this.#worker ??= this.#startWorker()).postMessage(request);
  }

  stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#isBusy = false;
  }

  #startWorker(): Worker {
    const worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
    worker.addEventListener('message', ({ data: reply }: MessageEvent<Reply>) => {
      if (worker !== this.#worker) return;
      if (reply.kind === 'rows' || reply.kind === 'failure') this.#isBusy = false;
      this.onReply(reply);
    });
    worker.addEventListener('error', ({ message }) => {
      this.stop();
      this.onReply({ kind: 'failure', message: message ?? 'the worker could not be loaded' });
    });
    return worker;
  }
}

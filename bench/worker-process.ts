import { type ChildProcess, fork } from 'node:child_process';
import { benchPath } from './paths.js';
import type { Requests } from './worker.js';

export interface ProcessLimits {
  memoryMb: number;
  /** Further flags for Node, such as --cpu-prof. */
  nodeFlags: string[];
}

type Reply<Name extends keyof Requests> = Awaited<ReturnType<Requests[Name]>>;

/** The process ran out of time or died, and must be replaced. */
export class WorkerLost extends Error {}

/** The harness's end of a worker. */
export class WorkerProcess {
  readonly #child: ChildProcess;
  readonly #exited: Promise<string>;
  #isBusy = false;

  constructor({ memoryMb, nodeFlags }: ProcessLimits) {
    this.#child = fork(benchPath('dist/worker.js'), {
      execArgv: [`--max-old-space-size=${memoryMb}`, ...nodeFlags],
      serialization: 'advanced',
    });
    this.#exited = new Promise((resolve) => this.#child.once('exit', (code, signal) => resolve(`${signal ?? code}`)));
  }

  async request<Name extends keyof Requests>(
    timeoutMs: number,
    name: Name,
    ...args: Parameters<Requests[Name]>
  ): Promise<Reply<Name>> {
    let timer: NodeJS.Timeout | undefined;
    this.#isBusy = true;
    try {
      return await new Promise<Reply<Name>>((resolve, reject) => {
        timer = setTimeout(() => reject(new WorkerLost(`over ${timeoutMs / 1000} s`)), timeoutMs);
        void this.#exited.then((status) => reject(new WorkerLost(`the process ended with ${status}`)));
        this.#child.once('message', (reply: { value: Reply<Name>; error?: string }) => {
          this.#isBusy = false;
          if (reply.error === undefined) resolve(reply.value);
          else reject(new Error(reply.error));
        });
        this.#child.send({ name, args }, (error) => error && reject(new WorkerLost(error.message)));
      });
    } finally {
      clearTimeout(timer);
    }
  }

  /** An idle worker ends by itself, which lets Node write any profile that was asked for. */
  async stop(): Promise<void> {
    if (this.#isBusy || !this.#child.connected) this.#child.kill();
    else this.#child.disconnect();
    await this.#exited;
  }
}

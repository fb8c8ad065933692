import { Client, type ClientConfig, Queryable, type QueryConfig, type Server } from './client.js';
import { type Callback, settle } from './events.js';

export interface PoolClient extends Client {
  /** With an error or true, the connection is ended instead of being used again. */
  release(destroy?: unknown): void;
}

type ConnectCallback = (error: Error | undefined, client: PoolClient | undefined, done: PoolClient['release']) => void;

/** It has no `max`, since a connection costs nothing. Queries wait for transactions instead. */
export class Pool extends Queryable {
  readonly waitingCount = 0;
  ending = false;
  ended = false;
  readonly #server: Server;
  readonly #idle: Client[] = [];
  readonly #lent = new Set<Client>();

  constructor(
    server: Server,
    readonly options: ClientConfig = {},
  ) {
    super();
    this.#server = server;
  }

  get idleCount(): number {
    return this.#idle.length;
  }

  get totalCount(): number {
    return this.#idle.length + this.#lent.size;
  }

  connect(): Promise<PoolClient>;
  connect(callback: ConnectCallback): void;
  connect(callback?: ConnectCallback): Promise<PoolClient> | undefined {
    if (!callback) return this.#lend();
    this.#lend().then(
      (client) => callback(undefined, client, client.release),
      (error) => callback(error, undefined, () => {}),
    );
    return undefined;
  }

  /** Ends every connection, those that were never released too. */
  end(): Promise<void>;
  end(callback: Callback<void>): void;
  end(callback?: Callback<void>): Promise<void> | undefined {
    return settle(this.#close(), callback);
  }

  protected async send(query: QueryConfig): Promise<unknown> {
    const client = await this.#lend();
    try {
      const result = await client.query(query);
      client.release();
      return result;
    } catch (error) {
      client.release(error);
      throw error;
    }
  }

  async #close(): Promise<void> {
    if (this.ending) throw new Error('this pool has been ended already');
    this.ending = true;
    if (this.#lent.size > 0) await this.#allReleased();
    await Promise.all([...this.#idle.splice(0), ...this.#lent].map((client) => this.#remove(client)));
    this.ended = true;
  }

  /** Or else until none has come back for a while. */
  #allReleased(): Promise<void> {
    const { waitMs } = this.#server;
    return new Promise((resolve) => {
      let timer: ReturnType<typeof setTimeout> | undefined;
      const check = (): void => {
        clearTimeout(timer);
        if (this.#lent.size === 0) resolve();
        else if (waitMs < Infinity) timer = setTimeout(resolve, waitMs);
      };
      this.on('release', check);
      check();
    });
  }

  async #lend(): Promise<PoolClient> {
    if (this.ending) throw new Error('this pool has been ended, and gives no more connections');
    const used = this.#idle.pop();
    const client = used ?? new Client(this.#server, this.options);
    this.#lent.add(client);
    let isReleased = false;
    const release = (destroy?: unknown): void => {
      if (isReleased) throw new Error('this client has been released already');
      isReleased = true;
      this.#lent.delete(client);
      if (destroy || client.isEnded) void this.#remove(client);
      else this.#idle.push(client);
      this.emit('release', destroy, client);
    };
    try {
      if (!used) await this.#open(client);
    } catch (error) {
      release(error);
      throw error;
    }
    this.emit('acquire', client);
    return Object.assign(client, { release });
  }

  async #open(client: Client): Promise<void> {
    await client.connect();
    const { onConnect } = this.options;
    if (typeof onConnect === 'function') await onConnect(client);
    this.emit('connect', client);
  }

  async #remove(client: Client): Promise<void> {
    this.#lent.delete(client);
    await client.end();
    this.emit('remove', client);
  }
}

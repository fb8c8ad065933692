import { invalidArgument, notSupported, SqlError } from '../../runtime/errors.js';
import type { Peer } from '../jit/backend.js';
import { type Callback, Events, settle } from './events.js';
import { parameterText } from './parameters.js';
import type { Queue } from './queue.js';
import { emptyResult, type Parser, type Result, resultOf, TypeOverrides, type TypeParsers } from './results.js';

/** What all the connections of one `createPg` share. */
export interface Server {
  queue: Queue;
  types: TypeParsers;
  waitMs: number;
}

/** Whatever says where to connect, and as whom, has no meaning here. */
export interface ClientConfig {
  types?: TypeParsers;
  /** As in `-c search_path=app`. */
  options?: string;
  [other: string]: unknown;
}

export interface QueryConfig {
  text: string;
  values?: readonly unknown[];
  name?: string;
  rowMode?: 'array';
  types?: TypeParsers;
}

type Values = readonly unknown[];

/** Adds what node-postgres's errors have. There the position is text. */
function asDatabaseError(error: unknown): unknown {
  if (!(error instanceof SqlError)) return error;
  return Object.assign(error, { severity: 'ERROR', position: error.position?.toString(), dataType: error.datatype });
}

/** The forms of `query`, which a Client and a Pool have alike. */
export abstract class Queryable extends Events {
  query<Row = Record<string, unknown>>(query: string | QueryConfig, values?: Values): Promise<Result<Row>>;
  query<Row = Record<string, unknown>>(query: string | QueryConfig, callback: Callback<Result<Row>>): void;
  query<Row = Record<string, unknown>>(
    query: string | QueryConfig,
    values: Values,
    callback: Callback<Result<Row>>,
  ): void;
  query(query: string | QueryConfig, second?: Values | Callback<Result>, third?: Callback<Result>): unknown {
    if (query === null || query === undefined) throw new TypeError('query needs a text, or an object that has one');
    if (typeof query === 'object' && 'submit' in query) throw notSupported("node-postgres's cursors and streams");
    const [values, callback] = typeof second === 'function' ? [undefined, second] : [second, third];
    // Not a spread: the objects that tagged templates make have getters on their prototypes.
    const {
      text,
      values: own,
      name,
      rowMode,
      types,
    }: QueryConfig = typeof query === 'string' ? { text: query } : query;
    return settle(this.send({ text, values: values ?? own, name, rowMode, types }) as Promise<Result>, callback);
  }

  /** Several statements give an array of results. */
  protected abstract send(query: QueryConfig): Promise<unknown>;
}

export class Client extends Queryable {
  readonly #server: Server;
  readonly #types: TypeOverrides;
  readonly #peer: Peer = { onNotice: (notice) => this.emit('notice', notice) };
  readonly #options: string;
  #connected?: Promise<void>;
  #ended?: Promise<void>;
  #lastQuery: Promise<unknown> = Promise.resolve();

  constructor(server: Server, config: string | ClientConfig = {}) {
    super();
    const { types = server.types, options = '' }: ClientConfig = typeof config === 'string' ? {} : config;
    this.#server = server;
    this.#types = new TypeOverrides(types);
    this.#options = options;
  }

  get isEnded(): boolean {
    return this.#ended !== undefined;
  }

  connect(): Promise<this>;
  connect(callback: Callback<this>): void;
  connect(callback?: Callback<this>): Promise<this> | undefined {
    const connected = this.#connected
      ? Promise.reject(new Error('this client has been connected before, and cannot be used again'))
      : (this.#connected = this.#applyOptions().then(() => void this.emit('connect')));
    return settle(
      connected.then(() => this),
      callback,
    );
  }

  /** Waits for the queries that were sent, and rolls back a transaction that is still open. */
  end(): Promise<void>;
  end(callback: Callback<void>): void;
  end(callback?: Callback<void>): Promise<void> | undefined {
    const { queue } = this.#server;
    const close = async (): Promise<void> => {
      if (queue.backend.holder === this.#peer) await this.#submit(() => queue.backend.leave(this.#peer));
      this.emit('end');
    };
    return settle((this.#ended ??= this.#lastQuery.then(close, close)), callback);
  }

  getTypeParser(oid: number, format?: string): Parser {
    return this.#types.getTypeParser(oid, format);
  }

  setTypeParser(oid: number, format: string | Parser, parser?: Parser): void {
    this.#types.setTypeParser(oid, format, parser);
  }

  escapeIdentifier(name: string): string {
    return `"${name.replaceAll('"', '""')}"`;
  }

  escapeLiteral(text: string): string {
    return `${text.includes('\\') ? ' E' : ''}'${text.replace(/['\\]/g, '$&$&')}'`;
  }

  protected async send({ text, values, name, rowMode, types = this.#types }: QueryConfig): Promise<unknown> {
    if (this.#ended) throw new Error('this client has been ended, and takes no more queries');
    if (typeof text !== 'string') throw invalidArgument("a query's text must be a string");
    if (values && !Array.isArray(values)) throw invalidArgument("a query's values must be an array");
    const texts = values?.length || name ? Array.from(values ?? [], (value) => parameterText(value)) : undefined;
    const replies = await this.#submit(() => this.#server.queue.backend.run(this.#peer, text, texts));
    const results = replies.map((reply) => resultOf(reply, types, rowMode === 'array'));
    return results.length > 1 ? results : (results[0] ?? emptyResult());
  }

  async #applyOptions(): Promise<void> {
    for (const option of this.#options.replace(/(^|\s)(-c\s*|--)/g, ' ').match(/\S+/g) ?? []) {
      const [, name, value] = /^([^=]+)=(.*)$/.exec(option) ?? [];
      if (!name) throw invalidArgument(`"${option}" in a connection's options is not of the form -c name=value`);
      await this.query('SELECT set_config($1, $2, false)', [name, value]);
    }
  }

  #submit<T>(work: () => T): Promise<T> {
    const { queue, waitMs } = this.#server;
    return (this.#lastQuery = queue.submit(this.#peer, waitMs, work).catch((error) => {
      throw asDatabaseError(error);
    }));
  }
}

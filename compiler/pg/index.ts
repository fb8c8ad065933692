// `setof/pg`: node-postgres's interface over a Database. Whatever is exported here must keep working.
import { invalidArgument, SqlError } from '../../runtime/errors.js';
import { Database } from '../index.js';
import { BACKEND } from '../jit/backend-key.js';
import { Client, type ClientConfig, type Server } from './client.js';
import { Pool } from './pool.js';
import { Queue } from './queue.js';
import { TypeOverrides } from './results.js';

export type { QueryConfig } from './client.js';
export type { PoolClient } from './pool.js';
export type { Result } from './results.js';
export type { Client, Pool };

export interface PgOptions {
  /** How long a query waits for another connection's transaction while that does nothing. 2,000 unless given. */
  waitMs?: number;
}

export interface Pg {
  Client: new (config?: string | ClientConfig) => Client;
  Pool: new (config?: ClientConfig) => Pool;
  types: TypeOverrides;
  DatabaseError: typeof SqlError;
}

const queues = new WeakMap<Database, Queue>();

export function createPg(db = new Database({ strict: true }), { waitMs = 2000 }: PgOptions = {}): Pg {
  if (!(db instanceof Database)) throw invalidArgument('createPg takes a Database');
  if (typeof waitMs !== 'number' || !(waitMs >= 0)) throw invalidArgument('waitMs must be a number of milliseconds');
  if (!queues.has(db)) queues.set(db, new Queue(db[BACKEND]()));
  const types = new TypeOverrides();
  const server: Server = { queue: queues.get(db)!, types, waitMs };

  class BoundClient extends Client {
    constructor(config?: string | ClientConfig) {
      super(server, config);
    }
  }
  class BoundPool extends Pool {
    constructor(config?: ClientConfig) {
      super(server, config);
    }
  }
  // Drizzle knows a pool by the name of its class, which a minifier would change.
  Object.defineProperty(BoundPool, 'name', { value: 'Pool' });
  return { Client: BoundClient, Pool: BoundPool, types, DatabaseError: SqlError };
}

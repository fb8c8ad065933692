// A database as a driver sees a server: scripts and parameters go in as text, and text comes out.
import { SqlError } from '../../runtime/errors.js';
import type { Notice } from '../../runtime/session.js';
import type { Engine } from '../engine/engine.js';
import { inText } from '../engine/errors.js';
import type { SettingValues } from '../engine/settings.js';
import { typeSize } from '../engine/system/type-facts.js';
import type * as ast from '../syntax/ast/index.js';
import { parseScript } from '../syntax/index.js';
import { baseOf } from '../types/index.js';
import { StatementCache } from './statement-cache.js';
import { Statement } from './statement.js';

export type Text = string | null;

export interface Reply {
  command: string;
  count: number;
  fields: { name: string; oid: number; size: number }[];
  rows: Text[][];
}

/** What a connection keeps to itself. */
export interface Peer {
  /** Those that it has made differ from the database's. */
  settings?: Map<string, string | null>;
  onNotice(notice: Notice): void;
}

function differences(before: SettingValues, after: SettingValues): Map<string, string | null> {
  const names = new Set([...before.keys(), ...after.keys()]);
  return new Map(
    [...names].flatMap((name) => (before.get(name) === after.get(name) ? [] : [[name, after.get(name) ?? null]])),
  );
}

export class Backend {
  private readonly scripts = new StatementCache((text) => this.parse(text));
  /** The peer whose transaction is open, and the settings to go back to after it. */
  private guest?: { peer: Peer; settings: SettingValues };

  constructor(private readonly engine: Engine) {}

  /** While there is one, no other peer may run anything. */
  get holder(): Peer | undefined {
    return this.isInTransaction ? this.guest?.peer : undefined;
  }

  private get isInTransaction(): boolean {
    return this.engine.transactions.startedAt !== undefined;
  }

  /** One reply for each statement. With `values` there can be only one. */
  run(peer: Peer, text: string, values?: Text[]): Reply[] {
    return this.serving(peer, () => {
      const statements = this.scripts.get(text);
      if (statements.length <= 1) return statements.map((statement) => this.reply(statement, values ?? []));
      if (values) this.fail(new SqlError('42601', 'a query with parameters can hold only one statement'));
      return this.runTogether(statements);
    });
  }

  /** Rolls back what the peer has left open. */
  leave(peer: Peer): void {
    if (this.holder === peer) this.serving(peer, () => this.control('rollback'));
  }

  private serving<T>(peer: Peer, work: () => T): T {
    const { settings, transactions, options } = this.engine;
    // A transaction that was begun on the Database itself takes in every peer.
    const isShared = this.isInTransaction && !this.guest;
    if (this.guest?.peer !== peer) {
      if (this.guest) this.dismiss();
      this.guest = { peer, settings: settings.values() };
      const { settings: own } = peer;
      if (own?.size) transactions.atomically(() => own.forEach((value, name) => settings.set(name, value)));
    }
    const { onNotice } = options;
    options.onNotice = (notice) => {
      onNotice?.(notice);
      peer.onNotice(notice);
    };
    try {
      return work();
    } finally {
      options.onNotice = onNotice;
      if (isShared || !this.isInTransaction) this.dismiss();
    }
  }

  private dismiss(): void {
    const { settings, transactions } = this.engine;
    const { peer, settings: before } = this.guest!;
    this.guest = undefined;
    peer.settings = differences(before, settings.values());
    if (peer.settings.size > 0) transactions.atomically(() => settings.adopt(before));
  }

  /** Statements that are sent together are one transaction, unless they say otherwise. */
  private runTogether(statements: Statement[]): Reply[] {
    let isImplicit = false;
    try {
      const replies = statements.map((statement) => {
        const { node } = statement;
        if (node.kind !== 'Transaction' && !this.isInTransaction) {
          this.control('begin');
          isImplicit = true;
        }
        const reply = this.reply(statement, []);
        if (!this.isInTransaction || (node.kind === 'Transaction' && node.action === 'begin')) isImplicit = false;
        return reply;
      });
      if (isImplicit) this.control('commit');
      return replies;
    } catch (error) {
      if (isImplicit) this.control('rollback');
      throw error;
    }
  }

  private reply(statement: Statement, values: Text[]): Reply {
    const { engine } = this;
    return engine.timed(() => {
      const { fields, parameters } = statement.compile().executable;
      const wanted = Math.max(0, ...parameters.map(({ key }) => (typeof key === 'number' ? key : 0)));
      if (values.length > 0 && values.length !== wanted)
        this.fail(new SqlError('08P01', `the statement takes ${wanted} parameters, but was given ${values.length}`));
      const { command, rowCount, rows } = statement.result<Text[]>(values, 'text');
      const described = fields.map(({ name, type }) => ({
        name,
        oid: engine.catalog.oids.ofType(baseOf(type)),
        size: typeSize(type),
      }));
      return { command, count: rowCount, fields: described, rows };
    });
  }

  private control(action: ast.Transaction['action']): void {
    this.engine.run({ kind: 'Transaction', action, at: 0 });
  }

  /** Like any other failure, it aborts an open transaction. */
  private fail(error: SqlError): void {
    this.engine.transactions.atomically(() => {
      throw error;
    });
  }

  private parse(text: string): Statement[] {
    const { engine } = this;
    engine.settings.checkStrings(text);
    const nodes = inText(text, () => engine.transactions.atomically(() => parseScript(text)));
    return nodes.map((node) => new Statement(engine, text, node, { parametersAsText: true }));
  }
}

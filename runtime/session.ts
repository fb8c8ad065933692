import type { DateStyle } from './datetime/style.js';
import type { SessionCatalog } from './schema/catalog.js';

export interface Notice {
  message: string;
  severity: string;
  code: string;
  detail?: string;
  hint?: string;
}

/** What a running statement can see besides its tables and parameters. */
export interface Session {
  timeZone: string;
  /** When the transaction began, in milliseconds since 1970. */
  transactionStart: number;
  statementStart: number;
  /** The time at which to give up, on the same scale. */
  deadline?: number;
  /** Asked whenever the deadline is checked. */
  isCancelled?: () => boolean;
  onNotice?: (notice: Notice) => void;
  /** Absent in a compiled module, which has none. */
  catalog?: SessionCatalog;
  /** Absent in a compiled module, where only a function's SET clause can set anything. */
  settings?: {
    readonly dateStyle?: DateStyle;
    get(name: string): string | undefined;
    /** For a name without a value: fails if PostgreSQL would have one. */
    refuseUnbuilt(name: string): void;
    set(name: string, value: string | null, local: boolean): void;
    /** Returns what to do as the function returns. */
    setForCall(name: string, value: string): () => void;
  };
  /** How many triggers are running. */
  triggerDepth?: number;
  /** In a compiled module, what SET clauses have set. */
  clauses?: Map<string, string>;
}

let active: Session | undefined;

export function defaultSession(): Session {
  const now = Date.now();
  return { timeZone: 'UTC', transactionStart: now, statementStart: now };
}

/** The session is ambient so that conversions and comparisons stay plain functions of their values. */
export function currentSession(): Session {
  return active ?? defaultSession();
}

export function currentDateStyle(): DateStyle | undefined {
  return active?.settings?.dateStyle;
}

export function withSession<T>(session: Session, work: () => T): T {
  const outer = active;
  active = session;
  try {
    return work();
  } finally {
    active = outer;
  }
}

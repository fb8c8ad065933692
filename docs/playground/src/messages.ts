// What passes between the page and its worker.

export interface DataFile {
  table: string;
  file: File;
  /** Tells a file from an earlier one of the same name. */
  id: number;
}

export interface Request {
  sql: string;
  files: DataFile[];
}

export interface Compiled {
  planBefore: string;
  planAfter: string;
  rules: string[];
  source: string;
}

export interface Rows {
  command: string;
  fields: { name: string; type: string }[];
  /** As PostgreSQL prints them. */
  rows: (string | null)[][];
  hasMore: boolean;
  milliseconds: number;
}

export interface Failure {
  message: string;
  code?: string;
  detail?: string;
  hint?: string;
  /** A UTF-16 offset into the SQL. */
  at?: number;
}

/** A request ends with `rows` or `failure`. The plans come before, so they show even if the query never ends. */
export type Reply =
  | { kind: 'notice'; message: string }
  | ({ kind: 'compiled' } & Compiled)
  | ({ kind: 'rows' } & Rows)
  | ({ kind: 'failure' } & Failure);

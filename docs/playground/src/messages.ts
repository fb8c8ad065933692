// What passes between the page and its workers.
import type { DataField, ReadOptions } from 'setof-internal/runtime/io/index.js';

/** What the user has written. A parameter is known as `$1` or `@name`, and its value is PostgreSQL's text or NULL. */
export interface Work {
  sql: string;
  parameters: Record<string, string | null>;
}

export type FileOptions = Omit<ReadOptions, 'onNotice'>;

export interface DataFile {
  table: string;
  file: File;
  options: FileOptions;
  /** Changes whenever the file has to be read again. */
  id: number;
}

export interface Script extends Work {
  files: DataFile[];
}

/** The columns of a table that comes from a file and is not declared. */
export interface InferredTable {
  name: string;
  fields: readonly DataField[];
}

export type RowsFormat = 'csv' | 'json';

export type Request =
  | ({ kind: 'run' | 'time' } & Script)
  | ({ kind: 'download'; format: RowsFormat } & Script)
  | { kind: 'module'; sql: string; inferred: InferredTable[] };

export interface Field {
  name: string;
  type: string;
}

export interface TableReport {
  name: string;
  columns: Field[];
  /** What was assumed about its file. */
  notices: string[];
  /** Why its file could not be read. */
  failure?: Failure;
}

export interface Plans {
  planBefore: string;
  planAfter: string;
  rules: string[];
}

export interface Module {
  js: string;
  dts: string;
}

export interface Rows {
  command: string;
  fields: Field[];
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
  /** UTF-16 offsets into the SQL. */
  span?: { from: number; to: number };
}

/** Sent on the way, so that it shows even if the query never ends. */
export type Progress =
  | { kind: 'notice'; message: string }
  | { kind: 'tables'; tables: TableReport[] }
  | { kind: 'parameters'; parameters: Field[] }
  | ({ kind: 'plans'; inferred: InferredTable[] } & Plans)
  | { kind: 'timeWithRewrites'; milliseconds: number };

/** Each request ends with one of these. */
export type Outcome =
  | ({ kind: 'rows' } & Rows)
  | ({ kind: 'module' } & Module)
  | { kind: 'file'; name: string; contents: Blob }
  | { kind: 'timeWithoutRewrites'; milliseconds: number }
  | ({ kind: 'failure' } & Failure);

export type Reply = { progress: Progress } | { outcome: Outcome };

// Replies in the shape that node-postgres gives them.
import pgTypes from 'pg-types';
import type { Reply } from '../jit/backend.js';

export type Parser = (text: string) => unknown;

export interface TypeParsers {
  getTypeParser(oid: number, format?: string): Parser;
}

export interface FieldInfo {
  name: string;
  tableID: number;
  columnID: number;
  dataTypeID: number;
  dataTypeSize: number;
  dataTypeModifier: number;
  format: 'text';
}

export interface Result<Row = Record<string, unknown>> {
  /** Null for a query without a statement. */
  command: string | null;
  rowCount: number | null;
  oid: number | null;
  rows: Row[];
  fields: FieldInfo[];
}

/** Parsers of its own, over those of another. */
export class TypeOverrides implements TypeParsers {
  readonly builtins: Record<string, number> = pgTypes.builtins;
  readonly #parsers = new Map<number, Parser>();
  readonly #inherited: TypeParsers;

  constructor(inherited = pgTypes as TypeParsers) {
    this.#inherited = inherited;
  }

  // These two are bound, since node-postgres's are plain functions that programs take off `types`.
  readonly getTypeParser = (oid: number, format = 'text'): Parser =>
    this.#parsers.get(oid) ?? this.#inherited.getTypeParser(oid, format);

  readonly setTypeParser = (oid: number, format: string | Parser, parser?: Parser): void => {
    if (format !== 'binary') this.#parsers.set(oid, typeof format === 'function' ? format : parser!);
  };
}

const COUNTED = new Set(['SELECT', 'INSERT', 'UPDATE', 'DELETE', 'MERGE', 'COPY', 'FETCH', 'MOVE']);

export function emptyResult(): Result<never> {
  return { command: null, rowCount: null, oid: null, rows: [], fields: [] };
}

export function resultOf(
  { command, count, fields, rows }: Reply,
  types: TypeParsers,
  asArrays: boolean,
): Result<unknown> {
  const parsers = fields.map(({ oid }) => types.getTypeParser(oid, 'text'));
  const parsed = rows.map((row) => row.map((text, i) => (text === null ? null : parsers[i](text))));
  return {
    command: command.split(' ')[0],
    rowCount: COUNTED.has(command) ? count : null,
    oid: command === 'INSERT' ? 0 : null,
    rows: asArrays ? parsed : parsed.map((row) => Object.fromEntries(fields.map(({ name }, i) => [name, row[i]]))),
    fields: fields.map(({ name, oid, size }) => ({
      name,
      tableID: 0,
      columnID: 0,
      dataTypeID: oid,
      dataTypeSize: size,
      dataTypeModifier: -1,
      format: 'text',
    })),
  };
}

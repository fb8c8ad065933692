// The outer edge of a compiled query: parameters in, rows out. The JIT and compiled modules both come through here.
import type { Batch } from './columns/column.js';
import { type ResultField, type RowReader, Table } from './columns/table.js';
import { SqlError } from './errors.js';
import { isSet, kindOf } from './kinds.js';
import { currentSession, defaultSession, type Session, withSession } from './session.js';
import type { Datum, Value } from './values.js';

export type Tables = Readonly<Record<string, unknown>>;

export interface ParameterSpec {
  /** The number of `$1`, or the name of `@name`. */
  key: number | string;
  fromJs(value: unknown): Datum;
  /** It is NULL when left out. */
  optional?: boolean;
  isJson?: boolean;
}

export interface QueryCode<Row = unknown> {
  /** Yields a batch whenever at least `batchRows` rows are ready, and always once at the end. */
  run(tables: Tables, parameters: Value[], batchRows: number): Generator<Batch, void>;
  /** Absent where there are none, so that such a module holds no code for them. */
  parameters?(given: unknown): Value[];
  fields: ResultField[];
  readRow: RowReader<Row>;
}

function labelOf(key: ParameterSpec['key']): string {
  return typeof key === 'number' ? `$${key}` : `@${key}`;
}

/** Other clients send a string as the text of a document, so whoever gives one may expect that here. */
function noteJsonText(key: ParameterSpec['key'], value: unknown): void {
  const { onNotice } = currentSession();
  if (!onNotice || typeof value !== 'string' || !/^\s*[[{]/.test(value)) return;
  try {
    JSON.parse(value);
  } catch {
    return;
  }
  onNotice({
    severity: 'NOTICE',
    code: '00000',
    message: `parameter ${labelOf(key)} is a string, so it becomes a JSON string and not the document that it spells`,
    hint: `Give the parsed value, or write ${labelOf(key)}::text::jsonb.`,
  });
}

function hintFor(key: ParameterSpec['key'], value: unknown): string {
  const hint = 'A parameter has the type of its place. A cast gives it another.';
  return Array.isArray(value) || isSet(value)
    ? `${hint} To look in a list, write = ANY(${labelOf(key)}) and not IN (${labelOf(key)}).`
    : hint;
}

export function readParameters(specs: ParameterSpec[], given: unknown): Value[] {
  return specs.map(({ key, fromJs, optional, isJson }) => {
    const property = typeof key === 'number' ? key - 1 : key;
    if (typeof given !== 'object' || given === null || !Object.hasOwn(given, property)) {
      // An array or a Map is a mistake, and not a way to leave a name out. So is an inherited value.
      const mayBeLeftOut = optional && kindOf(given ?? {}) === 'Object';
      if (mayBeLeftOut && (property in Object.prototype || !(property in Object(given)))) return null;
      throw new SqlError('42P02', `no value was given for parameter ${labelOf(key)}`, {
        hint: '$1 takes its value from an array, and @name from an object.',
      });
    }
    const value = (given as Record<string, unknown>)[property];
    if (isJson) noteJsonText(key, value);
    try {
      return value === null || value === undefined ? null : fromJs(value);
    } catch (error) {
      if (!(error instanceof SqlError)) throw error;
      error.message = `parameter ${labelOf(key)}: ${error.message}`;
      if (error.code === '42804') error.hint ??= hintFor(key, value);
      throw error;
    }
  });
}

/** Turns the JavaScript engine's own limits into SQL errors. */
export function withinLimits<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError) || !/call stack|length|too big|allocation|maximum size/i.test(error.message))
      throw error;
    if (/call stack/i.test(error.message)) throw new SqlError('54001', 'this is nested too deeply');
    throw new SqlError('54000', `a value is too large for JavaScript (${error.message})`);
  }
}

/** Begins a query, whose batches have at least `batchRows` rows but for the last. */
export type Start = (batchRows: number) => Generator<Batch, void>;

/** One call of a query. */
export class Execution<Row> {
  constructor(
    private readonly start: Start,
    private readonly code: Pick<QueryCode<Row>, 'fields' | 'readRow'>,
    private readonly session: Session,
  ) {}

  /** Runs `work` as a part of this call. */
  step<T>(work: () => T): T {
    return withinLimits(() => withSession(this.session, work));
  }

  private rowsOf({ length, columns }: Batch, rows: Row[] = []): Row[] {
    const { readRow } = this.code;
    for (let row = 0; row < length; row++) rows.push(readRow(columns, row));
    return rows;
  }

  /** What `read` makes of each batch, and between them a promise wherever the query has to wait for its input. */
  *steps<T>(read: (batch: Batch, rows: () => Row[]) => T): Generator<T | Promise<void>, void> {
    const batches = this.step(() => this.start(1));
    const next = (): T | Promise<void> | undefined => {
      const { value } = batches.next();
      return value ? (value.pending ?? read(value, () => this.rowsOf(value))) : undefined;
    };
    try {
      for (let made = this.step(next); made !== undefined; made = this.step(next)) yield made;
    } finally {
      batches.return();
    }
  }

  /** The parameters are read now, and the tables as the rows are asked for. */
  iterate(): Generator<Row, void> {
    return this.drain(this.step(() => this.start(1)));
  }

  private *drain(batches: Generator<Batch, void>): Generator<Row, void> {
    const nextRows = (): Row[] | undefined => {
      const { value } = batches.next();
      return value ? this.rowsOf(value) : undefined;
    };
    try {
      for (let rows = this.step(nextRows); rows; rows = this.step(nextRows)) yield* rows;
    } finally {
      batches.return();
    }
  }

  all(): Row[] {
    return this.step(() => {
      const rows: Row[] = [];
      for (const batch of this.start(1)) this.rowsOf(batch, rows);
      return rows;
    });
  }

  columns(): Table<Row> {
    return this.step(() => {
      const [batch] = this.start(Infinity);
      return new Table(this.code.fields, batch, this.code.readRow);
    });
  }
}

export type CallOptions = Partial<Pick<Session, 'timeZone' | 'onNotice'>>;

/** A query without parameters takes its options in their place. */
interface Call<Result> {
  (tables?: Tables, parameters?: unknown, options?: CallOptions): Result;
}

/** `timeZone` is the one that the file set. */
export function sessionFor(options: CallOptions | undefined, timeZone: string | undefined): Session {
  const session = defaultSession();
  session.timeZone = options?.timeZone ?? timeZone ?? session.timeZone;
  session.onNotice = options?.onNotice;
  return session;
}

/** One call of a compiled module's export. */
export function executionOf<Row>(
  code: QueryCode<Row>,
  tables: Tables | undefined,
  parameters: unknown,
  options: CallOptions | undefined,
  timeZone: string | undefined,
): Execution<Row> {
  const start: Start = (batchRows) => code.run(tables ?? {}, code.parameters?.(parameters) ?? [], batchRows);
  return new Execution(start, code, sessionFor(options, timeZone));
}

export interface CompiledQuery<Row, Result> extends Call<Result> {
  all: Call<Row[]>;
  columns: Call<Table<Row>>;
  /** @internal For `streamQuery`. */
  execution: Call<Execution<Row>>;
}

function define<Row, Result>(
  code: QueryCode<Row>,
  timeZone: string | undefined,
  result: (execution: Execution<Row>) => Result,
): CompiledQuery<Row, Result> {
  const calling =
    <T>(finish: (execution: Execution<Row>) => T): Call<T> =>
    (tables, parameters, options) => {
      const chosen = options ?? (code.parameters ? undefined : (parameters as CallOptions));
      return finish(executionOf(code, tables, parameters, chosen, timeZone));
    };
  return Object.assign(calling(result), {
    all: calling((execution) => execution.all()),
    columns: calling((execution) => execution.columns()),
    execution: calling((execution) => execution),
  });
}

/** A `:many` query. */
export function defineQuery<Row>(code: QueryCode<Row>, timeZone?: string): CompiledQuery<Row, Generator<Row, void>> {
  return define(code, timeZone, (execution) => execution.iterate());
}

/** A `:one` query. */
export function defineRowQuery<Row>(code: QueryCode<Row>, timeZone?: string): CompiledQuery<Row, Row | undefined> {
  return define(code, timeZone, (execution) => {
    const [first] = execution.iterate();
    return first;
  });
}

/** The data given for a table. Own properties only, so that a table may be named `constructor`. */
export function tableNamed(tables: Tables, name: string): unknown {
  return Object.hasOwn(tables, name) || !(name in Object.prototype) ? tables[name] : undefined;
}

export function unlessNull<T>(value: Value, convert: (value: Datum) => T): T | null {
  return value === null ? null : convert(value);
}

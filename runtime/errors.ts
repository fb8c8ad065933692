/** The objects that an error is about, as GET STACKED DIAGNOSTICS reports them. */
export interface Subject {
  schema?: string;
  table?: string;
  column?: string;
  constraint?: string;
  datatype?: string;
}

export interface SqlErrorFacts {
  subject?: Subject;
  detail?: string;
  hint?: string;
  /** A UTF-16 offset into the SQL text. Whoever holds that text turns it into `position`. */
  at?: number;
}

/** Every failure that SQL or its data can cause. */
export class SqlError extends Error {
  /** The SQLSTATE. */
  readonly code: string;
  /** Counted in characters from 1, as PostgreSQL does. */
  position?: number;
  detail?: string;
  hint?: string;
  /** @internal */
  at?: number;
  /** The objects that it is about, such as the constraint that a row broke. */
  schema?: string;
  table?: string;
  column?: string;
  constraint?: string;
  datatype?: string;

  constructor(code: string, message: string, facts: SqlErrorFacts = {}) {
    super(message);
    this.name = 'SqlError';
    this.code = code;
    if (facts.detail !== undefined) this.detail = facts.detail;
    if (facts.hint !== undefined) this.hint = facts.hint;
    Object.defineProperty(this, 'at', { value: facts.at, writable: true });
    Object.assign(this, facts.subject);
  }
}

const NOT_SUPPORTED = 'setof does not support';

export function notSupported(feature: string, at?: number): SqlError {
  return new SqlError('0A000', `${NOT_SUPPORTED} ${feature}`, { at });
}

/** As against the errors of the same SQLSTATE that PostgreSQL raises too. */
export function isNotSupported({ code, message }: SqlError): boolean {
  return code === '0A000' && message.startsWith(NOT_SUPPORTED);
}

export function malformedText(type: string, text: string, detail?: string): SqlError {
  return new SqlError('22P02', `"${text}" cannot be read as ${type}`, { detail });
}

export function outOfRange(type: string): SqlError {
  return new SqlError('22003', `the value does not fit in ${type}`);
}

export function divisionByZero(): SqlError {
  return new SqlError('22012', 'cannot divide by zero');
}

export function invalidArgument(problem: string): SqlError {
  return new SqlError('22023', problem);
}

export function nullNotAllowed(what: string): SqlError {
  return new SqlError('22004', `${what} cannot be NULL`);
}

export function limitExceeded(problem: string): SqlError {
  return new SqlError('54000', problem);
}

/** A JavaScript value of the wrong kind. The table reader adds where it was found. */
export function wrongJsValue(type: string, value: unknown): SqlError {
  const shown =
    typeof value === 'object' ? Object.prototype.toString.call(value) : `the ${typeof value} ${String(value)}`;
  return new SqlError('42804', `expected ${type}, but found ${shown}`);
}

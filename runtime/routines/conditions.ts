// RAISE and EXCEPTION.
import { conditionCodes, isSqlState } from '../conditions.js';
import { isNotSupported, limitExceeded, SqlError, type Subject } from '../errors.js';
import { withinLimits } from '../query.js';
import { currentSession } from '../session.js';

/** What RAISE can say, and GET STACKED DIAGNOSTICS can ask. */
export interface Report extends Subject {
  code: string;
  message: string;
  detail?: string;
  hint?: string;
}

export function raiseError(code: string, message: string, detail?: string, hint?: string): never {
  throw new SqlError(code, message, { detail: detail || undefined, hint: hint || undefined });
}

/** DEBUG and LOG are below the level that a client of PostgreSQL hears by default. */
export function report(severity: string, facts: Report): void {
  const { code, message, detail, hint, ...subject } = facts;
  if (severity === 'EXCEPTION')
    throw new SqlError(code === '00000' ? 'P0001' : code, message, { detail, hint, subject });
  if (severity !== 'DEBUG' && severity !== 'LOG') currentSession().onNotice?.({ severity, ...facts });
}

/** The SQLSTATE for the ERRCODE option. */
export function conditionNamed(name: string): string {
  const code = isSqlState(name) ? name : conditionCodes(name)[0];
  if (code === undefined) throw new SqlError('42704', `there is no condition named "${name}"`);
  return code;
}

/** A handler never sees a feature that setof lacks: PostgreSQL would have gone on, and given another answer. */
export function caughtError(thrown: unknown): SqlError {
  try {
    return withinLimits(() => raiseAgain(thrown));
  } catch (error) {
    if (!(error instanceof SqlError) || isNotSupported(error)) throw error;
    return error;
  }
}

export function raiseAgain(error: unknown): never {
  throw error;
}

/** OTHERS leaves out a timeout and a failed ASSERT. */
export function meetsCondition({ code }: SqlError, condition: string): boolean {
  if (condition === 'others') return code !== '57014' && code !== 'P0004';
  return code === condition || (condition.endsWith('000') && code.startsWith(condition.slice(0, 2)));
}

export function diagnostic(error: SqlError, item: keyof Report): string {
  return error[item] ?? '';
}

export function tooManyElements(count: number): SqlError {
  return limitExceeded(`a function's result is stored, and has to have fewer than ${count} rows`);
}

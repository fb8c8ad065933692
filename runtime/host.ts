// Calls from SQL into functions that the host supplies in JavaScript.
import { SqlError, wrongJsValue } from './errors.js';
import type { Datum, Value } from './values.js';

type HostFunction = (...args: unknown[]) => unknown;

/** A SqlError passes through, so that a function can choose its own SQLSTATE. */
function hostFailure(name: string, thrown: unknown): SqlError {
  if (thrown instanceof SqlError) return thrown;
  const reason = thrown instanceof Error ? thrown.message : typeof thrown === 'string' ? thrown : 'see its cause';
  return Object.assign(new SqlError('38000', `the function ${name} threw an error: ${reason}`), { cause: thrown });
}

function refuseAsynchronous(name: string, result: unknown): void {
  if (typeof result !== 'object' || result === null) return;
  const isPromise = typeof (result as Promise<unknown>).then === 'function';
  if (!isPromise && (Symbol.iterator in result || !(Symbol.asyncIterator in result))) return;
  // Nobody will await it, and its rejection would end the process.
  if (result instanceof Promise) result.catch(() => {});
  throw new SqlError('0A000', `the function ${name} gave ${isPromise ? 'a promise' : 'an async iterable'}`, {
    hint: 'Queries run synchronously. Await the data first, and pass it as a table or a parameter.',
  });
}

function inResultOf(name: string, error: unknown): unknown {
  if (error instanceof SqlError) error.message = `the result of ${name}: ${error.message}`;
  return error;
}

export function callHost(name: string, fn: HostFunction, ...args: unknown[]): unknown {
  try {
    return fn(...args);
  } catch (error) {
    throw hostFailure(name, error);
  }
}

export function hostValue(name: string, result: unknown, fromJs: (value: unknown) => Datum): Value {
  if (result === null || result === undefined) return null;
  refuseAsynchronous(name, result);
  try {
    return fromJs(result);
  } catch (error) {
    throw inResultOf(name, error);
  }
}

/** Steps through whatever iterable a set-returning function gave. Null and undefined have no elements. */
export class HostSet {
  value: Value = null;
  /** Absent once there is nothing to close. */
  private iterator?: Iterator<unknown>;

  /** With `column`, an element may also be an object that holds its value under that name. */
  constructor(
    private readonly name: string,
    result: unknown,
    private readonly fromJs: (value: unknown) => Datum,
    private readonly column?: string,
  ) {
    if (result === null || result === undefined) return;
    refuseAsynchronous(name, result);
    if (typeof result !== 'object' || !(Symbol.iterator in result))
      throw inResultOf(name, wrongJsValue('an iterable, such as an array', result));
    this.iterator = callHost(name, () => (result as Iterable<unknown>)[Symbol.iterator]()) as Iterator<unknown>;
  }

  advance(): boolean {
    const { iterator, column } = this;
    if (!iterator) return false;
    this.iterator = undefined;
    let element: unknown;
    try {
      const step = iterator.next();
      if (step.done) return false;
      element = step.value;
    } catch (error) {
      throw hostFailure(this.name, error);
    }
    this.iterator = iterator;
    if (column !== undefined && typeof element === 'object' && element !== null && Object.hasOwn(element, column))
      element = (element as Record<string, unknown>)[column];
    this.value = hostValue(this.name, element, this.fromJs);
    return true;
  }

  close(): void {
    const { iterator } = this;
    this.iterator = undefined;
    if (iterator) callHost(this.name, () => iterator.return?.());
  }
}

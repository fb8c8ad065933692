// An estimate of what one run of a query holds, kept only where a limit is set.
import { SqlError } from '../errors.js';

export function roughBytes(value: unknown): number {
  if (typeof value === 'string') return 16 + value.length;
  if (typeof value !== 'object' || value === null) return 8;
  if (ArrayBuffer.isView(value)) return 16 + value.byteLength;
  let bytes = 16;
  for (const part of Array.isArray(value) ? value : Object.values(value)) bytes += roughBytes(part);
  return bytes;
}

export class MemoryBudget {
  private used = 0;

  constructor(private readonly limit: number) {}

  take(bytes: number): number {
    this.check(bytes);
    this.used += bytes;
    return bytes;
  }

  release(bytes: number): void {
    this.used -= bytes;
  }

  /** For what is held only while one row is worked on. */
  check(bytes: number): void {
    if (this.used + bytes > this.limit) throw this.exhausted();
  }

  private exhausted(): SqlError {
    return new SqlError('53200', `the statement needs more than its limit of ${this.limit / 2 ** 20} MB of memory`, {
      hint: 'Raise memoryLimitMb or --memory-limit, or make the statement hold fewer rows.',
    });
  }
}

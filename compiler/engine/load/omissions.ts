import { SqlError } from '../../../runtime/errors.js';
import type { Catalog } from '../../catalog/catalog.js';

/** Not built, or else a type, function or operator that is missing because some extension would have supplied it. */
const UNREPRESENTABLE = ['0A000', '42704', '42883'];

const MOST_LISTED = 8;

/** What one file has had set aside. */
export class Omissions {
  private readonly reasons = new Map<string, string>();

  constructor(private readonly catalog: Catalog) {}

  /** Runs `work`. If it needs what setof lacks, its changes are undone and the error is returned. */
  attempt(work: () => unknown): SqlError | undefined {
    const { journal } = this.catalog;
    const { mark } = journal;
    try {
      work();
      return undefined;
    } catch (error) {
      if (!(error instanceof SqlError) || !UNREPRESENTABLE.includes(error.code)) throw error;
      journal.rollBackTo(mark);
      return error;
    }
  }

  note(what: string, { message }: SqlError): { what: string; reason: string } {
    this.reasons.set(what, message);
    return { what, reason: message };
  }

  summary(): { message: string; detail: string } | undefined {
    const { size } = this.reasons;
    if (size === 0) return undefined;
    const listed = [...this.reasons.keys()].slice(0, MOST_LISTED).join(', ');
    const rest = size > MOST_LISTED ? ` and ${size - MOST_LISTED} more` : '';
    return {
      message: `set aside ${size === 1 ? 'one object' : `${size} objects`} that setof cannot represent: ${listed}${rest}`,
      detail: [...this.reasons].map(([what, reason]) => `${what}: ${reason}`).join('\n'),
    };
  }
}

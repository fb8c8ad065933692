import type { Statement } from './statement.js';

const MOST_STATEMENTS = 500;
// A longer text is nearly always data, which is neither repeated nor worth holding on to.
const LONGEST_TEXT = 50_000;

export class StatementCache<Parsed extends Statement | Statement[]> {
  /** By text, least recently used first. */
  private readonly known = new Map<string, Parsed>();

  constructor(private readonly parse: (text: string) => Parsed) {}

  get(text: string): Parsed {
    const { known } = this;
    const parsed = known.get(text) ?? this.parse(text);
    known.delete(text);
    if (text.length <= LONGEST_TEXT) known.set(text, parsed);
    if (known.size > MOST_STATEMENTS) known.delete(known.keys().next().value!);
    return parsed;
  }
}

import { malformedText, type SqlError } from '../errors.js';

/** `offset` is where the text stops making sense. */
export function malformedRecord(text: string, offset: number, problem: string): SqlError {
  return malformedText('a record', text, `At character ${Array.from(text.slice(0, offset)).length + 1}: ${problem}.`);
}

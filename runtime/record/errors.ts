import { malformedText, type SqlError } from '../errors.js';
import { positionAt } from '../text/characters.js';

/** `offset` is where the text stops making sense. */
export function malformedRecord(text: string, offset: number, problem: string): SqlError {
  return malformedText('a record', text, `At character ${positionAt(text, offset)}: ${problem}.`);
}

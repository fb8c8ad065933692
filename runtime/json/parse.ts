import { parseNumeric } from '../numeric/text.js';
import { jsonbObject } from './objects.js';
import { CLOSE_BRACE, CLOSE_BRACKET, JsonScanner, OPEN_BRACE, OPEN_BRACKET, QUOTE, startsNumber } from './scanner.js';
import { deeper, JSON_NULL, type Jsonb, jsonbNumber, MAX_DEPTH } from './value.js';

/** An integer of this many characters is exact in a double. */
const MAX_PLAIN_DIGITS = 15;
const MAX_RECENT_LENGTH = 12;
const RECENT_SLOTS = 4096;

let recentStrings: string[] | undefined;

export function parseJsonb(text: string): Jsonb {
  const scanner = new JsonScanner(text, true);
  const value = readValue(scanner, 0);
  scanner.finish();
  return value;
}

function readValue(scanner: JsonScanner, depth: number): Jsonb {
  const code = scanner.peek();
  if (code === QUOTE) return shared(scanner.readString());
  if (startsNumber(code)) return readNumber(scanner);
  if (code !== OPEN_BRACE && code !== OPEN_BRACKET) return scanner.readWord() ?? JSON_NULL;
  // Text that is too deep may not be JSON at all, which is the more useful thing to say.
  if (depth === MAX_DEPTH) scanner.skipValue();
  return (code === OPEN_BRACE ? readObject : readArray)(scanner, deeper(depth));
}

function readObject(scanner: JsonScanner, depth: number): Jsonb {
  const keys: string[] = [];
  const values: Jsonb[] = [];
  for (let more = scanner.enter(CLOSE_BRACE); more; more = scanner.advance(CLOSE_BRACE)) {
    keys.push(scanner.readKey());
    values.push(readValue(scanner, depth));
  }
  return jsonbObject(keys, values);
}

function readArray(scanner: JsonScanner, depth: number): Jsonb {
  const elements: Jsonb[] = [];
  for (let more = scanner.enter(CLOSE_BRACKET); more; more = scanner.advance(CLOSE_BRACKET)) {
    elements.push(readValue(scanner, depth));
  }
  // The copy has none of the spare room that pushing leaves.
  return elements.slice();
}

function readNumber(scanner: JsonScanner): Jsonb {
  const start = scanner.at;
  const isWhole = scanner.skipNumber();
  const text = scanner.text.slice(start, scanner.at);
  // Adding zero turns -0 into 0.
  return isWhole && text.length <= MAX_PLAIN_DIGITS ? Number(text) + 0 : jsonbNumber(parseNumeric(text));
}

/** Short strings tend to recur. One copy of each takes less room, and is hashed only once when rows are grouped by it. */
function shared(text: string): string {
  if (text.length > MAX_RECENT_LENGTH) return text;
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  const slot = hash & (RECENT_SLOTS - 1);
  recentStrings ??= Array.from({ length: RECENT_SLOTS }, () => '');
  if (recentStrings[slot] !== text) recentStrings[slot] = text;
  return recentStrings[slot];
}

import { parseNumeric } from '../numeric/text.js';
import { objectOf } from './objects.js';
import { settleElements } from './plain.js';
import { CLOSE_BRACE, CLOSE_BRACKET, JsonScanner, OPEN_BRACE, OPEN_BRACKET, QUOTE, startsNumber } from './scanner.js';
import { deeper, JSON_NULL, type Jsonb, jsonbMember, jsonbNumber, MAX_DEPTH, type Member } from './value.js';

/** An integer of this many characters is exact in a double. */
const MAX_PLAIN_DIGITS = 15;

/** An escape that may be no character, or a number that a double would not give back as it was written. */
const BEYOND_JAVASCRIPT = /\\u|(?:\d[eE][+-]?\d+|[\d.]{16}|\.\d*0)\s*(?:[,\]}]|$)/;

/** JavaScript's own parser is quicker, and makes objects with no room to spare. */
function parseNatively(text: string): Jsonb | null {
  if (BEYOND_JAVASCRIPT.test(text)) return null;
  try {
    const value = JSON.parse(text) as Member;
    return settleElements(value, 0) ? jsonbMember(value) : null;
  } catch {
    // The scanner meets the same fault, and can say where it is.
    return null;
  }
}

export function parseJsonb(text: string): Jsonb {
  return parseNatively(text) ?? scan(text);
}

function scan(text: string): Jsonb {
  const scanner = new JsonScanner(text, true);
  const value = readValue(scanner, 0);
  scanner.finish();
  return value;
}

function readValue(scanner: JsonScanner, depth: number): Jsonb {
  const code = scanner.peek();
  if (code === QUOTE) return scanner.readString();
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
  return objectOf(keys, values);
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

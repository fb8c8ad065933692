// The json type, which is its text. A part of a value is a stretch of that text, exactly as it was written.
import { indexOfStep } from './access.js';
import { wrongKind } from './errors.js';
import { quoteJson } from './format.js';
import { CLOSE_BRACE, CLOSE_BRACKET, JsonScanner, OPEN_BRACE, OPEN_BRACKET, QUOTE, startsNumber } from './scanner.js';
import { deeper, type Json, type JsonKind, type Members } from './value.js';

/** Any well-formed escape is let in. One that text cannot hold fails only when strings are read out of the value. */
export function parseJson(text: string): Json {
  const scanner = new JsonScanner(text, false);
  scanner.skipValue();
  scanner.finish();
  return text;
}

function scannerAt(json: Json, checksEscapes: boolean): JsonScanner {
  const scanner = new JsonScanner(json, checksEscapes && json.includes('\\u'));
  scanner.peek();
  return scanner;
}

export function jsonKind(json: Json): JsonKind {
  const scanner = new JsonScanner(json, false);
  const code = scanner.peek();
  if (code === OPEN_BRACE) return 'object';
  if (code === OPEN_BRACKET) return 'array';
  if (code === QUOTE) return 'string';
  if (startsNumber(code)) return 'number';
  return scanner.readWord() === null ? 'null' : 'boolean';
}

export function jsonElements(json: Json, checksEscapes = true): Json[] {
  const scanner = scannerAt(json, checksEscapes);
  if (scanner.peek() !== OPEN_BRACKET) throw wrongKind('a JSON array', jsonKind(json));
  const elements: Json[] = [];
  for (let more = scanner.enter(CLOSE_BRACKET); more; more = scanner.advance(CLOSE_BRACKET)) {
    elements.push(scanner.readRaw());
  }
  return elements;
}

/** In the order written, repeated keys included. */
export function jsonMembers(json: Json): Members<Json> {
  const scanner = scannerAt(json, true);
  if (scanner.peek() !== OPEN_BRACE) throw wrongKind('a JSON object', jsonKind(json));
  const keys: string[] = [];
  const values: Json[] = [];
  for (let more = scanner.enter(CLOSE_BRACE); more; more = scanner.advance(CLOSE_BRACE)) {
    keys.push(scanner.readKey());
    values.push(scanner.readRaw());
  }
  return { keys, values };
}

/** Where a key is repeated, its last value counts. */
export function jsonMember({ keys, values }: Members<Json>, key: string): Json | null {
  const position = keys.lastIndexOf(key);
  return position < 0 ? null : values[position];
}

export function jsonField(json: Json, key: string): Json | null {
  return jsonKind(json) === 'object' ? jsonMember(jsonMembers(json), key) : null;
}

const LONG_TEXT = 256;
/** A loop that takes each element of a long array in turn has it cut up only once. */
let lastArray: { json: Json; elements: Json[] } | undefined;

export function jsonElement(json: Json, index: number): Json | null {
  if (jsonKind(json) !== 'array') return null;
  const elements = json === lastArray?.json ? lastArray.elements : jsonElements(json);
  if (json.length > LONG_TEXT) lastArray = { json, elements };
  return elements.at(index) ?? null;
}

export function jsonAtPath(json: Json, path: readonly (string | null)[]): Json | null {
  let part: Json | null = json.trim();
  for (const step of path) {
    if (part === null || step === null) return null;
    part = jsonKind(part) === 'array' ? jsonElement(part, indexOfStep(step) ?? Infinity) : jsonField(part, step);
  }
  return part;
}

/** As `->>` gives a part: a string without its quotes, and NULL for JSON null. */
export function jsonText(part: Json | null): string | null {
  if (part === null || part === 'null') return null;
  return part.charCodeAt(0) === QUOTE ? new JsonScanner(part, true).readString() : part;
}

/** The result is written afresh, without spaces. */
export function stripJsonNulls(json: Json, inArrays: boolean): Json {
  return rewriteWithoutNulls(new JsonScanner(json, true), inArrays, 0);
}

function rewriteWithoutNulls(scanner: JsonScanner, inArrays: boolean, depth: number): Json {
  const code = scanner.peek();
  if (code === QUOTE) return quoteJson(scanner.readString());
  if (code !== OPEN_BRACE && code !== OPEN_BRACKET) return scanner.readRaw();
  const isObject = code === OPEN_BRACE;
  const closer = isObject ? CLOSE_BRACE : CLOSE_BRACKET;
  const items: string[] = [];
  for (let more = scanner.enter(closer); more; more = scanner.advance(closer)) {
    const label = isObject ? `${quoteJson(scanner.readKey())}:` : '';
    const item = rewriteWithoutNulls(scanner, inArrays, deeper(depth));
    if (item !== 'null' || !(isObject || inArrays)) items.push(label + item);
  }
  return isObject ? `{${items.join(',')}}` : `[${items.join(',')}]`;
}

// IS JSON, and WITH UNIQUE KEYS.
import { SqlError } from '../errors.js';
import { duplicateKey } from './errors.js';
import { CLOSE_BRACE, CLOSE_BRACKET, JsonScanner, OPEN_BRACE, OPEN_BRACKET } from './scanner.js';
import { jsonKind, parseJson } from './text.js';
import type { Json, JsonKind } from './value.js';

type Wanted = 'value' | 'array' | 'object' | 'scalar';

function checkKeys(scanner: JsonScanner): void {
  const code = scanner.peek();
  if (code !== OPEN_BRACE && code !== OPEN_BRACKET) return scanner.skipValue();
  const closer = code === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET;
  const seen = new Set<string>();
  for (let more = scanner.enter(closer); more; more = scanner.advance(closer)) {
    if (code === OPEN_BRACE) {
      const key = scanner.readKey();
      if (seen.has(key)) throw duplicateKey(key);
      seen.add(key);
    }
    checkKeys(scanner);
  }
}

export function checkUniqueKeys(json: Json): Json {
  checkKeys(new JsonScanner(json, true));
  return json;
}

export function isJsonKind(kind: JsonKind, wanted: Wanted): boolean {
  return wanted === 'scalar' ? kind !== 'array' && kind !== 'object' : wanted === 'value' || wanted === kind;
}

export function isJsonText(text: string, wanted: Wanted, needsUniqueKeys: boolean): boolean {
  try {
    parseJson(text);
    return isJsonKind(jsonKind(needsUniqueKeys ? checkUniqueKeys(text) : text), wanted);
  } catch (error) {
    if (error instanceof SqlError && error.code.startsWith('22')) return false;
    throw error;
  }
}

// To and from text, JavaScript and JSON.
import { SqlError, wrongJsValue } from '../../errors.js';
import { objectOf } from '../../json/objects.js';
import { isMap } from '../../kinds.js';
import { textFromJs } from '../../text/conversion.js';
import { type Hstore, makeHstore, type Text } from './value.js';

/** A bare key ends at `=` and a bare value at a comma. Neither has space in it, unless that is escaped. */
const PAIR =
  /[ \t-\r]*("(?:[^"\\]|\\.)*"|(?!")(?:[^ \t-\r=\\]|\\.)+)[ \t-\r]*=>[ \t-\r]*("(?:[^"\\]|\\.)*"|(?!")(?:[^ \t-\r=\\]|\\.)(?:[^ \t-\r,\\]|\\.)*)[ \t-\r]*(?:,|$)/sy;

function unescape(token: string): string {
  const text = token[0] === '"' ? token.slice(1, -1) : token;
  return text.includes('\\') ? text.replace(/\\(.)/gs, '$1') : text;
}

export function parseHstore(text: string): Hstore {
  const keys: string[] = [];
  const values: Text[] = [];
  for (let at = 0; at < text.length; at = PAIR.lastIndex) {
    PAIR.lastIndex = at;
    const pair = PAIR.exec(text);
    if (!pair) {
      if (/^[ \t-\r]*$/.test(text.slice(at))) break;
      throw new SqlError('42601', `"${text}" cannot be read as hstore`, {
        detail: `Expected key=>value at character ${at + 1}.`,
      });
    }
    const value = unescape(pair[2]);
    keys.push(unescape(pair[1]));
    values.push(pair[2][0] !== '"' && /^null$/i.test(value) ? null : value);
  }
  return makeHstore(keys, values);
}

function quote(text: Text): string {
  return text === null ? 'NULL' : `"${text.replace(/["\\]/g, '\\$&')}"`;
}

export function formatHstore({ keys, values }: Hstore): string {
  return keys.map((key, i) => `${quote(key)}=>${quote(values[i])}`).join(', ');
}

function jsonObjectIn(text: string): object | undefined {
  try {
    return text[0] === '{' ? (JSON.parse(text) as object) : undefined;
  } catch {
    return undefined;
  }
}

/** From a Map, a plain object, its own text, or the text of a JSON object, as files have it. A value that is undefined leaves its key out. */
export function hstoreFromJs(value: unknown): Hstore {
  if (typeof value === 'string') {
    const object = jsonObjectIn(value);
    return object ? hstoreFromJs(object) : parseHstore(value);
  }
  if (!isMap(value) && Object.prototype.toString.call(value) !== '[object Object]')
    throw wrongJsValue('hstore as an object, a Map or a string', value);
  const given: [unknown, unknown][] = isMap(value) ? [...value] : Object.entries(value as object);
  const pairs = given.filter(([, item]) => item !== undefined);
  return makeHstore(
    pairs.map(([key]) => textFromJs(key)),
    pairs.map(([, item]) => (item === null ? null : textFromJs(item))),
  );
}

export function hstoreToJs({ keys, values }: Hstore): Record<string, Text> {
  return objectOf(keys, values);
}

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;

/** Where it is `loose`, `t`, `f` and what looks like a number are not quoted. */
export function hstoreToJson({ keys, values }: Hstore, loose = false): string {
  const write = (value: Text): string => {
    if (!loose || value === null) return JSON.stringify(value);
    return value === 't' || value === 'f'
      ? String(value === 't')
      : JSON_NUMBER.test(value)
        ? value
        : JSON.stringify(value);
  };
  return `{${keys.map((key, i) => `${JSON.stringify(key)}: ${write(values[i])}`).join(', ')}}`;
}

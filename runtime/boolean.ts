import { malformedText, wrongJsValue } from './errors.js';

export function parseBoolean(text: string): boolean {
  const word = text
    .replace(/^[ \t-\r]+/, '')
    .trimEnd()
    .toLowerCase();
  if (word !== '') {
    if ('true'.startsWith(word) || 'yes'.startsWith(word) || word === 'on' || word === '1') return true;
    if ('false'.startsWith(word) || 'no'.startsWith(word) || word === 'of' || word === 'off' || word === '0')
      return false;
  }
  throw malformedText('boolean', text);
}

export function formatBoolean(value: boolean): string {
  return value ? 't' : 'f';
}

export function booleanFromJs(value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'string') return parseBoolean(value);
  throw wrongJsValue('boolean', value);
}

import { isSurrogate } from './characters.js';
import { badCodePoint, badUnicodeEscape, noSuchCharacter, unknownChoice } from './errors.js';

const MAX_CODE_POINT = 0x10ffff;

export function characterOfCode(code: number): string {
  if (code <= 0 || code > MAX_CODE_POINT || isSurrogate(code)) throw noSuchCharacter(code);
  return String.fromCodePoint(code);
}

export function normalizeText(text: string, form: string): string {
  if (!/^NFK?[CD]$/i.test(form)) throw unknownChoice('normal form', form);
  return text.normalize(form.toUpperCase());
}

export function unescapeUnicode(text: string): string {
  const escape = /\\(\\|u?[\dA-Fa-f]{4}|\+[\dA-Fa-f]{6}|U[\dA-Fa-f]{8})?/g;
  const result = text.replace(escape, (_, body: string | undefined) => {
    if (body === undefined) throw badUnicodeEscape('is written \\XXXX, \\+XXXXXX, \\uXXXX or \\UXXXXXXXX');
    if (body === '\\') return body;
    const code = parseInt(body.replace(/^[uU+]/, ''), 16);
    if (code === 0 || code > MAX_CODE_POINT) throw badCodePoint(code);
    return String.fromCodePoint(code);
  });
  if (/\p{Surrogate}/u.test(result)) throw badUnicodeEscape('gives half of a surrogate pair');
  return result;
}

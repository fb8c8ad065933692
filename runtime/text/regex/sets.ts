// Sets of characters. Both engines test one through the JavaScript source that `setSource` gives it.
import { lowerText, upperText } from '../case.js';
import { badRegex } from '../errors.js';

export type CodeRange = [first: number, last: number];

export interface CharacterSet {
  negated: boolean;
  ranges: CodeRange[];
  /** Keys of `CLASSES`. */
  classes: string[];
  /** Classes of which it holds all that lies outside, as in `[\W\d]`. */
  complements: string[];
}

const MAX_CODE_POINT = 0x10ffff;
const LAST_CASED_CODE_POINT = 0x1e943;

export const WORD = '[\\p{Alpha}\\d_]';

const CLASSES: Record<string, string> = {
  alnum: '[\\p{Alpha}\\d]',
  alpha: '\\p{Alpha}',
  ascii: '[\\0-\\x7f]',
  blank: '[ \\t]',
  cntrl: '\\p{Cc}',
  digit: '\\d',
  graph: '[^\\p{space}\\p{Cc}\\p{Cs}\\p{Cn}]',
  lower: '\\p{Lower}',
  print: '[^\\p{Zl}\\p{Zp}\\p{Cc}\\p{Cs}\\p{Cn}]',
  punct: '(?:(?!\\p{Alpha})[\\p{P}\\p{S}])',
  space: '\\p{space}',
  upper: '\\p{Upper}',
  word: WORD,
  xdigit: '[\\dA-Fa-f]',
};

export function characterSet(members: Partial<CharacterSet> = {}): CharacterSet {
  return { negated: false, ranges: [], classes: [], complements: [], ...members };
}

export function addClass(set: CharacterSet, name: string, ignoreCase: boolean): void {
  if (!Object.hasOwn(CLASSES, name)) throw badRegex(`names the unknown class [:${name}:]`);
  set.classes.push(ignoreCase && (name === 'upper' || name === 'lower') ? 'alpha' : name);
}

export function addRange({ ranges }: CharacterSet, first: number, last: number, ignoreCase: boolean): void {
  if (first > MAX_CODE_POINT) return;
  ranges.push([first, Math.min(last, MAX_CODE_POINT)]);
  if (!ignoreCase) return;
  for (let code = first; code <= Math.min(last, LAST_CASED_CODE_POINT); code++) {
    for (const convert of [lowerText, upperText]) {
      const other = convert(String.fromCodePoint(code)).codePointAt(0)!;
      if (other >= first && other <= last) continue;
      const latest = ranges[ranges.length - 1];
      if (latest[1] + 1 === other) latest[1] = other;
      else ranges.push([other, other]);
    }
  }
}

function codeSource(code: number): string {
  const character = String.fromCodePoint(code);
  return /[\w !"#%&',:;<=>@`~]/.test(character) ? character : `\\u{${code.toString(16)}}`;
}

function rangeSource([first, last]: CodeRange): string {
  return first === last ? codeSource(first) : `${codeSource(first)}-${codeSource(last)}`;
}

/** One atom of a RegExp with the flag `u`. */
export function setSource({ negated, ranges, classes, complements }: CharacterSet): string {
  let listed = ranges.map(rangeSource).join('');
  const others = complements.map((name) => setSource(characterSet({ negated: true, classes: [name] })));
  for (const source of classes.map((name) => CLASSES[name])) {
    if (/^(\[\^|\()/.test(source)) others.push(source);
    else listed += source.replace(/^\[|\]$/g, '');
  }
  if (others.length === 0) return /^\w$/.test(listed) && !negated ? listed : `[${negated ? '^' : ''}${listed}]`;
  // Inside a lookahead, members that overlap leave nothing to backtrack into.
  return `(?:(?${negated ? '!' : '='}[${listed}]|${others.join('|')})[^])`;
}

// Text under a collation other than the default one.
import type { Compare } from '../values.js';
import { compareText } from './characters.js';
import { trimPadding } from './conversion.js';

/** Intl would fall back on the host's locale. English has no rules of its own, so it stands for ICU's root. */
const ROOT = 'en';

/** Like all of PostgreSQL's own collations this is deterministic: strings are equal only if they are the same. */
export function localeComparer(locale: string): Compare<string> {
  const { compare } = new Intl.Collator([locale, ROOT]);
  return (left, right) => (left === right ? 0 : compare(left, right) || compareText(left, right));
}

export function ignoringPadding(compare: Compare<string>): Compare<string> {
  return (left, right) => compare(trimPadding(left), trimPadding(right));
}

export function upperAscii(text: string): string {
  return text.replace(/[a-z]+/g, (run) => run.toUpperCase());
}

export function lowerAscii(text: string): string {
  return text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
}

export function capitalizeAscii(text: string): string {
  return text.replace(/[a-zA-Z\d]+/g, (word) => word[0].toUpperCase() + word.slice(1).toLowerCase());
}

/** A title-case letter, such as ǅ, where there is one. A letter such as ß becomes two, and only the first a capital. */
function titleLetter(letter: string, locale: string): string {
  const lower = letter.toLowerCase();
  const titled = [...'ǅǈǋǲᾼῌῼᾈᾉᾊᾋᾌᾍᾎᾏᾘᾙᾚᾛᾜᾝᾞᾟᾨᾩᾪᾫᾬᾭᾮᾯ'].find((each) => each.toLowerCase() === lower);
  if (titled) return titled;
  // Georgian has capitals, but starts no word with one.
  if (/[\u10d0-\u10ff]/.test(letter)) return letter;
  const capitals = letter.toLocaleUpperCase(locale.startsWith('el') ? ROOT : locale);
  return capitals.replace(/(?<=\p{Lu}).+/u, (rest) => rest.toLowerCase());
}

/** The rest is lowered as a part of the word, since a sigma depends on what comes before it. */
function titleWord(word: string, locale: string): string {
  if (locale.startsWith('nl') && /^ij/i.test(word)) return `IJ${word.slice(2).toLowerCase()}`;
  const [first] = word;
  return titleLetter(first, locale) + word.toLocaleLowerCase(locale).slice(first.toLocaleLowerCase(locale).length);
}

export function localeCapitalizer(locale: string): (text: string) => string {
  const words = new Intl.Segmenter([locale, ROOT], { granularity: 'word' });
  const capitalize = (segment: string): string =>
    segment.replace(/[\p{L}\p{N}\p{S}].*/u, (word) => titleWord(word, locale));
  return (text) => Array.from(words.segment(text), ({ segment }) => capitalize(segment)).join('');
}

/** Under pg_unicode_fast, where a word is any run of letters and digits. */
export function capitalizeFully(text: string): string {
  return text.replace(/[\p{Alphabetic}\p{Nd}]+/gu, (word) => titleWord(word, ROOT));
}

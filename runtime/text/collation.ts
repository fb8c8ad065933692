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

export function localeCapitalizer(locale: string): (text: string) => string {
  const words = new Intl.Segmenter([locale, ROOT], { granularity: 'word' });
  const capitalize = (_: string, first: string, rest: string): string => {
    // A letter such as ß becomes two, of which only the first is a capital.
    const [initial, ...others] = first.toLocaleUpperCase(locale);
    return initial + (others.join('') + rest).toLocaleLowerCase(locale);
  };
  return (text) =>
    Array.from(words.segment(text), ({ segment }) => segment.replace(/([\p{L}\p{N}])(.*)/u, capitalize)).join('');
}

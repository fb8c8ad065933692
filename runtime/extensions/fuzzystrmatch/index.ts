import { invalidArgument } from '../../errors.js';

const LONGEST = 255;

/** The least cost of the edits that turn `source` into `target`. */
export function editDistance(source: string, target: string, insertion = 1, deletion = 1, substitution = 1): number {
  const [from, to] = [[...source], [...target]];
  if (from.length > 0 && to.length > 0 && Math.max(from.length, to.length) > LONGEST)
    throw invalidArgument(`levenshtein compares texts of at most ${LONGEST} characters`);
  // For the part of `from` that has been read: the cost of reaching each beginning of `to`.
  const costs = [0];
  for (let i = 0; i < to.length; i++) costs.push(costs[i] + insertion);
  for (const character of from) {
    let diagonal = costs[0];
    costs[0] += deletion;
    for (let i = 0; i < to.length; i++) {
      const replaced = diagonal + (character === to[i] ? 0 : substitution);
      diagonal = costs[i + 1];
      costs[i + 1] = Math.min(replaced, diagonal + deletion, costs[i] + insertion);
    }
  }
  return costs[to.length] | 0;
}

const SOUNDS = ['BFPV', 'CGJKQSXZ', 'DT', 'L', 'MN', 'R'];

/** As in PostgreSQL, anything between two letters of one sound, even H or W, makes both count. */
export function soundex(text: string): string {
  const letters = text
    .replace(/^[^a-z]+/i, '')
    .replace(/[^a-z]/gi, ' ')
    .toUpperCase();
  if (letters === '') return '';
  const digits = Array.from(letters, (letter) => SOUNDS.findIndex((group) => group.includes(letter)) + 1);
  const heard = digits.filter((digit, i) => i > 0 && digit !== 0 && digit !== digits[i - 1]);
  return (letters[0] + heard.join('')).slice(0, 4).padEnd(4, '0');
}

/** In how many of their four places two codes agree. */
export function soundexAgreement(left: string, right: string): number {
  return [0, 1, 2, 3].filter((place) => left[place] === right[place]).length;
}

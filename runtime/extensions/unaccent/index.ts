import { SqlError } from '../../errors.js';
import { DECOMPOSED, RESPELT } from './characters.js';

let decomposed: RegExp | undefined;
let replacements: Map<string, string> | undefined;

function replacementOf(character: string): string {
  replacements ??= new Map(RESPELT.flatMap(([plain, characters]) => Array.from(characters, (each) => [each, plain])));
  let plain = replacements.get(character);
  if (plain === undefined) {
    decomposed ??= new RegExp(`[${DECOMPOSED.join('')}]`, 'u');
    plain = decomposed.test(character) ? character.normalize('NFKD').replace(/\p{M}/gu, '') : character;
    replacements.set(character, plain);
  }
  return plain;
}

export function removeAccents(text: string): string {
  return text.replace(/\P{ASCII}/gu, replacementOf);
}

export function accentRemover(dictionary: string): (text: string) => string {
  if (!/(^|\.)unaccent$/.test(dictionary)) throw new SqlError('42704', `there is no dictionary named "${dictionary}"`);
  return removeAccents;
}

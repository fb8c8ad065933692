import { tooManyMarkers } from './errors.js';
import { checkEscapeCharacter } from './like.js';

/** The two markers make three parts. The first takes as little as it can, and the second is captured. */
const MARKERS = ['){1,1}?(', '){1,1}(?:'];

function translateCharacter(character: string): string {
  if (character === '%') return '.*';
  if (character === '_') return '.';
  if (character === '(') return '(?:';
  return '\\.^$'.includes(character) ? `\\${character}` : character;
}

/** Turns a SIMILAR TO pattern into a regular expression. */
export function similarToRegex(pattern: string, escape: string): string {
  checkEscapeCharacter(escape);
  let result = '';
  let markers = 0;
  let escaped = false;
  let bracketDepth = 0;
  let bracketStart = 0;
  for (const character of pattern) {
    if (escaped) {
      escaped = false;
      if (character !== '"' || bracketDepth > 0) result += `\\${character}`;
      else if (markers < MARKERS.length) result += MARKERS[markers++];
      else throw tooManyMarkers();
    } else if (character === escape) {
      escaped = true;
    } else if (bracketDepth > 0) {
      // A closing bracket that comes first in its list is an ordinary member.
      if (character === ']' && !/^\[\^?$/.test(result.slice(bracketStart))) bracketDepth--;
      if (character === '[') bracketDepth++;
      result += character === '\\' ? '\\\\' : character;
    } else {
      if (character === '[') [bracketDepth, bracketStart] = [1, result.length];
      result += translateCharacter(character);
    }
  }
  return `^(?:${result})$`;
}

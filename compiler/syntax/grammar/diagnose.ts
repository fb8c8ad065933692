import type { SqlError } from '../../../runtime/errors.js';
import { unexpectedEnd, unexpectedToken } from '../errors.js';
import { keywords } from '../keywords.js';
import { codeOf } from '../lexer/alphabet.js';
import { spellingAt, type Tokens } from '../lexer/tokens.js';

const CLAUSE_STARTS = new Set(['from', 'where', 'group', 'having', 'order', 'limit', 'union', ')', ']', ';', '']);

function unclosedBracket({ codes }: Tokens): string | undefined {
  const count = (mark: string): number => codes.filter((code) => code === codeOf(mark)).length;
  if (count('(') > count(')')) return 'A closing parenthesis is missing.';
  return count('[') > count(']') ? 'A closing bracket is missing.' : undefined;
}

function hintFor(tokens: Tokens, index: number, spelling: string, fitsAsName: () => boolean): string | undefined {
  const word = spelling.toLowerCase();
  const previous = index > 0 ? spellingAt(tokens.text, tokens.starts[index - 1]).toLowerCase() : undefined;
  if (previous === ',' && CLAUSE_STARTS.has(word)) return 'Remove the comma before it.';
  if (index >= tokens.codes.length) return unclosedBracket(tokens);
  if (word.startsWith('`') || previous?.endsWith('`')) return 'Names are quoted with double quotes, not backticks.';
  if (word === '?' || previous === '?') return 'Parameters are written $1 or @name.';
  const keyword = keywords.find((entry) => entry.word === word);
  if (keyword && fitsAsName()) {
    return `${word.toUpperCase()} is a keyword. To use it as a name here, put it in double quotes.`;
  }
  if (keyword && previous !== undefined && ['select', 'insert', 'update', 'delete', 'create'].includes(word)) {
    return 'If a new statement starts here, end the one before it with a semicolon.';
  }
  return undefined;
}

/** The error for a match that got no further than `index`. `fitsAsName` tries again with a plain name there. */
export function diagnose(tokens: Tokens, index: number, fitsAsName: () => boolean): SqlError {
  const at = tokens.starts[index] ?? tokens.end;
  const spelling = spellingAt(tokens.text, at);
  const hint = hintFor(tokens, index, spelling, fitsAsName);
  return spelling === '' || spelling === ';' ? unexpectedEnd(at, hint) : unexpectedToken(spelling, at, hint);
}

/**
 * The grammars match a string with one character for each token. This is that alphabet: the lexer writes it, and the
 * build translates the grammars' terminals into it. Its order makes each class of tokens a range, or a few.
 */
import { keywords, type KeywordCategory } from '../keywords.js';

const wordsOf = (category: KeywordCategory, bareLabel: boolean): string[] =>
  keywords.filter((entry) => entry.category === category && entry.bareLabel === bareLabel).map(({ word }) => word);

const punctuation = ['(', ')', '[', ']', ',', ';', '.', '..', ':', '::', ':=', '=>'];
const operators = ['+', '-', '<operator>', '*', '%', '=', '<infix operator>'];
const constants = ['<integer>', '<number>', '<string>', '<bits>'];

const alphabet = [
  '<stray character>',
  '<more items>',
  '<parameter>',
  ...punctuation,
  ...operators,
  ...constants,
  ...wordsOf('C', false),
  ...wordsOf('C', true),
  '<identifier>',
  ...wordsOf('U', true),
  ...wordsOf('U', false),
  ...wordsOf('T', false),
  ...wordsOf('T', true),
  ...wordsOf('R', true),
  ...wordsOf('R', false),
];

const codes = new Map(alphabet.map((terminal, code) => [terminal, code]));

export function findCode(terminal: string): number | undefined {
  return codes.get(terminal);
}

export function codeOf(terminal: string): number {
  const code = codes.get(terminal);
  if (code === undefined) throw new Error(`"${terminal}" is not a token of SQL`);
  return code;
}

function namesIn(categories: string): string[] {
  return ['<identifier>', ...keywords.filter(({ category }) => categories.includes(category)).map(({ word }) => word)];
}

const classes: Record<string, () => string[]> = {
  '<name>': () => namesIn('UC'),
  '<function name>': () => namesIn('UT'),
  '<unreserved word>': () => namesIn('UCT'),
  '<label>': () => namesIn('UCTR'),
  '<bare label>': () => ['<identifier>', ...keywords.filter(({ bareLabel }) => bareLabel).map(({ word }) => word)],
  '<any operator>': () => operators,
  '<constant>': () => [...constants, 'null', 'true', 'false'],
  '<any token>': () => alphabet,
};

/** The codes that a terminal of a grammar stands for, in ascending order. */
export function codesMatching(terminal: string): number[] {
  const members = Object.hasOwn(classes, terminal) ? classes[terminal]() : [terminal];
  return members.map(codeOf).sort((a, b) => a - b);
}

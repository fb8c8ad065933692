/** PL/pgSQL has keywords of its own and reserves few of SQL's, so its grammar reads the tokens in another alphabet. */
import { words } from '../keywords.js';
import { codeOf } from '../lexer/alphabet.js';
import { isWordStart } from '../lexer/extents.js';
import type { Tokens } from '../lexer/tokens.js';

const UNRESERVED = words(`
  alias array assert call close collate column commit constant constraint continue create current cursor datatype
  debug default detail diagnostics dump elseif elsif errcode error exception exit fetch function get hint info insert
  log merge message move next no notice off on open option perform print_strict_params procedure query raise replace
  return reverse rollback rowtype schema scroll slice sqlstate stacked table type use_column use_variable
  variable_conflict warning absolute backward first forward is last prior relative`);

const RESERVED = words(`
  all begin by case declare else end execute for foreach from if in into loop not null or strict then to using when
  while`);

const ENCLOSING = ['(', ')', '[', ']', ';'];
const MARKS = [',', '.', '..', ':=', '=>', '=', '%', '#', '<<', '>>'];
const VALUES = ['<parameter>', '<integer>', '<string>'];
const NAMES = ['<identifier>', ...UNRESERVED];

const alphabet = [...ENCLOSING, ...MARKS, ...VALUES, '<other>', ...NAMES, ...RESERVED];
const letters = new Map(alphabet.map((terminal, code) => [terminal, code]));

const classes: Record<string, string[]> = {
  '<name>': NAMES,
  '<word>': [...NAMES, ...RESERVED],
  '<plain token>': alphabet.slice(ENCLOSING.length),
  '<any token>': alphabet,
};

function letterOf(terminal: string): number {
  const letter = letters.get(terminal);
  if (letter === undefined) throw new Error(`"${terminal}" is not a token of PL/pgSQL`);
  return letter;
}

/** The codes that a terminal of the grammar stands for, in ascending order. */
export function codesMatching(terminal: string): number[] {
  return (Object.hasOwn(classes, terminal) ? classes[terminal] : [terminal]).map(letterOf);
}

const valueClasses = new Map(VALUES.map((terminal) => [codeOf(terminal), terminal]));
const [IDENTIFIER, BITS] = ['<identifier>', '<bits>'].map(codeOf);

function terminalAt({ text, codes, values, starts }: Tokens, index: number): string {
  const [code, value, start] = [codes[index], values[index], starts[index]];
  const valueClass = valueClasses.get(code);
  if (valueClass) return valueClass;
  if (code === IDENTIFIER && /^(?:u&)?"/i.test(text.slice(start, start + 3))) return '<identifier>';
  if (letters.has(value)) return value;
  return code !== BITS && isWordStart(text.charCodeAt(start)) ? '<identifier>' : '<other>';
}

export function spell(tokens: Tokens): string {
  return tokens.codes.map((_, index) => String.fromCharCode(letterOf(terminalAt(tokens, index)))).join('');
}

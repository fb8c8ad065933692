// Text that compares and matches as its lower case does.
import { arrayOf, bool, bpchar, inet, int4, type SqlType, text, varchar } from '../../../types/index.js';
import { comparisons, extreme } from '../../comparison.js';
import { type Builtin, cast, NEVER_NULL, scalar, setOf, TOTAL } from '../../entry.js';
import { builtinOperators } from '../../index.js';
import { extremes } from '../../support.js';
import type { ExtensionParts } from '../extension.js';

const COMPARE = 'comparingBy(lowerText, compareText)';
const FUNCTION_SUFFIXES = ['eq', 'ne', 'lt', 'le', 'gt', 'ge'];

/** Not `same value`: texts that differ only in case become equal, or cease to be. */
function casts(type: SqlType): Builtin[] {
  return [
    ...[text, varchar].flatMap((other) => [
      cast(type, other, 'implicit', '$1', TOTAL),
      cast(other, type, 'assignment', '$1', TOTAL),
    ]),
    cast(type, bpchar, 'assignment', '$1', TOTAL),
    cast(bpchar, type, 'assignment', 'trimPadding($1)', TOTAL),
    cast(bool, type, 'assignment', 'String($1)', TOTAL),
    cast(inet, type, 'assignment', 'formatCidr($1)', TOTAL),
  ];
}

function ordering(type: SqlType): Builtin[] {
  const operators = comparisons(type, type);
  const asFunctions = (prefix: string): Builtin[] => [
    ...operators.map((entry, i) => scalar(prefix + FUNCTION_SUFFIXES[i], entry.args, bool, entry.code, TOTAL)),
    scalar(`${prefix}cmp`, [type, type], int4, `Math.sign(once(${COMPARE})($1, $2))`, TOTAL),
  ];
  return [
    ...operators,
    ...operators.slice(2).map((entry) => ({ ...entry, name: `~${entry.name}~`, ordersArguments: false })),
    ...asFunctions('citext_'),
    ...asFunctions('citext_pattern_'),
    ...extremes(type),
    extreme('min', type, '<'),
    extreme('max', type, '>'),
  ];
}

/** Each operator for a pattern, with or without its star, is text's with the star. */
function patternOperators(type: SqlType): Builtin[] {
  return ['~', '!~', '~~', '!~~'].flatMap((symbol) => {
    const model = builtinOperators(`${symbol}*`).find(({ args }) => args[0] === text)!;
    return [symbol, model.name].flatMap((name) =>
      [type, text].map((pattern) => ({ ...model, name, args: [type, pattern] })),
    );
  });
}

/** With flags in one more argument, or without. Only the flag `c` makes case count. */
function regexFunctions(type: SqlType, hasFlags: boolean): Builtin[] {
  const args = (...more: SqlType[]): SqlType[] => [type, type, ...more, ...(hasFlags ? [text] : [])];
  const flags = (given: string): string => (hasFlags ? `${given}.includes("c") ? ${given} : ${given} + "i"` : '"i"');
  const isGlobal = (given: string): string => (hasFlags ? `${given}.includes("g")` : 'false');
  const matcher = (given: string): string => `once(compileRegex($2, ${flags(given)}))`;
  const single = `once(compileRegex($2, withoutGlobalFlag(${flags('$3')})))`;
  const advance = '$source.advance()';
  const matches = `new RegexMatches($1, ${matcher('$3')}, ${isGlobal('$3')})`;
  const replace = `regexReplace($1, ${matcher('$4')}, once(parseReplacement($3)), 1, ${isGlobal('$4')} ? 0 : 1)`;
  return [
    scalar('regexp_match', args(), arrayOf(text), `regexGroups(${single}.find($1, 0))`),
    setOf(
      'regexp_matches',
      args(),
      arrayOf(text),
      { open: matches, advance, element: 'regexGroups($source.match)' },
      NEVER_NULL,
    ),
    scalar('regexp_replace', args(text), text, replace, NEVER_NULL),
    scalar('regexp_split_to_array', args(), arrayOf(text), `regexSplit($1, ${single})`, NEVER_NULL),
    setOf(
      'regexp_split_to_table',
      args(),
      text,
      { open: `new RegexFields($1, ${single})`, advance, element: '$source.field' },
      NEVER_NULL,
    ),
  ];
}

function searches(type: SqlType): Builtin[] {
  const literally = 'once(compileRegex($2, "qi"))';
  const translated = (subject: string, inCase: string): string =>
    `translateText(${subject}, once(translationTable(${inCase}($2), $3)))`;
  return [
    scalar('strpos', [type, type], int4, 'textPosition(lowerText($1), lowerText($2))', TOTAL),
    scalar(
      'replace',
      [type, type, type],
      text,
      `regexReplace($1, ${literally}, once(parseReplacement($3)), 1, 0)`,
      NEVER_NULL,
    ),
    scalar('split_part', [type, type, int4], text, `regexSplit($1, ${literally})[$3 - 1] ?? null`),
    scalar('translate', [type, type, text], text, translated(translated('$1', 'lowerText'), 'upperText'), TOTAL),
  ];
}

export function citext(): ExtensionParts {
  const code = { ...text.code, compare: COMPARE, key: 'lowerText' };
  const type: SqlType = { ...text, name: 'citext', catalogName: 'citext', preferred: false, code };
  const entries = [
    ...[casts, ordering, patternOperators, searches].flatMap((entriesOf) => entriesOf(type)),
    ...regexFunctions(type, false),
    ...regexFunctions(type, true),
  ];
  return { types: [type], entries, unbuilt: /^(citext_|textic)/ };
}

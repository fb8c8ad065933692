import { SqlError } from '../../../runtime/errors.js';
import { compileRegex } from '../../../runtime/text/regex/engine.js';
import { parseRegex } from '../../../runtime/text/regex/parser.js';
import { arrayOf, bool, bpchar, int4, type SqlType, text } from '../../types/index.js';
import { type Builtin, type CallSite, NEVER_NULL, operator, scalar, setOf, type SteppedLoop } from '../entry.js';
import { allOf, between, readable, type SiteTest, totalWhere } from '../never-fails.js';
import { type NativeRegex, toNativeRegex } from './native-regex.js';
import { MEASURE } from './strings.js';

/** Where a call's flags come from: the operator itself, or an argument that the call may have left out. */
type Flags = { fixed: string } | { argument: number; mayBeGlobal?: boolean };

const NO_FLAGS: Flags = { fixed: '' };

function knownFlags({ args, constants }: CallSite, flags: Flags): string | undefined {
  if ('fixed' in flags) return flags.fixed;
  const given = flags.argument > args.length ? '' : constants[flags.argument - 1];
  return typeof given === 'string' && (flags.mayBeGlobal || !given.includes('g')) ? given : undefined;
}

/** A faulty pattern is left to the general engine, which reports it only if a row gets that far. */
function nativeRegexOf(site: CallSite, flags: Flags): NativeRegex | undefined {
  const pattern = site.constants[1];
  const letters = knownFlags(site, flags);
  if (typeof pattern !== 'string' || letters === undefined) return undefined;
  try {
    return toNativeRegex(parseRegex(pattern, letters));
  } catch (error) {
    if (error instanceof SqlError) return undefined;
    throw error;
  }
}

/** The pattern and the flags are constants, and valid. */
function isValid(flags: Flags): SiteTest {
  return readable(2, (pattern, site) => {
    const letters = knownFlags(site, flags);
    if (letters === undefined) return false;
    // The general engine finds that a pattern is too complex only when it first runs.
    if (!nativeRegexOf(site, flags)) compileRegex(pattern, letters).test('');
    return true;
  });
}

function flagsCode(site: CallSite, flags: Flags): string {
  const letters = knownFlags(site, flags);
  if (letters !== undefined || 'fixed' in flags) return JSON.stringify(letters);
  return flags.mayBeGlobal ? `$${flags.argument}` : `withoutGlobalFlag($${flags.argument})`;
}

/** A template for the Matcher of the pattern in `$2`. */
function matcher(site: CallSite, flags: Flags, withIndices = false): string {
  const native = nativeRegexOf(site, flags);
  if (!native) return `once(compileRegex($2, ${flagsCode(site, flags)}))`;
  const args = [native.source, withIndices ? 'd' : '', native.guard].map((part) => JSON.stringify(part));
  return `once(new NativeMatcher(${args.join(', ')}))`;
}

function argumentOr({ args }: CallSite, position: number, fallback: string): string {
  return position <= args.length ? `$${position}` : fallback;
}

function isGlobal(site: CallSite, position: number): string {
  return position <= site.args.length ? `$${position}.includes('g')` : 'false';
}

/** An entry for each number of optional parameters given. */
function overloads(
  required: Record<string, SqlType>,
  optional: Record<string, SqlType>,
  entry: (args: SqlType[]) => Builtin,
): Builtin[] {
  const all = { string: text, pattern: text, ...required, ...optional };
  return Array.from({ length: Object.keys(optional).length + 1 }, (_, omitted) => {
    const count = Object.keys(all).length - omitted;
    return { ...entry(Object.values(all).slice(0, count)), names: Object.keys(all).slice(0, count) };
  });
}

function testOperators(symbol: string, flags: Flags): Builtin[] {
  const test = (site: CallSite): string => `${matcher(site, flags)}.test($1)`;
  const options = totalWhere(isValid(flags));
  return [text, bpchar].flatMap((type) => [
    operator(symbol, [type, text], bool, test, options),
    operator(`!${symbol}`, [type, text], bool, (site) => `!${test(site)}`, options),
  ]);
}

const THIRD: Flags = { argument: 3 };
const FOURTH: Flags = { argument: 4 };
const FIFTH: Flags = { argument: 5 };
const SIXTH: Flags = { argument: 6 };

const like = (site: CallSite): string => `${matcher(site, THIRD)}.test($1)`;
const match = (site: CallSite): string => `regexGroups(${matcher(site, THIRD)}.find($1, 0))`;
const split = (site: CallSite): string => `regexSplit($1, ${matcher(site, THIRD)})`;
const count = (site: CallSite): string => `regexCount($1, ${matcher(site, FOURTH)}, ${argumentOr(site, 3, '1')})`;

function matches(site: CallSite): SteppedLoop {
  const open = `new RegexMatches($1, ${matcher(site, { argument: 3, mayBeGlobal: true })}, ${isGlobal(site, 3)})`;
  return { open, advance: '$source.advance()', element: 'regexGroups($source.match)' };
}

function fields(site: CallSite): SteppedLoop {
  return {
    open: `new RegexFields($1, ${matcher(site, THIRD)})`,
    advance: '$source.advance()',
    element: '$source.field',
  };
}

function substring(site: CallSite): string {
  const rest = [argumentOr(site, 3, '1'), argumentOr(site, 4, '1'), argumentOr(site, 6, '0')];
  return `regexSubstring($1, ${matcher(site, FIFTH)}, ${rest.join(', ')})`;
}

function position(site: CallSite): string {
  const rest = [argumentOr(site, 3, '1'), argumentOr(site, 4, '1'), argumentOr(site, 5, '0'), argumentOr(site, 7, '0')];
  return `regexPosition($1, ${matcher(site, SIXTH, site.args.length === 7)}, ${rest.join(', ')})`;
}

function replacementFlags(args: SqlType[]): Flags {
  return { argument: args[3] === text ? 4 : 6, mayBeGlobal: true };
}

function replace(site: CallSite): string {
  const flags = replacementFlags(site.args);
  const which =
    site.args[3] === text
      ? `1, ${isGlobal(site, 4)} ? 0 : 1`
      : `${argumentOr(site, 4, '1')}, ${argumentOr(site, 5, '1')}`;
  return `regexReplace($1, ${matcher(site, flags)}, once(parseReplacement($3)), ${which})`;
}

const FLAGS = { flags: text };
const SEARCHING = totalWhere(isValid(THIRD));
const COUNTING = { ...totalWhere(isValid(FOURTH), between(3, 1)), range: MEASURE.range };
const EXTRACTING = { neverFails: allOf(isValid(FIFTH), between(3, 1), between(4, 1), between(6, 0)) };
const LOCATING = {
  ...totalWhere(isValid(SIXTH), between(3, 1), between(4, 1), between(5, 0, 1), between(7, 0)),
  range: MEASURE.range,
};

function replaceEntry(args: SqlType[]): Builtin {
  const counts = args[3] === int4 ? [between(4, 1), between(5, 0)] : [];
  return scalar('regexp_replace', args, text, replace, totalWhere(isValid(replacementFlags(args)), ...counts));
}

export const regexFunctions: Builtin[] = [
  ...testOperators('~', NO_FLAGS),
  ...testOperators('~*', { fixed: 'i' }),
  scalar('substring', [text, text], text, (site) => `regexExtract($1, ${matcher(site, NO_FLAGS)})`, {
    neverFails: isValid(NO_FLAGS),
  }),
  scalar('substring', [text, text, text], text, 'regexExtract($1, once(compileRegex(similarToRegex($2, $3), "")))'),
  ...overloads({}, FLAGS, (args) => scalar('regexp_like', args, bool, like, SEARCHING)),
  ...overloads({}, FLAGS, (args) => scalar('regexp_match', args, arrayOf(text), match, { neverFails: isValid(THIRD) })),
  ...overloads({}, FLAGS, (args) => setOf('regexp_matches', args, arrayOf(text), matches, NEVER_NULL)),
  ...overloads({}, FLAGS, (args) => scalar('regexp_split_to_array', args, arrayOf(text), split, SEARCHING)),
  ...overloads({}, FLAGS, (args) => setOf('regexp_split_to_table', args, text, fields, NEVER_NULL)),
  ...overloads({}, { start: int4, ...FLAGS }, (args) => scalar('regexp_count', args, int4, count, COUNTING)),
  ...overloads({}, { start: int4, N: int4, ...FLAGS, subexpr: int4 }, (args) =>
    scalar('regexp_substr', args, text, substring, EXTRACTING),
  ),
  ...overloads({}, { start: int4, N: int4, endoption: int4, ...FLAGS, subexpr: int4 }, (args) =>
    scalar('regexp_instr', args, int4, position, LOCATING),
  ),
  ...overloads({ replacement: text }, FLAGS, replaceEntry),
  ...overloads({ replacement: text, start: int4 }, { N: int4, ...FLAGS }, replaceEntry),
];

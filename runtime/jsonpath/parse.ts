// A path's text to its tree.
import { type ActionDict, type Grammar, makeRecipe, type Node, type Semantics } from 'ohm-js';
import { outOfRange } from '../errors.js';
import { zeroCharacter } from '../json/errors.js';
import { parseJsonb } from '../json/parse.js';
import { pathSigned } from '../json/path/arithmetic.js';
import { isPathNumber } from '../json/path/items.js';
import { type Jsonb, jsonbNumber } from '../json/value.js';
import { parseNumeric } from '../numeric/text.js';
import { type Method, METHODS, type Path, type PathNode, type Step } from './ast.js';
import { checkNode, checkSize } from './check.js';
import { emptyPath, halfOfPair, malformedPath, unexpectedInPath } from './errors.js';
import { recipe } from './recipe.js';

const ESCAPE = /\\(?:u\{(\w+)\}|u(\w{4})|x(\w\w)|(.))/gsu;
const CONTROLS: Record<string, string | undefined> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const REGEX_FLAGS = 'ismxq';
const MAX_CODE_POINT = 0x10ffff;
const MAX_LEVEL = 2 ** 31 - 1;

const build = <T = PathNode>(node: Node): T => node.build() as T;
const buildAll = <T = PathNode>(list: Node): T[] => list.children.map((child) => build<T>(child));
const integerOf = (node: Node): bigint => BigInt(node.sourceString.replaceAll('_', ''));

function unescaped(spelling: string): string {
  const text = spelling.replace(ESCAPE, (_, braced?: string, unit?: string, byte?: string, character?: string) => {
    if (character !== undefined) return CONTROLS[character] ?? character;
    const digits = (braced ?? unit ?? byte)!;
    const code = parseInt(digits, 16);
    if (code === 0) throw zeroCharacter();
    if (digits.length > 6 || code > MAX_CODE_POINT) throw malformedPath(`no character has the code ${digits}`);
    return String.fromCodePoint(code);
  });
  if (/\p{Surrogate}/u.test(text)) throw halfOfPair();
  return text;
}

/** Operators of one precedence, which group from the left. */
function operators(kind: 'logic' | 'arithmetic'): (first: Node, symbols: Node, rest: Node) => PathNode {
  return (first, symbols, rest) =>
    buildAll(rest).reduce(
      (left, right, i) => ({ kind, symbol: symbols.child(i).sourceString, left, right }) as PathNode,
      build(first),
    );
}

/** The sign of a number is part of the number. */
function signed(arg: PathNode, sign: Node): PathNode {
  const symbol = sign.sourceString as '+' | '-';
  if (arg.kind !== 'literal' || !isPathNumber(arg.value)) return { kind: 'sign', symbol, arg };
  return { kind: 'literal', value: pathSigned(arg.value, symbol === '-') as Jsonb };
}

function chain(base: PathNode, steps: Step[]): PathNode {
  if (steps.length === 0) return base;
  return base.kind === 'chain' ? { ...base, steps: [...base.steps, ...steps] } : { kind: 'chain', base, steps };
}

function method(spelling: string, args: Node[]): Step {
  const name = spelling.toLowerCase() as Method;
  if (!Object.hasOwn(METHODS, name)) throw malformedPath(`there is no method .${spelling}()`);
  args.forEach(({ sourceString: [first] }, i) => {
    const wanted: string | undefined = METHODS[name][i];
    const given = first === '"' ? 'string' : /\d/.test(first) && wanted !== 'signed' ? 'integer' : 'signed';
    if (given !== wanted) throw malformedPath(`.${name}() does not take these arguments`);
  });
  return { kind: 'method', name, args: args.map((arg) => build<string | bigint>(arg)) };
}

function likeRegex(arg: PathNode, pattern: string, written = ''): PathNode {
  const stray = [...written].find((flag) => !REGEX_FLAGS.includes(flag));
  if (stray) throw malformedPath(`like_regex has no flag ${stray}`);
  return { kind: 'likeRegex', arg, pattern, flags: [...REGEX_FLAGS].filter((flag) => written.includes(flag)).join('') };
}

function level(node: Node): number {
  if (integerOf(node) > MAX_LEVEL) throw outOfRange('integer');
  return Number(integerOf(node));
}

// ohm insists that an action has a parameter for each part of its rule.
function actions(): ActionDict<unknown> {
  return {
    Path: (mode, body) => ({ isStrict: /^strict/i.test(mode.children[0]?.sourceString ?? ''), body: build(body) }),
    Body_predicate: (body, _end) => build(body),
    Body_value: (body, _end) => build(body),

    Predicate: operators('logic'),
    Conjunction: operators('logic'),
    Test_comparison: (left, { sourceString: symbol }, right) => ({
      kind: 'comparison',
      symbol: symbol === '<>' ? '!=' : symbol,
      left: build(left),
      right: build(right),
    }),
    Test_startsWith: (left, _starts, _with, right) => ({
      kind: 'startsWith',
      symbol: 'starts with',
      left: build(left),
      right: build(right),
    }),
    Test_likeRegex: (arg, _like, pattern, _flag, flags) =>
      likeRegex(build(arg), build(pattern), buildAll<string>(flags)[0]),
    Test_isUnknown: (_open, arg, _close, _is, _unknown) => ({ kind: 'isUnknown', arg: build(arg) }),
    Test_not: (_not, arg) => ({ kind: 'not', arg: build(arg) }),
    Delimited_grouped: (_open, inner, _close) => build(inner),
    Delimited_exists: (_exists, _open, arg, _close) => ({ kind: 'exists', arg: build(arg) }),

    Sum: operators('arithmetic'),
    Product: operators('arithmetic'),
    Signed: (signs, arg) => signs.children.reduceRight(signed, build(arg)),
    Chain_value: (base, steps) => chain(build(base), buildAll(steps)),
    Chain_predicate: (_open, base, _close, steps) => chain(build(base), buildAll(steps)),
    Primary_grouped: (_open, inner, _close) => build(inner),
    Primary_root: (_dollar) => ({ kind: 'root' }),
    Primary_current: (_at) => ({ kind: 'current' }),
    Primary_last: (_last) => ({ kind: 'last' }),
    Primary_word: (word) => ({ kind: 'literal', value: parseJsonb(word.sourceString) }),
    Primary_number: (number) => ({ kind: 'literal', value: jsonbNumber(parseNumeric(number.sourceString)) }),

    Step_descendants(_dot, _stars, levels) {
      const [from, to = from] = buildAll<number[]>(levels)[0] ?? [0, Infinity];
      return { kind: 'descendants', from, to };
    },
    Step_anyKey: (_dot, _star) => ({ kind: 'anyKey' }),
    Step_method: (_dot, name, _open, args, _close) => method(build(name), args.asIteration().children),
    Step_key: (_dot, key) => ({ kind: 'key', key: build(key) }),
    Step_anyElement: (_open, _star, _close) => ({ kind: 'anyElement' }),
    Step_subscripts: (_open, list, _close) => ({ kind: 'subscripts', subscripts: buildAll(list.asIteration()) }),
    Step_filter: (_mark, _open, test, _close) => ({ kind: 'filter', test: build(test) }),
    Levels: (_open, from, _to, to, _close) => [build(from), ...buildAll(to)],
    level_last: (_last) => Infinity,
    level_number: level,
    Subscript: (from, _to, to) => ({ from: build(from), to: buildAll(to)[0] }),
    Argument_integer: (sign, digits) =>
      sign.children[0]?.sourceString === '-' ? -integerOf(digits) : integerOf(digits),

    variable: (_dollar, name) => ({ kind: 'variable', name: build(name) }),
    stringValue: (string) => ({ kind: 'literal', value: build(string) }),
    name(_parts) {
      return unescaped(this.sourceString);
    },
    string(_open, _parts, _close) {
      return unescaped(this.sourceString.slice(1, -1));
    },
  };
}

let grammar: Grammar | undefined;
let semantics: Semantics | undefined;

export function readPath(text: string): Path {
  if (/^[ \t\n\r\f]*$/.test(text)) throw emptyPath();
  checkSize(text);
  grammar ??= makeRecipe(recipe);
  semantics ??= grammar.createSemantics().addOperation('build', actions());
  const match = grammar.match(text);
  if (match.failed()) throw unexpectedInPath(text, match.getRightmostFailurePosition());
  const path = semantics(match).build() as Path;
  checkNode(path.body);
  return path;
}

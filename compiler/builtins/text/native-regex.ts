/**
 * Decides whether JavaScript's RegExp can serve a pattern, and translates it.
 *
 * Same answer: every quantifier is greedy, and the next character alone decides each choice. A text can then be read
 * in only one way, so the groups agree. Reading on is always tried before stopping, so the first match is the longest.
 *
 * Linear time: an alternative that is backtracked into fails on its first character, so one attempt is linear. That
 * leaves failed attempts from many starts that each read the same long run, which `rescansNothing` rules out.
 */
import { type CharacterSet, setSource } from '../../../runtime/text/regex/sets.js';
import {
  childrenOf,
  descendantsOf,
  isAnchored,
  type RegexNode,
  type RegexTree,
  type Repeat,
} from '../../../runtime/text/regex/tree.js';

export interface NativeRegex {
  source: string;
  /** A lookbehind to put before `source` when searching, or nothing. */
  guard: string;
}

const MAX_NODES = 300;
const MAX_BOUNDED_LENGTH = 1000;

/** The characters that a set may hold: a bit for each of ASCII, and three for all the rest. */
type Footprint = bigint;

const LETTERS = 1n << 128n;
const SPACES = 1n << 129n;
const OTHERS = 1n << 130n;
const BEYOND_ASCII = LETTERS | SPACES | OTHERS;

/** The classes of which it is known exactly what they hold beyond ASCII. */
const EXACT_CLASSES: Record<string, Footprint | undefined> = {
  alnum: LETTERS,
  alpha: LETTERS,
  word: LETTERS,
  space: SPACES,
  ascii: 0n,
  blank: 0n,
  digit: 0n,
  xdigit: 0n,
};

const union = (footprints: Footprint[]): Footprint => footprints.reduce((all, one) => all | one, 0n);

function footprintOf(set: CharacterSet): Footprint {
  const member = new RegExp(setSource(set), 'u');
  let ascii = 0n;
  for (let code = 0; code < 128; code++) if (member.test(String.fromCharCode(code))) ascii |= 1n << BigInt(code);
  const classes = set.classes.map((name) => EXACT_CLASSES[name]);
  if (set.negated) return ascii | (BEYOND_ASCII & ~union(classes.map((exact) => exact ?? 0n)));
  const isVague = set.complements.length > 0 || set.ranges.some(([, last]) => last >= 128);
  return ascii | (isVague ? BEYOND_ASCII : union(classes.map((exact) => exact ?? BEYOND_ASCII)));
}

function canBeEmpty(node: RegexNode): boolean {
  if (node.kind === 'set') return false;
  if (node.kind === 'choice') return node.branches.some(canBeEmpty);
  return (node.kind === 'repeat' && node.min === 0) || childrenOf(node).every(canBeEmpty);
}

function cannotFail(node: RegexNode): boolean {
  if (node.kind === 'repeat' && node.min === 0) return true;
  if (node.kind === 'choice') return node.branches.some(cannotFail);
  return childrenOf(node).length > 0 && childrenOf(node).every(cannotFail);
}

/** What may be read first, if `follow` may be read after the node. */
function firstOf(node: RegexNode, follow: Footprint): Footprint {
  if (node.kind === 'set') return footprintOf(node.set);
  if (node.kind === 'choice') return union(node.branches.map((branch) => firstOf(branch, follow)));
  if (node.kind === 'repeat' && node.min === 0) return firstOf(node.body, follow) | follow;
  return childrenOf(node).reduceRight((after, child) => firstOf(child, after), follow);
}

function areDisjoint(footprints: Footprint[]): boolean {
  return footprints.reduce((sum, one) => sum + one, 0n) === union(footprints);
}

function isDeterministic(node: RegexNode, follow: Footprint): boolean {
  switch (node.kind) {
    case 'backreference':
      return false;
    case 'lookaround':
      return node.body.kind === 'sequence' && node.body.items.every(({ kind }) => kind === 'set');
    case 'choice':
      return (
        !node.branches.slice(0, -1).some(canBeEmpty) &&
        areDisjoint(node.branches.map((branch) => firstOf(branch, follow))) &&
        node.branches.every((branch) => isDeterministic(branch, follow))
      );
    case 'repeat': {
      if (node.min === 1 && node.max === 1) return node.preference !== 'shortest' && isDeterministic(node.body, follow);
      if (node.preference === 'shortest' || canBeEmpty(node.body)) return false;
      const again = firstOf(node.body, 0n);
      if (node.min < node.max && !areDisjoint([again, follow])) return false;
      return isDeterministic(node.body, node.max > 1 ? again | follow : follow);
    }
    default: {
      let after = follow;
      for (const child of childrenOf(node).toReversed()) {
        if (!isDeterministic(child, after)) return false;
        after = firstOf(child, after);
      }
      return true;
    }
  }
}

function isEndless(node: RegexNode): node is Repeat {
  return node.kind === 'repeat' && node.max === Infinity;
}

/** The length of the longest match, counting an endless loop as its minimum. */
function boundedLength(node: RegexNode): number {
  if (node.kind === 'set') return 1;
  const length = childrenOf(node).reduce((total, child) => total + boundedLength(child), 0);
  return node.kind === 'repeat' ? length * (node.max === Infinity ? node.min : node.max) : length;
}

/** The steps that every match goes through. */
function stepsOf(node: RegexNode): RegexNode[] {
  return node.kind === 'sequence' || node.kind === 'group' ? childrenOf(node).flatMap(stepsOf) : [node];
}

/** The set of a loop that opens the pattern. An attempt that fails at the start of its run fails all along it. */
function leadingRun(root: RegexNode): CharacterSet | undefined {
  const [first] = stepsOf(root);
  return first && isEndless(first) && first.body.kind === 'set' ? first.body.set : undefined;
}

/**
 * Whether each endless loop either ends a match that can no longer fail, or comes after a character that it cannot
 * read itself, so that few attempts reach any one of its runs. The leading loop is left to the guard.
 */
function rescansNothing(root: RegexNode): boolean {
  const steps = stepsOf(root);
  const barriers: Footprint[] = [];
  return steps.every((step, i) => {
    const endsMatch = steps.slice(i + 1).every(cannotFail);
    const isSafe = (loop: Repeat): boolean =>
      (loop === step && (i === 0 || endsMatch)) ||
      barriers.some((barrier) => areDisjoint([barrier, firstOf(loop.body, 0n)]));
    if (!descendantsOf(step).filter(isEndless).every(isSafe)) return false;
    if (!canBeEmpty(step)) barriers.push(firstOf(step, 0n));
    return true;
  });
}

function sourceOf(node: RegexNode): string {
  switch (node.kind) {
    case 'set':
      return setSource(node.set);
    case 'assertion':
      return node.source;
    case 'lookaround':
      return `(?${node.behind ? '<' : ''}${node.negated ? '!' : '='}${sourceOf(node.body)})`;
    case 'choice':
      return `(?:${node.branches.map(sourceOf).join('|')})`;
    case 'group':
      return `(${sourceOf(node.body)})`;
    case 'repeat': {
      const body = node.body.kind === 'sequence' ? `(?:${sourceOf(node.body)})` : sourceOf(node.body);
      return `${body}{${node.min},${node.max === Infinity ? '' : node.max}}`;
    }
    default:
      return childrenOf(node).map(sourceOf).join('');
  }
}

export function toNativeRegex({ root, groupCount }: RegexTree): NativeRegex | undefined {
  const nodes = descendantsOf(root);
  if (nodes.length > MAX_NODES || boundedLength(root) > MAX_BOUNDED_LENGTH) return undefined;
  // A group under `{0}` is not in the tree, and would upset the numbering.
  if (nodes.filter(({ kind }) => kind === 'group').length !== groupCount) return undefined;
  // Each round of a loop over more than a set takes a frame of the engine's stack.
  if (nodes.some((node) => isEndless(node) && node.body.kind !== 'set')) return undefined;
  if (!isDeterministic(root, 0n)) return undefined;
  if (isAnchored(root)) return { source: sourceOf(root), guard: '' };
  if (!rescansNothing(root)) return undefined;
  const run = stepsOf(root).slice(1).every(cannotFail) ? undefined : leadingRun(root);
  return { source: sourceOf(root), guard: run ? `(?<!${setSource(run)})` : '' };
}

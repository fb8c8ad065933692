// A deterministic automaton whose states are made as the text calls for them. It reads each character once.
import { checkCount } from '../../array/bounds.js';
import { checkDeadline } from '../../operators/loops.js';
import { widthBefore } from '../characters.js';
import { ACCEPTING_ID, buildNfa, type Constraint, type NfaState } from './nfa.js';
import { characterSet } from './sets.js';
import { type Lookaround, type RegexNode, sequence } from './tree.js';

/** Roughly the words of memory that remembered states may take before they are forgotten. */
const CACHE_LIMIT = 1 << 19;

type PositionTest = (text: string, offset: number) => boolean;

/** With a `question`, it only leads to the state for each answer. */
class DfaState {
  accepts = false;
  question: PositionTest | undefined;
  ifTrue: DfaState | undefined;
  ifFalse: DfaState | undefined;
  readonly readers: NfaState[] = [];
  readonly afterAscii: (DfaState | undefined)[] = Array.from({ length: 128 });
  afterOther: Map<number, DfaState> | undefined;
  private readonly seeds: NfaState[];
  private readonly answers: Map<PositionTest, boolean> | undefined;

  constructor(seeds: NfaState[], answers?: Map<PositionTest, boolean>) {
    this.seeds = seeds;
    this.answers = answers;
    const reached = new Set(seeds);
    for (const state of reached) {
      if (state.id === ACCEPTING_ID) this.accepts = true;
      else if (state.reads) this.readers.push(state);
      else if (!state.needs || this.isKnownToHold(state.needs)) for (const next of state.next) reached.add(next);
    }
  }

  private isKnownToHold(constraint: Constraint): boolean {
    const test = testOf(constraint);
    const answer = this.answers?.get(test);
    if (answer === undefined) this.question ??= test;
    return answer === true;
  }

  answered(answer: boolean): DfaState {
    return new DfaState(this.seeds, new Map(this.answers).set(this.question!, answer));
  }
}

export class Automaton {
  private readonly node: RegexNode;
  private readonly backward: boolean;
  private readonly known = new Map<string, DfaState>();
  private entry: NfaState | undefined;
  private start: DfaState | undefined;
  private cached = 0;

  constructor(node: RegexNode, direction: 'forward' | 'backward' = 'forward') {
    this.node = node;
    this.backward = direction === 'backward';
  }

  /** One whose matches may begin anywhere along its way. */
  static floating(node: RegexNode, direction: 'forward' | 'backward'): Automaton {
    const any: RegexNode = { kind: 'set', set: characterSet({ negated: true }) };
    const skip: RegexNode = { kind: 'repeat', body: any, min: 0, max: Infinity };
    return new Automaton(sequence(direction === 'forward' ? [skip, node] : [node, skip]), direction);
  }

  /** Where the longest match from `from` ends, going no further than `to`; or -1. */
  longest(text: string, from: number, to: number): number {
    return this.run(text, from, to, Infinity, undefined);
  }

  /** Where the shortest match that reaches `atLeast` ends, or -1. */
  shortest(text: string, from: number, to: number, atLeast = from): number {
    const end = this.run(text, from, to, atLeast, undefined);
    return end < atLeast ? -1 : end;
  }

  /** Where each match ends, nearest first. */
  ends(text: string, from: number, to: number): number[] {
    const ends: number[] = [];
    this.run(text, from, to, Infinity, ends);
    return ends;
  }

  private run(text: string, from: number, to: number, enough: number, ends: number[] | undefined): number {
    const { backward } = this;
    let state = (this.start ??= new DfaState([(this.entry ??= buildNfa(this.node, backward))]));
    let end = -1;
    for (let offset = from; ;) {
      while (state.question !== undefined) {
        if (state.question(text, offset)) state = state.ifTrue ??= this.remember(state.answered(true));
        else state = state.ifFalse ??= this.remember(state.answered(false));
      }
      if (state.accepts) {
        end = offset;
        if (ends) checkCount(ends.push(offset));
        if (offset >= enough) return end;
      }
      if ((backward ? offset <= to : offset >= to) || state.readers.length === 0) return end;
      let code = text.charCodeAt(backward ? offset - 1 : offset);
      if (code < 128) {
        state = state.afterAscii[code] ??= this.after(state, code);
      } else {
        code = text.codePointAt(backward ? offset - widthBefore(text, offset) : offset)!;
        state = state.afterOther?.get(code) ?? this.afterOther(state, code);
        if (code > 0xffff) offset += backward ? -1 : 1;
      }
      offset += backward ? -1 : 1;
    }
  }

  private afterOther(state: DfaState, code: number): DfaState {
    const next = this.after(state, code);
    (state.afterOther ??= new Map()).set(code, next);
    this.cached += 4;
    return next;
  }

  private after(state: DfaState, code: number): DfaState {
    const character = String.fromCodePoint(code);
    const reached = new Set<NfaState>();
    for (const reader of state.readers) {
      checkDeadline();
      if (reader.reads!.test(character)) reached.add(reader.next[0]);
    }
    const seeds = Array.from(reached).sort((a, b) => a.id - b.id);
    const key = seeds.map(({ id }) => id).join();
    let next = this.known.get(key);
    if (!next) this.known.set(key, (next = this.remember(new DfaState(seeds))));
    return next;
  }

  private remember(state: DfaState): DfaState {
    this.cached += state.afterAscii.length + 2 * state.readers.length;
    if (this.cached > CACHE_LIMIT) {
      this.known.clear();
      this.start = undefined;
      this.cached = 0;
    }
    return state;
  }
}

let lookaroundTests: WeakMap<Lookaround, PositionTest> | undefined;
let assertionTests: Map<string, PositionTest> | undefined;

function testOf(constraint: Constraint): PositionTest {
  if (constraint.kind === 'lookaround') {
    lookaroundTests ??= new WeakMap();
    if (!lookaroundTests.has(constraint)) lookaroundTests.set(constraint, lookaroundTest(constraint));
    return lookaroundTests.get(constraint)!;
  }
  const { source } = constraint;
  assertionTests ??= new Map();
  if (!assertionTests.has(source)) assertionTests.set(source, assertionTest(source));
  return assertionTests.get(source)!;
}

function assertionTest(source: string): PositionTest {
  if (source === '^') return (_, offset) => offset === 0;
  if (source === '$') return (text, offset) => offset === text.length;
  const assertion = new RegExp(source, 'uy');
  return (text, offset) => {
    assertion.lastIndex = offset;
    return assertion.test(text);
  };
}

/** One pass over a text answers for all of its positions, which keeps the whole search linear. */
function lookaroundTest({ body, behind, negated }: Lookaround): PositionTest {
  const automaton = Automaton.floating(body, behind ? 'forward' : 'backward');
  let latest: string | undefined;
  let holds = new Uint8Array(64);
  return (text, offset) => {
    if (text !== latest) {
      const ends = behind ? automaton.ends(text, 0, text.length) : automaton.ends(text, text.length, 0);
      if (holds.length <= text.length) holds = new Uint8Array(text.length + 1);
      else holds.fill(0, 0, text.length + 1);
      for (const end of ends) holds[end] = 1;
    }
    // Even when they are equal: a string is quick to compare only with itself.
    latest = text;
    return (holds[offset] === 1) !== negated;
  };
}

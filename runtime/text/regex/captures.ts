import { checkDeadline } from '../../operators/loops.js';
import { lowerText } from '../case.js';
import { widthBefore } from '../characters.js';
import { regexTooCostly } from '../errors.js';
import type { Automaton } from './automaton.js';
import type { Bounds, Part } from './parts.js';

/** Back references can call for a search of any degree. This many characters are some seconds' reading. */
const MAX_WORK = 4e8;
const WORK_PER_ATTEMPT = 20;

export type Span = [start: number, end: number];

/** Shares a match out among the parts of its pattern. Only a back reference can make that fail. */
export class Captures {
  /** By group number. */
  readonly spans: (Span | undefined)[] = [];
  private readonly text: string;
  private readonly ignoreCase: boolean;
  private work = 0;

  constructor(text: string, ignoreCase: boolean) {
    this.text = text;
    this.ignoreCase = ignoreCase;
  }

  /** The part's automaton must accept the text between `from` and `to`. */
  assign(part: Part, from: number, to: number): boolean {
    if (!part.refersBack) return this.assignWithin(part, from, to);
    this.work += (part.layout.kind === 'backreference' ? 0 : to - from) + WORK_PER_ATTEMPT;
    checkDeadline();
    if (this.work > MAX_WORK) throw regexTooCostly();
    if (this.assignWithin(part, from, to)) return true;
    this.forget(part);
    return false;
  }

  private forget(part: Part): void {
    for (const index of part.groups) this.spans[index] = undefined;
  }

  private accepts(part: Part, from: number, to: number): boolean {
    return part.automaton.longest(this.text, from, to) === to;
  }

  private assignWithin({ layout }: Part, from: number, to: number): boolean {
    switch (layout.kind) {
      case 'plain':
        return true;
      case 'group':
        this.spans[layout.index] = [from, to];
        return this.assign(layout.body, from, to);
      case 'sequence':
        return this.assignSequence(layout.parts, layout.rests, 0, from, to);
      case 'choice':
        return layout.branches.some((branch) => this.accepts(branch, from, to) && this.assign(branch, from, to));
      case 'loop':
        return from < to
          ? this.assignLoop(layout.body, layout, from, to)
          : this.assignEmptyLoop(layout.body, layout, to);
      case 'backreference':
        return this.repeatsGroup(layout.index, layout, from, to);
    }
  }

  private assignSequence(parts: Part[], rests: Automaton[], index: number, from: number, to: number): boolean {
    const part = parts[index];
    if (index === rests.length) return this.assign(part, from, to);
    let cuts = part.automaton.ends(this.text, from, to);
    if (cuts.length > 1) cuts = sharedOffsets(cuts, rests[index].ends(this.text, to, cuts[0]));
    if (!part.prefersShortest) cuts.reverse();
    for (const cut of cuts) {
      if (this.assign(part, from, cut) && this.assignSequence(parts, rests, index + 1, cut, to)) return true;
      this.forget(part);
      this.work += to - from;
    }
    return false;
  }

  /** A greedy body goes round once on nothing if it can, so that its groups are set. None goes round twice. */
  private assignEmptyLoop(body: Part, { min }: Bounds, at: number): boolean {
    if (min > 1) return false;
    if (min === 0 && body.prefersShortest) return true;
    return (this.accepts(body, at, at) && this.assign(body, at, at)) || min === 0;
  }

  /** A search in depth for where each round ends, which never returns to a position that has failed. */
  private assignLoop(body: Part, { min, max }: Bounds, from: number, to: number): boolean {
    const failed = new Set<number>();
    const keyOf = (offset: number, rounds: number): number =>
      offset + (to + 1) * (max === Infinity ? Math.min(rounds, min) : rounds);
    const starts = [from];
    let rejected: number | undefined;
    while (starts.length > 0) {
      const round = starts.length;
      const start = starts[round - 1];
      const end = this.nextEnd(body, start, to, rejected);
      if (end < 0) {
        failed.add(keyOf(start, round - 1));
        rejected = starts.pop();
        continue;
      }
      rejected = end;
      // A round may be empty only where the text left is too short to make up the minimum otherwise.
      const fits = end === to ? round >= min : round < max && (end > start || min - round >= to - end);
      if (!fits || failed.has(keyOf(end, round))) continue;
      if (end === to || body.refersBack) {
        this.forget(body);
        if (!this.assign(body, start, end)) continue;
        if (end === to) return true;
      }
      starts.push(end);
      rejected = undefined;
    }
    return false;
  }

  /** The end that the body likes best after `rejected`, or -1. */
  private nextEnd({ automaton, prefersShortest }: Part, start: number, to: number, rejected?: number): number {
    const { text } = this;
    if (prefersShortest) return automaton.shortest(text, start, to, rejected === undefined ? start : rejected + 1);
    if (rejected === start) return -1;
    return automaton.longest(text, start, rejected === undefined ? to : rejected - widthBefore(text, rejected));
  }

  private repeatsGroup(index: number, { min, max }: Bounds, from: number, to: number): boolean {
    const span = this.spans[index];
    if (!span) return false;
    const length = span[1] - span[0];
    if (length === 0) return from === to;
    const count = (to - from) / length;
    if (!Number.isInteger(count) || count < min || count > max) return false;
    const expected = this.text.slice(...span).repeat(count);
    const found = this.text.slice(from, to);
    return this.ignoreCase ? lowerText(expected) === lowerText(found) : expected === found;
  }
}

function sharedOffsets(ascending: number[], descending: number[]): number[] {
  let i = descending.length - 1;
  return ascending.filter((offset) => {
    while (i > 0 && descending[i] < offset) i--;
    return descending[i] === offset;
  });
}

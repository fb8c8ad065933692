/**
 * What a path is lowered to: calls of the operations in runtime/json/path, and loops over their results. The compiler
 * prints a constant path's term as JavaScript, and link.ts makes closures of the term of any other.
 */
import type * as operations from '../json/path/index.js';

export type Operation = keyof typeof operations;
export type Primitive = string | number | boolean | null;

/** A variable. */
export interface Slot {
  kind: 'slot';
  index: number;
}

export type Term =
  | Slot
  | { kind: 'constant'; value: Primitive }
  | { kind: 'call'; operation: Operation; args: Term[] }
  /** `decisive` if `left` is, and otherwise a call with `left` and `right`. */
  | { kind: 'shortCircuit'; decisive: boolean; operation: Operation; left: Term; right: Term }
  /** It uses no slot, and is evaluated once. */
  | { kind: 'kept'; term: Term }
  /** A function that evaluates the term. */
  | { kind: 'deferred'; term: Term }
  /** A function that adds `result` to the list that it is given, each time that all the stages are passed. */
  | { kind: 'fill'; stages: Stage[]; result: Term }
  /** Whether all the stages are ever passed. */
  | { kind: 'search'; stages: Stage[] };

export type Stage =
  /** `slot` is the term's value unless that is null, each element of its list, or each item that it unwraps to. */
  { kind: 'let' | 'each' | 'unwrap'; slot: Slot; term: Term } | { kind: 'when'; term: Term };

export const ROOT: Slot = { kind: 'slot', index: 0 };
export const VARIABLES: Slot = { kind: 'slot', index: 1 };
/** What `.keyvalue()` has made so far in this evaluation. */
export const MADE_OBJECTS: Slot = { kind: 'slot', index: 2 };
export const FIRST_FREE_SLOT = 3;

export function termOf(arg: Term | Primitive): Term {
  return typeof arg === 'object' && arg !== null ? arg : { kind: 'constant', value: arg };
}

export function call(operation: Operation, ...args: (Term | Primitive)[]): Term {
  return { kind: 'call', operation, args: args.map(termOf) };
}

export function kept(term: Term): Term {
  return { kind: 'kept', term };
}

export function deferred(term: Term): Term {
  return { kind: 'deferred', term };
}

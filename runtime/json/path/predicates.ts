// The tests of a path, in three-valued logic.
import type { Matcher } from '../../text/regex/matcher.js';
import { compareJsonb } from '../compare.js';
import { isContainer, JSON_NULL, jsonbKind } from '../value.js';
import { compareDatetimes } from './datetimes.js';
import { type Found, type Item, PathDatetime, pathItems, Several, type Truth } from './items.js';

export type Comparator = '==' | '!=' | '<' | '<=' | '>' | '>=';

/** Whether any pair of items passes. Lax mode is settled by the first that does, and strict by any that is unknown. */
function anyPair(left: Found, right: Found, isLax: boolean, test: (left: Item, right: Item) => Truth): Truth {
  const decisive = isLax ? true : null;
  let result: Truth = false;
  for (const one of pathItems(left)) {
    for (const other of pathItems(right)) {
      const truth = test(one, other);
      if (truth === decisive) return truth;
      if (truth !== false) result = truth;
    }
  }
  return result;
}

/** NULL for items that have no order. */
function orderOf(left: Item, right: Item, usesZone: boolean): number | null {
  if (typeof left === 'number' && typeof right === 'number') return left - right;
  if (left instanceof PathDatetime || right instanceof PathDatetime)
    return left instanceof PathDatetime && right instanceof PathDatetime
      ? compareDatetimes(left, right, usesZone)
      : null;
  return isContainer(left) || jsonbKind(left) !== jsonbKind(right) ? null : compareJsonb(left, right);
}

function compareItems(comparator: Comparator, left: Item, right: Item, usesZone: boolean): Truth {
  if (comparator === '==' && typeof left === 'string' && typeof right === 'string') return left === right;
  if ((left === JSON_NULL) !== (right === JSON_NULL)) return comparator === '!=';
  const order = orderOf(left, right, usesZone);
  if (order === null) return null;
  if (order === 0) return comparator === '==' || comparator === '<=' || comparator === '>=';
  return comparator === '!=' || comparator[0] === (order < 0 ? '<' : '>');
}

export function pathCompare(
  comparator: Comparator,
  left: Found,
  right: Found,
  isLax: boolean,
  usesZone: boolean,
): Truth {
  if (left === null || right === null) return false;
  if (left instanceof Several || right instanceof Several)
    return compareSequences(comparator, left, right, isLax, usesZone);
  return compareItems(comparator, left, right, usesZone);
}

/** Apart from `pathCompare`, which would otherwise pay for the closure on every call. */
function compareSequences(comparator: Comparator, left: Found, right: Found, isLax: boolean, usesZone: boolean): Truth {
  return anyPair(left, right, isLax, (one, other) => compareItems(comparator, one, other, usesZone));
}

function startsWith(whole: Item, prefix: Item): Truth {
  return typeof whole === 'string' && typeof prefix === 'string' ? whole.startsWith(prefix) : null;
}

export function pathStartsWith(wholes: Found, prefix: Found, isLax: boolean): Truth {
  return anyPair(wholes, prefix, isLax, startsWith);
}

export function pathLikeRegex(texts: Found, matcher: Matcher, isLax: boolean): Truth {
  return anyPair(texts, true, isLax, (text) => (typeof text === 'string' ? matcher.test(text) : null));
}

export function pathAnd(left: Truth, right: Truth): Truth {
  return left === false || right === true ? left : right;
}

export function pathOr(left: Truth, right: Truth): Truth {
  return left === true || right === false ? left : right;
}

export function pathNot(truth: Truth): Truth {
  return truth === null ? null : !truth;
}

export function pathIsUnknown(truth: Truth): boolean {
  return truth === null;
}

export function pathIsFound(found: Found): boolean {
  return found !== null;
}

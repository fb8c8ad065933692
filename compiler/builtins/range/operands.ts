// Templates for an argument that may be a range or a multirange. Positions count from 1.
import { compareCode, type SqlType } from '../../types/index.js';
import type { CallSite } from '../entry.js';

export function isMultirange(type: SqlType): boolean {
  return type.family?.multirange === type;
}

/** The least range that contains the argument. */
export function spanOf({ args }: CallSite, position: number): string {
  return isMultirange(args[position - 1]) ? `once(multirangeSpan($${position}))` : `$${position}`;
}

export function rangesOf({ args }: CallSite, position: number): string {
  return isMultirange(args[position - 1]) ? `$${position}` : `once(multirangeOfRange($${position}))`;
}

/** The function that compares the argument's bounds. */
export function orderOf({ args }: CallSite, position = 1): string {
  return `once(${compareCode(args[position - 1].family!.ordered)})`;
}

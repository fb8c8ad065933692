// What the SQL functions make of the items that a path finds.
import { SqlError } from '../../errors.js';
import { formatJsonb } from '../format.js';
import { objectOf } from '../objects.js';
import { isContainer, JSON_NULL, type Jsonb } from '../value.js';
import { datetimeText, pathJsonb } from './datetimes.js';
import { isDataError, noItem, notAScalar, notOneBoolean, severalItems } from './errors.js';
import { type Found, type Item, PathDatetime, pathItems, pathType, Several, type Truth } from './items.js';

/** The variables of a PASSING clause. Where a name is repeated, its first value counts. */
export function pathPassing(names: string[], values: Item[]): Record<string, Item> {
  return objectOf(names.reverse(), values.reverse());
}

export function pathMatch(items: readonly Item[], isSilent: boolean): Truth {
  const [first] = items;
  if (items.length === 1 && typeof first === 'boolean') return first;
  if (isSilent || (items.length === 1 && first === JSON_NULL)) return null;
  throw notOneBoolean();
}

/** JSON_VALUE's item, or NULL for JSON null. */
export function pathScalar(found: Item | Several): Item | null {
  if (typeof found !== 'object' || found instanceof PathDatetime) return found;
  if (found instanceof Several) throw severalItems();
  if (isContainer(found)) throw notAScalar(pathType(found));
  return found === JSON_NULL ? null : found;
}

/** The text from which JSON_VALUE reads its result. */
export function pathScalarText(item: Item): string {
  if (typeof item === 'string') return item;
  if (typeof item === 'boolean') return item ? 't' : 'f';
  return item instanceof PathDatetime ? datetimeText(item) : formatJsonb(item);
}

/** JSON_QUERY's value. */
export function pathWrapped(found: Item | Several, wrapper: 'none' | 'conditional' | 'unconditional'): Jsonb {
  if (!(found instanceof Several) && wrapper !== 'unconditional') return pathJsonb(found);
  if (wrapper === 'none') throw severalItems();
  return pathItems(found).map(pathJsonb);
}

/** For OMIT QUOTES. */
export function pathUnquoted(value: Jsonb): string {
  return typeof value === 'string' ? value : formatJsonb(value);
}

/** For ERROR ON EMPTY. */
export function pathRequired(found: Found): Item | Several {
  if (found === null) throw noItem();
  return found;
}

/** Throws again what ON ERROR does not cover: a fault of the path itself, and the error of ERROR ON EMPTY. */
export function pathRecover(error: unknown): void {
  if (!isDataError(error) || (error as SqlError).code === '22035') throw error;
}

/** The same for an error in converting the result, where only a limit of this implementation is not covered. */
export function pathRecoverConversion(error: unknown): void {
  if (!(error instanceof SqlError) || /^(5|0A)/.test(error.code)) throw error;
}

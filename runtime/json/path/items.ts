// What a path works on: sequences of items, which are jsonb values or dates and times.
import { Numeric } from '../../numeric/value.js';
import type { Wide } from '../../values.js';
import { isJsonbObject, JSON_NULL, type Jsonb, jsonbKind, type JsonbObject } from '../value.js';
import { isDataError } from './errors.js';

/** Lets one test tell the two classes below from a JSON object. */
abstract class BeyondJson {
  abstract readonly type: string;
}

export type DatetimeType = 'date' | 'time' | 'timetz' | 'timestamp' | 'timestamptz';

export class PathDatetime extends BeyondJson {
  /** `value` is as its SQL type holds it. `offset` is in seconds east of Greenwich, and is shown with the value. */
  constructor(
    readonly type: DatetimeType,
    readonly value: Wide,
    readonly offset = 0,
  ) {
    super();
  }
}

export class Several extends BeyondJson {
  readonly type = 'sequence';

  constructor(readonly items: readonly Item[]) {
    super();
  }
}

export type Item = Jsonb | PathDatetime;

/** A sequence. Most have one item or none, and those take no memory. */
export type Found = Item | Several | null;

/** True, false or unknown. */
export type Truth = boolean | null;

export function pathFound(items: readonly Item[]): Found {
  return items.length > 1 ? new Several(items) : (items[0] ?? null);
}

export function pathItems(found: Found): readonly Item[] {
  if (found === null) return [];
  return found instanceof Several ? found.items : [found];
}

export function isPathObject(found: Found): found is JsonbObject {
  return found !== null && isJsonbObject(found as Jsonb) && !(found instanceof BeyondJson);
}

export function isPathNumber(found: Found): found is number | Numeric {
  return typeof found === 'number' || found instanceof Numeric;
}

/** In lax mode an array stands for its elements. */
export function pathUnwrapped(found: Found): Found {
  if (Array.isArray(found)) return pathFound(found);
  return found instanceof Several ? pathFound(found.items.flat()) : found;
}

export function pathType(item: Item): string {
  if (!(item instanceof PathDatetime)) return jsonbKind(item);
  const { type } = item;
  if (type === 'date') return type;
  return type.endsWith('tz') ? `${type.slice(0, -2)} with time zone` : `${type} without time zone`;
}

export function pathTruthItem(truth: Truth): Item {
  return truth ?? JSON_NULL;
}

export function pathList<T>(...values: T[]): T[] {
  return values;
}

export function pathEvaluate<T>(deferred: () => T): T {
  return deferred();
}

/** A fault of the data makes the result unknown. */
export function pathAttempt<T>(deferred: () => T): T | null {
  try {
    return deferred();
  } catch (error) {
    if (isDataError(error)) return null;
    throw error;
  }
}

export function pathGather(fill: (items: Item[]) => void): Item[] {
  const items: Item[] = [];
  fill(items);
  return items;
}

/** The items that were found before any fault of the data. */
export function pathGatherSilently(fill: (items: Item[]) => void): Item[] {
  return pathGather((items) => pathAttempt(() => fill(items)));
}

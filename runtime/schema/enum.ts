// A value of an enum is its label.
import { malformedText, SqlError, wrongJsValue } from '../errors.js';
import type { Compare } from '../values.js';

function uncommittedLabel(type: string, label: string): SqlError {
  return new SqlError('55P04', `the label "${label}" of ${type} cannot be used until it has been committed`);
}

/** Reads both text and JavaScript values. */
export function enumReader(type: string, labels: string[], pending?: string[]): (value: unknown) => string {
  const known = new Set(labels);
  return (value) => {
    if (typeof value !== 'string') throw wrongJsValue(type, value);
    if (!known.has(value)) throw malformedText(type, value, `Its labels are: ${labels.join(', ')}.`);
    if (pending?.includes(value)) throw uncommittedLabel(type, value);
    return value;
  };
}

export function enumComparer(labels: string[]): Compare<string> {
  const ranks = new Map(labels.map((label, rank) => [label, rank]));
  return (left, right) => ranks.get(left)! - ranks.get(right)!;
}

/** A NULL limit leaves that end open. */
export function enumRange(labels: string[], first: string | null, last: string | null): string[] {
  return labels.slice(first === null ? 0 : labels.indexOf(first), last === null ? undefined : labels.indexOf(last) + 1);
}

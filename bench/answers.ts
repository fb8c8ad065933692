// Answers are compared by digest, so that a million rows need not pass between processes.

export type Row = readonly unknown[];

export interface Answer {
  rows: number;
  digest: string;
  /** The first few rows, for the message when two engines differ. */
  sample: string[];
}

const SAMPLE_ROWS = 3;
// Engines add floats in different orders, and some divide decimals as floats.
const FRACTION_DIGITS = 12;

function numberText(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(FRACTION_DIGITS)));
}

/** One spelling for a value, whether an engine gives it as a number, a bigint or a string. */
function canonical(value: unknown): string {
  if (value === null || value === undefined) return '\\N';
  if (typeof value === 'number') return numberText(value);
  if (typeof value === 'string') {
    if (!/^-?\d+\.\d+$/.test(value)) return value;
    return /\.0+$/.test(value) ? value.replace(/\.0+$/, '') : numberText(Number(value));
  }
  if (typeof value !== 'object') return String(value);
  if (value instanceof Date) return value.toISOString();
  if (Symbol.iterator in value) return `[${Array.from(value as Iterable<unknown>, canonical).join(',')}]`;
  const entries = Object.entries(value).map(([key, member]) => `${key}:${canonical(member)}`);
  return `{${entries.sort().join(',')}}`;
}

function hashText(text: string, seed: number, multiplier: number): number {
  let hash = seed;
  for (let i = 0; i < text.length; i++) {
    hash = Math.imul(hash ^ text.charCodeAt(i), multiplier);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** Sums the hashes of the rows, so their order counts only where each hash is seeded with its position. */
export function answerOf(rows: Iterable<Row>, ordered: boolean): Answer {
  const sample: string[] = [];
  let count = 0;
  let low = 0;
  let high = 0;
  for (const row of rows) {
    const text = `(${row.map(canonical).join(' | ')})`;
    const position = ordered ? count : 0;
    low = (low + hashText(text, position, 0x85ebca6b)) >>> 0;
    high = (high + hashText(text, ~position, 0xc2b2ae35)) >>> 0;
    if (count++ < SAMPLE_ROWS) sample.push(text.slice(0, 100));
  }
  return { rows: count, digest: `${high.toString(16)}-${low.toString(16)}`, sample };
}

export function sameAnswer(a: Answer, b: Answer): boolean {
  return a.rows === b.rows && a.digest === b.digest;
}

// Where the cells of one column lie in some UTF-8 bytes. Scanners find them, and the readers beside this file convert them.
import type { NullMask } from '../../columns/column.js';

export const NULL_CELL = 0;
export const BARE = 1;
/** The span is what is between the quotes. */
export const QUOTED = 2;
/** As QUOTED, but the bytes are not yet the value. */
export const ESCAPED = 3;

/** A cell is two numbers: where it starts, and its size and kind as `size << 2 | kind`. */
export interface Spans {
  bytes: Uint8Array;
  cells: Int32Array;
  /** The place in `cells` of the first cell, and the distance to the next. */
  first: number;
  stride: number;
  length: number;
}

/** A cell's size must fit beside its kind. */
export const MOST_TEXT_BYTES = 2 ** 28;

/** Scanners read a word at a time and stop at a zero, so this many zeros follow their bytes. */
export const PADDING = 8;

export function nullsOf({ cells, first, stride, length }: Spans): NullMask {
  let nulls: NullMask = null;
  for (let row = 0, at = first + 1; row < length; row++, at += stride)
    if (cells[at] === NULL_CELL) (nulls ??= new Uint8Array(length))[row] = 1;
  return nulls;
}

export function sameBytes(left: Uint8Array, from: number, right: Uint8Array, start: number, size: number): boolean {
  for (let i = 0; i < size; i++) if (left[from + i] !== right[start + i]) return false;
  return true;
}

/** Makes NULL of the cells that hold `marker`, if they are of the kind `highest` or a plainer one. */
export function markNulls({ bytes, cells, first, stride, length }: Spans, marker: Uint8Array, highest: number): void {
  for (let row = 0, at = first; row < length; row++, at += stride) {
    const tag = cells[at + 1];
    if (tag >> 2 === marker.length && (tag & 3) <= highest && sameBytes(bytes, cells[at], marker, 0, marker.length))
      cells[at + 1] = NULL_CELL;
  }
}

let decoder: InstanceType<typeof TextDecoder> | undefined;

export function utf8Text(bytes: Uint8Array): string {
  return (decoder ??= new TextDecoder('utf-8', { ignoreBOM: true })).decode(bytes);
}

export function utf8Bytes(text: string): Uint8Array {
  return new TextEncoder().encode(text);
}

/** What a scanner found at the start of its bytes. */
export interface Scan {
  /** By record, then by wanted column. */
  cells: Int32Array;
  /** Where each record begins. */
  starts: Int32Array;
  length: number;
  /** Where the last whole record ends. */
  end: number;
  lineBreaks: number;
  /** What follows is not just a record that has yet to arrive, and needs the parser. */
  isStuck: boolean;
}

/** Finds the cells of plainly written records. It stops, and never fails, at any other. */
export interface Scanner {
  /** By column, its place among the wanted ones, or -1. */
  readonly slots: ArrayLike<number>;
  readonly width: number;
  scan(bytes: Uint8Array, from: number, to: number): Scan;
}

export function spansOf(bytes: Uint8Array, { cells, length }: Scan, slot: number, width: number): Spans {
  return { bytes, cells, first: slot * 2, stride: width * 2, length };
}

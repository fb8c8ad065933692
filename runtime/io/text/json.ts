// JSON rows: one array of objects, or objects one after another. Values stay text, so no number is rounded.
import {
  CLOSE_BRACE,
  CLOSE_BRACKET,
  JsonScanner,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  startsNumber,
} from '../../json/scanner.js';
import * as errors from '../errors.js';
import type { Block, Cell, RecordParser } from './blocks.js';

const COLON = 0x3a;
const END = -1;

/** The next value as it is written, or null for JSON's null. */
function readCell(scanner: JsonScanner): Cell {
  const code = scanner.peek();
  const start = scanner.at;
  if (code === QUOTE) scanner.readString(false);
  else if (startsNumber(code)) scanner.skipNumber();
  else if (code === OPEN_BRACE || code === OPEN_BRACKET) scanner.skipValue();
  else if (scanner.readWord() === null) return null;
  return scanner.text.slice(start, scanner.at);
}

export function elementsOf(array: string): Cell[] {
  const scanner = new JsonScanner(array, false);
  const elements: Cell[] = [];
  for (let more = scanner.enter(CLOSE_BRACKET); more; more = scanner.advance(CLOSE_BRACKET))
    elements.push(readCell(scanner));
  scanner.finish();
  return elements;
}

export function membersOf(object: string): Map<string, Cell> {
  const scanner = new JsonScanner(object, false);
  const members = new Map<string, Cell>();
  for (let more = scanner.enter(CLOSE_BRACE); more; more = scanner.advance(CLOSE_BRACE))
    members.set(scanner.readKey(), readCell(scanner));
  scanner.finish();
  return members;
}

export function stringOf(cell: string): string {
  return cell.includes('\\') ? new JsonScanner(cell, true).readString() : cell.slice(1, -1);
}

/** The text up to the array that an object has under a key. */
export function textBeforeRows(text: string, key: string): string | undefined {
  const scanner = new JsonScanner(text, false);
  try {
    if (scanner.peek() !== OPEN_BRACE) return undefined;
    for (let more = scanner.enter(CLOSE_BRACE); more; more = scanner.advance(CLOSE_BRACE)) {
      if (scanner.readKey() === key) return scanner.peek() === OPEN_BRACKET ? text.slice(0, scanner.at) : undefined;
      scanner.skipValue();
    }
  } catch (error) {
    if (!errors.isSqlError(error)) throw error;
  }
  return undefined;
}

export class JsonParser implements RecordParser {
  readonly names: string[] = [];
  private readonly positions = new Map<string, number>();
  /** Each name in quotes, and by place in a record the column that was there last. Most records repeat both. */
  private readonly quoted: string[] = [];
  private readonly expected: number[] = [];
  /** Whether the next thing is a comma or the end of the outer array. */
  isAfterElement = false;
  isInArray = false;
  /** What has come after the rows, where those are a member of an object. */
  trailer?: string;

  constructor(private readonly isWrapped = false) {}

  parse(block: Block, isLast: boolean): number {
    const { text } = block;
    const scanner = new JsonScanner(text, false);
    for (let done = 0; ; done = scanner.at) {
      if (this.trailer !== undefined) return this.readTrailer(block, done, isLast);
      if (scanner.peek() === END && !(isLast && this.isInArray)) return text.length;
      const start = scanner.at;
      try {
        this.step(scanner, block);
      } catch (error) {
        if (!errors.isSqlError(error)) throw error;
        // No token spans lines, so a fault with a line break after it is not for want of more text.
        if (!isLast && !text.includes('\n', scanner.at)) {
          for (const cells of block.columns) cells?.splice(block.starts.length);
          return done;
        }
        this.fail(block, start, scanner.at, error);
      }
    }
  }

  offsetOf({ text }: Block, start: number, column: number): number {
    const scanner = new JsonScanner(text, false);
    let offset = (scanner.at = start);
    for (let more = scanner.enter(CLOSE_BRACE); more; more = scanner.advance(CLOSE_BRACE)) {
      const key = scanner.readKey();
      scanner.peek();
      if (key === this.names[column]) offset = scanner.at;
      scanner.skipValue();
    }
    return offset;
  }

  private readTrailer(block: Block, start: number, isLast: boolean): number {
    this.trailer += block.text.slice(start);
    try {
      if (isLast) membersOf(`{"":0${this.trailer}`);
    } catch (error) {
      if (!errors.isSqlError(error)) throw error;
      block.fail(start, errors.malformedJson('the file must end with the object that holds the rows'));
    }
    return block.text.length;
  }

  /** Reads a record, or a bracket of the outer array. If it fails, the parser is as it was. */
  private step(scanner: JsonScanner, block: Block): void {
    if (!this.isInArray && scanner.peek() === OPEN_BRACKET) {
      scanner.at++;
      [this.isInArray, this.isAfterElement] = [true, false];
      return;
    }
    if (
      this.isInArray &&
      (this.isAfterElement || scanner.peek() === CLOSE_BRACKET) &&
      !scanner.advance(CLOSE_BRACKET)
    ) {
      this.isInArray = false;
      if (this.isWrapped) this.trailer = '';
      return;
    }
    if (scanner.peek() !== OPEN_BRACE) {
      const start = scanner.at;
      scanner.skipValue();
      scanner.at = start;
      throw errors.notAnObject();
    }
    this.readRecord(scanner, block);
    this.isAfterElement = true;
  }

  private readRecord(scanner: JsonScanner, { starts, columns }: Block): void {
    const [start, row] = [scanner.at, starts.length];
    let place = 0;
    for (let more = scanner.enter(CLOSE_BRACE); more; more = scanner.advance(CLOSE_BRACE)) {
      const cells = (columns[this.readKey(scanner, place++)] ??= []);
      while (cells.length < row) cells.push(null);
      cells[row] = readCell(scanner);
    }
    starts.push(start);
  }

  private readKey(scanner: JsonScanner, place: number): number {
    scanner.peek();
    const { text, at } = scanner;
    if (place < this.expected.length) {
      const column = this.expected[place];
      const key = this.quoted[column];
      if (text.startsWith(key, at) && text.charCodeAt(at + key.length) === COLON) {
        scanner.at += key.length + 1;
        return column;
      }
    }
    const name = scanner.readKey();
    if (!this.positions.has(name)) {
      this.positions.set(name, this.names.push(name) - 1);
      this.quoted.push(JSON.stringify(name));
    }
    return (this.expected[place] = this.positions.get(name)!);
  }

  private fail(block: Block, start: number, at: number, error: Error & { code: string }): never {
    if (error.code !== '22P02') block.fail(at, error);
    // A line that was cut short shows only at the start of the next.
    const written = block.text.slice(start, at).trimEnd();
    const isCutShort = !this.isInArray && !written.includes('\n') && block.text.slice(start, at).endsWith('\n');
    if (isCutShort)
      block.fail(start + written.length, errors.malformedJson('the line ends in the middle of a JSON object'));
    return block.fail(at, errors.malformedJson(error.message));
  }
}

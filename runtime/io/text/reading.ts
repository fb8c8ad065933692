// One pass over a CSV or JSON file, and the chunks that it gives.
import type { Column } from '../../columns/column.js';
import type { ColumnSpec } from '../../columns/spec.js';
import type { Pieces } from '../bytes.js';
import * as errors from '../errors.js';
import { buildColumn, type Chunk, dataTypeOfSpec, findColumn, plainName, requireColumn } from '../file.js';
import { fitted } from '../fit.js';
import type { ReadOptions } from '../options.js';
import { CsvScanner, isScannable } from '../scan/csv.js';
import { JsonRowScanner } from '../scan/json.js';
import { ESCAPED, markNulls, type Scanner, utf8Bytes } from '../scan/spans.js';
import type { Cell, RecordParser } from './blocks.js';
import { csvReader, jsonReader } from './cells.js';
import type { Conventions } from './conventions.js';
import { type CsvLayout, CsvParser } from './csv.js';
import { Decoder } from './decode.js';
import { addCells } from './inference.js';
import { JsonParser, stringOf } from './json.js';
import { ByteReaders, csvSyntax, JSON_SYNTAX } from './readers.js';
import { type Records, recordsOf } from './records.js';

/** What is known of a file once it has been opened. */
export interface TextFormat {
  name: string;
  options: ReadOptions;
  /** Absent for JSON. */
  layout?: CsvLayout;
  /** The text before the first record. */
  preamble: string;
  conventions: Conventions;
  notify(message: string): void;
  /** Leaves every record to the parser, which the scanners are tested against. */
  isUnscanned?: boolean;
}

export class Reading {
  readonly parser: RecordParser;
  readonly readers: ByteReaders;
  private readonly scanner?: Scanner;
  private readonly syntax;
  private readonly wanted?: Set<string>;

  /** Only the columns whose names resemble one of `wanted` can be read. */
  constructor(
    private readonly format: TextFormat,
    wanted?: readonly string[],
  ) {
    const { layout, options, isUnscanned } = format;
    this.wanted = wanted && new Set(wanted.map(plainName));
    this.syntax = layout ? csvSyntax(layout.quote) : JSON_SYNTAX;
    this.readers = new ByteReaders(this.syntax);
    if (layout) {
      const nulls = options.nulls ?? [];
      this.parser = new CsvParser(layout, nulls);
      if (isScannable(layout) && !nulls.some((marker) => marker.includes(layout.quote)))
        this.scanner = new CsvScanner(layout, layout.names.length, this.columns());
    } else {
      const parser = (this.parser = new JsonParser(options.rowsKey !== undefined));
      this.scanner = new JsonRowScanner(parser, (name) => this.isWanted(name));
    }
    if (isUnscanned) this.scanner = undefined;
  }

  /** Those of the wanted columns that have been met. */
  columns(): number[] {
    return this.parser.names.flatMap((name, column) => (this.isWanted(name) ? [column] : []));
  }

  records(pieces: Pieces, isKept = false): AsyncGenerator<Records> {
    const { name, options, layout, preamble, notify } = this.format;
    const markers = ((layout && options.nulls) ?? []).map(utf8Bytes);
    return recordsOf(pieces, {
      file: name,
      decoder: new Decoder(options.encoding, notify),
      parser: this.parser,
      scanner: this.scanner,
      preamble,
      isKept,
      prepare: (spans) => markers.forEach((marker) => markNulls(spans, marker, ESCAPED)),
      cellsOf: this.syntax.cellsOf,
    });
  }

  placeOf(records: Records, row: number, column: number): Required<errors.Place> {
    const { block, start } = records.find(row);
    return block.placeOf(this.parser.offsetOf(block, start, column));
  }

  /** With `joinsKeys`, JSON keys that differ only in case are one column, unless the table has a column for each. */
  chunkOf(records: Records, joinsKeys = false): Chunk {
    const chunk: Chunk = {
      length: records.length,
      column: (spec, table) => this.convert(chunk, spec, records, joinsKeys ? this.otherKeys(spec, table.columns) : []),
      locate: (error, row, name) =>
        errors.inFile(error, this.placeOf(records, row, findColumn(this.parser.names, name)), `column "${name}"`),
    };
    return chunk;
  }

  private isWanted(name: string): boolean {
    return this.wanted?.has(plainName(name)) ?? true;
  }

  private otherKeys({ name }: ColumnSpec, columns: ColumnSpec[]): number[] {
    const { names } = this.parser;
    const alike = this.format.layout ? [] : names.filter((key) => plainName(key) === plainName(name));
    if (alike.length < 2) return [];
    const taken = columns.map((column) => findColumn(names, column.name));
    return alike.map((key) => names.indexOf(key)).filter((column) => !taken.includes(column));
  }

  private convert(chunk: Chunk, spec: ColumnSpec, records: Records, otherKeys: number[]): Column {
    const { conventions, layout, name } = this.format;
    const { names } = this.parser;
    const column = layout ? requireColumn(name, names, spec.name) : findColumn(names, spec.name);
    const type = dataTypeOfSpec(spec);
    const mayMisreadPoints = (type === 'numeric' || type === 'double precision') && !conventions.hasPoints(column);
    const plain =
      otherKeys.length > 0 || (layout && mayMisreadPoints) ? undefined : this.readers.read(records, column, type);
    const fitting = plain && fitted(plain, records.length, spec);
    if (fitting) return fitting;

    const cells = otherKeys.reduce((own: Cell[], other) => {
      const more = records.cells(other);
      return Array.from({ length: records.length }, (_, row) => own[row] ?? more[row] ?? null);
    }, records.cells(column));
    const learn = (): void =>
      addCells(
        conventions.profile(column),
        layout ? cells : cells.map((cell) => (cell?.[0] === '"' ? stringOf(cell) : null)),
      );
    const read = (layout ? csvReader : jsonReader)(type, {
      number: (text) => conventions.number(text, column, learn),
      date: (text) => conventions.date(text, column, learn),
    });
    return buildColumn(chunk, spec, cells, read);
  }
}

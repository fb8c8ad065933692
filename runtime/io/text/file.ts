// A CSV or JSON file: its columns' types, and its rows as chunks.
import type { Column } from '../../columns/column.js';
import type { DataField } from '../../columns/data-type.js';
import type { ColumnSpec } from '../../columns/spec.js';
import type { Pieces } from '../bytes.js';
import * as errors from '../errors.js';
import {
  buildColumn,
  type Chunk,
  type DataFile,
  dataTypeNamed,
  dataTypeOfSpec,
  findColumn,
  requireColumn,
} from '../file.js';
import { type Input, sampling } from '../input.js';
import type { ReadOptions } from '../options.js';
import { Block, blocksOf, type Cell, type RecordParser } from './blocks.js';
import { csvReader, jsonReader } from './cells.js';
import { Conventions } from './conventions.js';
import { CsvParser, type CsvLayout } from './csv.js';
import { Decoder, withEnd } from './decode.js';
import { JsonParser, stringOf } from './json.js';
import { layoutOf } from './layout.js';
import { holds, JsonProfile, type Profile } from './profile.js';
import { Survey } from './survey.js';

const LAYOUT_BYTES = 1 << 18;
/** How much of a stream that cannot be read twice is held back to infer its types from. */
const STREAM_SAMPLE_BYTES = 1 << 24;

const FULL_NAMES: Record<string, string | undefined> = {
  time: 'time without time zone',
  timestamp: 'timestamp without time zone',
  timestamptz: 'timestamp with time zone',
};

function addCells(profile: Profile, cells: Cell[] = []): void {
  for (const cell of cells) if (cell !== null) profile.add(cell);
}

export class TextFile implements DataFile {
  /** Absent for JSON. */
  private layout?: CsvLayout;
  private conventions!: Conventions;
  private readonly jsonProfiles: JsonProfile[] = [];
  private inferred?: Promise<DataField[]>;
  /** The types that were inferred from only the start of the input, which the rest must be checked against. */
  private guessed?: string[];
  private readonly notified = new Set<string>();

  private constructor(
    private readonly input: Input,
    private readonly name: string,
    private readonly options: ReadOptions,
  ) {}

  static async open(input: Input, name: string, options: ReadOptions): Promise<TextFile> {
    const file = new TextFile(input, name, options);
    const { format } = options;
    if (format !== 'json') {
      const { block, isWhole } = await file.head();
      // With nothing to go by, an empty input is NDJSON without rows.
      if (format === 'csv' || !/^\s*(\{|\[\s*([{[\]"\d]|$)|$)/.test(block.text))
        file.layout = layoutOf(block, isWhole, options, file.notify);
    }
    file.conventions = new Conventions(options, file.layout?.delimiter);
    return file;
  }

  fields(): Promise<DataField[]> {
    return (this.inferred ??= this.infer());
  }

  async *chunks(wanted?: readonly string[]): AsyncIterable<Chunk> {
    const parser = this.parser();
    if (this.layout) {
      for (const name of wanted ?? []) requireColumn(this.name, parser.names, name);
      if (!this.inferred) await this.learnConventions();
    }
    let hasRows = false;
    for await (const block of this.blocks(this.input.all(), parser)) {
      if (this.guessed) this.checkGuesses(block, parser, wanted);
      hasRows = true;
      yield this.chunkOf(block, parser);
    }
    for (const name of hasRows ? (wanted ?? []) : []) {
      if (findColumn(parser.names, name) < 0) this.notify(`no row has the key "${name}", so that column is all NULL`);
    }
  }

  private readonly notify = (message: string): void => {
    if (this.notified.has(message)) return;
    this.notified.add(message);
    this.options.onNotice?.({ severity: 'NOTICE', code: '00000', message: `${this.name}: ${message}` });
  };

  private async head(): Promise<{ block: Block; isWhole: boolean }> {
    const origin = { file: this.name, line: 1, column: 1 };
    const decoder = new Decoder(this.options.encoding, this.notify);
    let text = '';
    const fail = (before: string, error: Error): never =>
      new Block(text + before, origin).fail(text.length + before.length, error);
    const isWhole = await sampling(async () => {
      for await (const [piece, isLast] of withEnd(this.input.sample(LAYOUT_BYTES)))
        text += decoder.decode(piece, isLast, fail);
    });
    return { block: new Block(text, origin), isWhole };
  }

  private parser(): RecordParser {
    return this.layout ? new CsvParser(this.layout, this.options.nulls ?? []) : new JsonParser();
  }

  private blocks(pieces: Pieces, parser: RecordParser): AsyncGenerator<Block> {
    return blocksOf(pieces, this.name, new Decoder(this.options.encoding, this.notify), parser);
  }

  private profile(column: number): Profile {
    return this.layout ? this.conventions.profile(column) : (this.jsonProfiles[column] ??= new JsonProfile());
  }

  private async infer(): Promise<DataField[]> {
    const parser = this.parser();
    const survey = this.layout && new Survey(parser);
    const isWhole = await sampling(async () => {
      const limit = this.input.source.repeatable ? Infinity : STREAM_SAMPLE_BYTES;
      for await (const block of this.blocks(this.input.sample(limit), parser)) {
        block.columns.forEach((cells, column) => addCells(this.profile(column), cells));
        survey?.add(block, (column) => this.profile(column).type === 'text');
      }
    });
    for (const message of survey?.notices(isWhole) ?? []) this.notify(message);
    const types = parser.names.map((_, column) => {
      const type = this.profile(column).type.replace('unknown', 'text');
      // Integers that are still to come may well be larger.
      return isWhole ? type : type.replace('integer', 'bigint');
    });
    if (!isWhole) this.guessed = types;
    return parser.names.map((name, i) => ({ name, type: dataTypeNamed(FULL_NAMES[types[i]] ?? types[i]) }));
  }

  /** A declared table needs no types, but its numbers and dates may have to be told by others that come later. */
  private async learnConventions(): Promise<void> {
    const limit = this.input.source.repeatable ? Infinity : LAYOUT_BYTES;
    await sampling(async () => {
      for await (const block of this.blocks(this.input.sample(limit), this.parser())) {
        block.columns.forEach((cells, column) => addCells(this.profile(column), cells));
        if (!this.conventions.isInDoubt(block.columns)) return;
      }
    });
  }

  private checkGuesses(block: Block, parser: RecordParser, wanted: readonly string[] = parser.names): void {
    const guessed = this.guessed!;
    const fail = (error: Error, row: number, column: number): never => {
      throw this.chunkOf(block, parser).locate(error, row, parser.names[column]);
    };
    // A query that takes every column would be short of this one.
    const late =
      wanted.length < guessed.length
        ? -1
        : block.columns.findIndex((cells, i) => i >= guessed.length && cells?.some(Boolean));
    if (late >= 0) fail(errors.lateColumn(), block.columns[late]!.findIndex(Boolean), late);
    for (const column of wanted.map((name) => findColumn(parser.names, name))) {
      const [type, profile] = [guessed[column], this.profile(column)];
      if (type === 'text' || type === 'text[]' || type === 'jsonb') continue;
      block.columns[column]?.forEach((cell, row) => {
        if (cell === null) return;
        profile.add(cell);
        if (!holds(type, profile.type))
          fail(errors.lateValue(this.layout ? JSON.stringify(cell) : cell, type), row, column);
      });
    }
  }

  private chunkOf(block: Block, parser: RecordParser): Chunk {
    const chunk: Chunk = {
      length: block.starts.length,
      column: (spec) => this.convert(chunk, spec, block, parser.names),
      locate: (error, row, name) => {
        const offset = parser.offsetOf(block, block.starts[row], findColumn(parser.names, name));
        return errors.inFile(error, block.placeOf(offset), `column "${name}"`);
      },
    };
    return chunk;
  }

  private convert(chunk: Chunk, spec: ColumnSpec, block: Block, names: readonly string[]): Column {
    const { conventions, layout } = this;
    const column = layout ? requireColumn(this.name, names, spec.name) : findColumn(names, spec.name);
    const cells = block.columns[column] ?? [];
    const learn = (): void =>
      addCells(
        conventions.profile(column),
        layout ? cells : cells.map((cell) => (cell?.[0] === '"' ? stringOf(cell) : null)),
      );
    const read = (layout ? csvReader : jsonReader)(dataTypeOfSpec(spec), {
      number: (text) => conventions.number(text, column, learn),
      date: (text) => conventions.date(text, column, learn),
    });
    return buildColumn(chunk, spec, cells, read);
  }
}

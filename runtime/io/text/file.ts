// A CSV or JSON file: its columns' types, and its rows as chunks.
import type { DataField } from '../../columns/data-type.js';
import * as errors from '../errors.js';
import { type Chunk, type DataFile, findColumn, type Guess, requireColumn, WrongGuess } from '../file.js';
import { type Input, sampling } from '../input.js';
import type { ReadOptions } from '../options.js';
import { formatOfText } from './format.js';
import { fieldsOf, Inference } from './inference.js';
import { holds } from './profile.js';
import { Reading, type TextFormat } from './reading.js';
import type { Records } from './records.js';
import { Survey } from './survey.js';

const SAMPLE_BYTES = 1 << 18;
/** How much of a stream that cannot be read twice is held back to infer its types from. */
const STREAM_SAMPLE_BYTES = 1 << 24;

/** Types from the start of a file that can be read again, should they prove wrong. */
interface OpenGuess {
  types: string[];
  /** The columns that matter. Until a scan has begun, all of them do. */
  watched: string[];
  hasBegun: boolean;
}

export class TextFile implements DataFile {
  private readonly inference: Inference;
  private inferred?: Promise<DataField[]>;
  /** The types that were inferred from only the start of a stream, which the rest must be checked against. */
  private streamTypes?: string[];
  private openGuess?: OpenGuess;

  constructor(
    private readonly input: Input,
    private readonly format: TextFormat,
  ) {
    this.inference = new Inference(format.layout && format.conventions);
  }

  static async open(input: Input, name: string, options: ReadOptions): Promise<TextFile> {
    return new TextFile(input, await formatOfText(input, name, options));
  }

  fields(): Promise<DataField[]> {
    return (this.inferred ??= this.infer());
  }

  hasOnlyNulls(column: number): boolean {
    return this.inference.profile(column).type.startsWith('unknown');
  }

  async guess(watched: (name: string) => boolean): Promise<Guess | undefined> {
    if (!this.input.source.repeatable) return undefined;
    const reading = new Reading(this.format);
    if (await this.study(reading, SAMPLE_BYTES)) return undefined;
    const { names } = reading.parser;
    const types = names.map((_, column) => this.inference.typeOf(column));
    this.openGuess = { types, watched: names.filter(watched), hasBegun: false };
    this.inferred = Promise.resolve(fieldsOf(names, types));
    return { confirm: () => this.confirm() };
  }

  async *chunks(wanted?: readonly string[]): AsyncIterable<Chunk> {
    const { name: file, layout, notify } = this.format;
    const guess = this.openGuess;
    if (guess) Object.assign(guess, { watched: [...guess.watched, ...(wanted ?? [])], hasBegun: true });
    const takesAll = (wanted?.length ?? 0) >= (this.streamTypes?.length ?? Infinity);
    const reading = new Reading(this.format, guess?.watched ?? (takesAll ? undefined : wanted));
    const { names } = reading.parser;
    if (layout) {
      for (const name of wanted ?? []) requireColumn(file, names, name);
      if (!this.inferred) await this.learnConventions(reading.columns());
    }
    const survey = new Survey(reading, this.format);
    let hasRows = false;
    for await (const records of reading.records(this.input.all(), !wanted)) {
      if (this.openGuess) this.checkGuess(this.openGuess, reading, records, survey);
      if (this.streamTypes) this.checkStream(this.streamTypes, reading, records, wanted);
      hasRows = true;
      yield reading.chunkOf(records, !this.inferred || !wanted);
    }
    if (this.openGuess) this.closeGuess(survey);
    for (const name of hasRows ? (wanted ?? []) : []) {
      if (findColumn(names, name) < 0) notify(`no row has the key "${name}", so that column is all NULL`);
    }
  }

  /** Shows `inference` the start of the file, and tells whether that was all of it. */
  private study(reading: Reading, limit: number, goesOn?: (records: Records) => boolean): Promise<boolean> {
    return sampling(async () => {
      for await (const records of reading.records(this.input.sample(limit))) {
        for (const column of reading.columns()) this.inference.add(records, column, reading.readers);
        if (goesOn?.(records) === false) return;
      }
    });
  }

  private async infer(): Promise<DataField[]> {
    const reading = new Reading(this.format);
    const survey = new Survey(reading, this.format);
    const isWhole = await this.study(
      reading,
      this.input.source.repeatable ? Infinity : STREAM_SAMPLE_BYTES,
      (records) => {
        survey.add(records);
        return true;
      },
    );
    survey.report(isWhole);
    const { names } = reading.parser;
    const types = names.map((_, column) => this.inference.typeOf(column));
    if (isWhole) return fieldsOf(names, types);
    // Integers that are still to come may well be larger.
    this.streamTypes = types.map((type) => type.replace('integer', 'bigint'));
    return fieldsOf(names, this.streamTypes);
  }

  /** A declared table needs no types, but its numbers and dates may have to be told by others that come later. */
  private async learnConventions(columns: number[]): Promise<void> {
    await this.study(new Reading(this.format), this.input.source.repeatable ? Infinity : SAMPLE_BYTES, () =>
      columns.some((column) => this.inference.profile(column).isInDoubt),
    );
  }

  /** A column that is in doubt is settled by the others, which a guess does not follow. */
  private checkGuess({ types }: OpenGuess, reading: Reading, records: Records, survey: Survey): void {
    const { inference } = this;
    if (reading.parser.names.length > types.length) throw new WrongGuess();
    for (const column of reading.columns()) {
      inference.add(records, column, reading.readers);
      if (inference.typeOf(column) !== types[column] || inference.profile(column).isInDoubt) throw new WrongGuess();
    }
    survey.add(records);
  }

  private closeGuess(survey: Survey): void {
    this.openGuess = undefined;
    survey.report(true);
  }

  private async confirm(): Promise<void> {
    const guess = this.openGuess;
    if (!guess) return;
    const reading = new Reading(this.format, guess.hasBegun ? guess.watched : undefined);
    const survey = new Survey(reading, this.format);
    for await (const records of reading.records(this.input.all())) this.checkGuess(guess, reading, records, survey);
    this.closeGuess(survey);
  }

  private checkStream(types: string[], reading: Reading, records: Records, given?: readonly string[]): void {
    const { names } = reading.parser;
    const wanted = given ?? names;
    const fail = (error: Error, row: number, column: number): never => {
      throw reading.chunkOf(records).locate(error, row, names[column]);
    };
    // A query that takes every column would be short of this one.
    for (let late = types.length; wanted.length >= types.length && late < names.length; late++) {
      const row = records.cells(late).findIndex(Boolean);
      if (row >= 0) fail(errors.lateColumn(), row, late);
    }
    for (const column of wanted.map((name) => findColumn(names, name))) {
      const [type, profile] = [types[column], this.inference.profile(column)];
      if (['text', 'text[]', 'jsonb'].includes(type) || this.inference.confirms(records, column, reading.readers))
        continue;
      records.cells(column).forEach((cell, row) => {
        if (cell === null) return;
        profile.add(cell);
        if (!holds(type, profile.type))
          fail(errors.lateValue(this.format.layout ? JSON.stringify(cell) : cell, type), row, column);
      });
    }
  }
}

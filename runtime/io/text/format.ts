// Tells from the start of a text file whether it is CSV or JSON, and how it is laid out.
import * as errors from '../errors.js';
import { type Input, sampling } from '../input.js';
import type { ReadOptions } from '../options.js';
import { Block } from './blocks.js';
import { Conventions } from './conventions.js';
import { Decoder, withEnd } from './decode.js';
import { textBeforeRows } from './json.js';
import { layoutOf } from './layout.js';
import type { TextFormat } from './reading.js';

const HEAD_BYTES = 1 << 18;
const LONGEST_HEAD = 1 << 26;

async function headOf(input: Input, limit: number, decoder: Decoder, file: string): Promise<[Block, isWhole: boolean]> {
  const origin = { file, line: 1, column: 1 };
  let text = '';
  const fail = (before: string, error: Error): never =>
    new Block(text + before, origin).fail(text.length + before.length, error);
  const isWhole = await sampling(async () => {
    for await (const [piece, isLast] of withEnd(input.sample(limit))) text += decoder.decode(piece, isLast, fail);
  });
  return [new Block(text, origin), isWhole];
}

export async function formatOfText(input: Input, name: string, options: ReadOptions): Promise<TextFormat> {
  const notified = new Set<string>();
  const notify = (message: string): void => {
    if (!notified.has(message))
      options.onNotice?.({ severity: 'NOTICE', code: '00000', message: `${name}: ${message}` });
    notified.add(message);
  };
  const json = { name, options, notify, preamble: '', conventions: new Conventions(options) };
  const { format, rowsKey } = options;
  if (format === 'json' && rowsKey === undefined) return json;

  for (let limit = HEAD_BYTES; ; limit *= 4) {
    const [block, isWhole] = await headOf(input, limit, new Decoder(options.encoding, notify), name);
    const hasMore = !isWhole && limit < LONGEST_HEAD;
    // With nothing to go by, an empty input is NDJSON without rows.
    if (format === 'json' || (format !== 'csv' && /^\s*(\{|\[\s*([{[\]"\d]|$)|$)/.test(block.text))) {
      const preamble = rowsKey === undefined ? '' : textBeforeRows(block.text, rowsKey);
      if (preamble !== undefined) return { ...json, preamble };
      if (!hasMore) throw errors.noRowsKey(rowsKey!);
    } else if (!hasMore || /[\r\n][^\r\n]+[\r\n]/.test(block.text)) {
      const layout = layoutOf(block, isWhole, options, notify);
      const conventions = new Conventions(options, layout);
      return { name, options, notify, layout, preamble: block.text.slice(0, layout.preamble), conventions };
    }
  }
}

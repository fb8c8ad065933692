import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import { Database } from '../../dist/compiler/index.js';
import { readTable } from '../../dist/runtime/io/index.js';

const CSV = 'word,n\ncafé,1\n😀,2\n';
const ROWS = [
  { word: 'café', n: 1 },
  { word: '😀', n: 2 },
];

async function rowsOf(input, options) {
  const db = new Database();
  db.table('t', await readTable(input, options));
  return db.sql`TABLE t`;
}

async function* streamOf(pieces) {
  yield* pieces;
}

describe('what readTable is given', () => {
  it('needs no decoding if it is text', async () => {
    for (const encoding of ['windows-1250', 'utf-16le'])
      for (const input of [CSV, `\uFEFF${CSV}`, JSON.stringify(ROWS), streamOf(['', ...CSV])])
        expect(await rowsOf(input, { encoding })).to.eql(ROWS);
  });

  it('may split a surrogate pair', async () => {
    expect(await rowsOf(streamOf(CSV.split('')))).to.eql(ROWS);
  });

  it('may use one buffer for every piece', async () => {
    async function* reusing() {
      const buffer = Buffer.alloc(1);
      for (const byte of Buffer.from(CSV)) yield buffer.fill(byte);
    }
    expect(await rowsOf(reusing())).to.eql(ROWS);
  });

  it('may come from another realm', async () => {
    const bytes = runInNewContext('Uint8Array.from(given)', { given: Buffer.from(CSV) });
    for (const input of [bytes, bytes.buffer, streamOf([bytes])]) expect(await rowsOf(input)).to.eql(ROWS);
  });
});

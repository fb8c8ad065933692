// Files that are easily misread: the right value, or a notice of what was assumed.
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { Database } from 'setof';
import { readTable } from 'setof/io';
import { failureOf, load, resultOf } from './support.js';

const sample = (name) => readFileSync(new URL(`../cli/files/${name}`, import.meta.url));

describe('files that are easily misread', () => {
  const LONG = 'How satisfied were you with the service that you received on your last visit';
  const cases = [
    ['years of two digits', 'day\n9/30/17\n', {}, ['9/30/17'], /two-digit years/],
    ['the same, in a given order', 'day\n9/30/17\n1/20/99\n', { dateOrder: 'mdy' }, ['2017-09-30', '1999-01-20']],
    ['amounts', 'a\n$9.50\n$10.00\n', {}, ['$9.50', '$10.00'], /amounts/],
    ['shares', 'a\n9%\n10%\n', {}, ['9%', '10%'], /amounts/],
    ['a plus sign', 'a;b\n1;-3,50\n2;+12,00\n', { decimal: ',' }, ['1|-3.50', '2|12.00']],
    ['commas beside decimal commas', 'a,b\n"1,250","3,50"\n', {}, ['1,250|3,50'], /--decimal/],
    ['commas that may make a list', 'a,b\n1,"101,205"\n', {}, ['1|101205'], /thousands/],
    ['a code like an exponent', 'a\n12E3\n', {}, ['12000'], /exponent/],
    ['seven decimals of a second', 'a\n2024-03-01 09:30:00.7654321\n', {}, ['2024-03-01 09:30:00.765432'], /rounded/],
    ['an hour of one digit', 'a\n9:30:00\n', {}, ['09:30:00']],
    ['a first column without a name', ',colour\napple,red\npear,green\n', {}, ['apple|red', 'pear|green']],
    ['semicolons within quotes', 'a,b\nx,"1; 2\n3; 4"\ny,"5; 6\n7; 8"\n', {}, ['x|1; 2\n3; 4', 'y|5; 6\n7; 8']],
    [
      'a mark in the one column',
      'notes\ntea; no milk\nlate; calls\n',
      {},
      ['tea; no milk', 'late; calls'],
      /one column/,
    ],
    ['one column of decimal commas', 'price\n3,50\n4,25\n', { decimal: ',' }, ['3.50', '4.25']],
    ['backslashes before quotes', 'a,b\n1,"say \\"hi\\", \\\\"\n', { escape: '\\' }, ['1|say "hi", \\']],
    ["COPY's text format", 'a\tb\n1\tx\\ny\n', { nulls: ['\\N'] }, ['1|x\\ny'], /COPY/],
    ['long names that start alike', `${LONG} (a),${LONG} (b)\n1,2\n`, {}, ['1|2'], /column 2 is named/],
    ['a very long header', `a,${'b'.repeat(320_000)}\n1,2\n`, { declared: 'a int' }, ['1']],
    ['rows under a key', '{"data":[{"a":1}]}', {}, ['[{"a": 1}]'], /--rows-key/],
    ['the same, with the key', '{"n":[0],"data":[{"a":1},{"a":2}],"z":{"a":3}}', { rowsKey: 'data' }, ['1', '2']],
    ['keys in two cases', '{"Name":"a"}\n{"name":"b"}\n', { declared: 'name text' }, ['a', 'b']],
    ['a decimal as text', sample('decimal.parquet'), { declared: 'price text, id bigint' }, ['12.50|12']],
    ['the values of a map', sample('map-values.parquet'), {}, ['{"tea": "12.50"}|{"due": "2024-01-31"}']],
    ['the keys of a map', sample('map-keys.parquet'), {}, ['{"2024-01-31": 5}|{"{\\"x\\":1}": 1, "{\\"x\\":2}": 2}']],
    ['NaN in a map', sample('map-nan.parquet'), {}, ['{"a": "NaN"}']],
  ];
  for (const [name, input, options, rows, notice] of cases) {
    it(name, async () => {
      const result = await load(input, options);
      expect(result.rows).to.deep.equal(rows);
      expect(result.notices.join('\n')).to.match(notice ?? /^$/);
    });
  }

  it('keeps every digit of a variant', async () => {
    expect((await load(sample('variant.parquet'))).rows.join())
      .to.include('12345678901234567.89')
      .and.include('.123456');
  });

  it("reads a local time in the session's zone", async () => {
    for (const name of ['local-time.parquet', 'local-time.arrow']) {
      const db = new Database();
      db.exec("SET TIME ZONE 'Asia/Tokyo'; CREATE TABLE t (seen timestamptz)");
      db.table('t', await readTable(sample(name)));
      expect(resultOf(db).rows).to.deep.equal(['2024-01-31 23:30:00+09']);
    }
  });

  it('refuses what it would misread', async () => {
    expect((await failureOf(load(sample('big-endian.arrow')))).code).to.equal('0A000');
    expect((await failureOf(load(Buffer.from('a\nDvo\xf8\xe1k m\xecsto\n', 'latin1')))).code).to.equal('22021');
    expect((await failureOf(load('a,b\n1,"say \\"hi\\""\n'))).hint).to.include('--escape');
    expect((await failureOf(load('{"d":[{"a":1}]}\n{"d":[{"a":2}]}', { rowsKey: 'd' }))).code).to.equal('22P02');
  });

  it('gives rows or a SQL error for a damaged file', async () => {
    for (const name of ['local-time.arrow', 'local-time.parquet']) {
      const sound = sample(name);
      let failures = 0;
      for (let at = 8; at < sound.length; at += 3) {
        await load(Buffer.from(sound).fill(0xff, at, at + 1)).catch((error) => {
          expect(error.name, `${name} at ${at}: ${error.stack}`).to.equal('SqlError');
          failures++;
        });
      }
      expect(failures).to.be.above(10);
    }
  });
});

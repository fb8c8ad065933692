import { expect } from 'chai';
import { Database } from 'setof';
import { openTable, readTable, streamQuery } from 'setof/io';
import { collect, compiled, failureOf, inPieces, load, resultOf } from './support.js';

const OBJECTS = [
  { id: 1, name: 'Zoë "Z"', tags: ['a', null] },
  { tags: [], id: 22, name: null },
];
const ROWS = ['1|Zoë "Z"|{a,NULL}', '22|∅|{}'];
const LINES = OBJECTS.map((object) => JSON.stringify(object));

describe('reading JSON', () => {
  const forms = {
    'an array': JSON.stringify(OBJECTS),
    'an indented array': JSON.stringify(OBJECTS, null, 2),
    lines: `${LINES.join('\n')}\n`,
    'lines from Windows': Buffer.from(`\ufeff${LINES.join('\r\n\r\n')}`, 'utf16le'),
    'indented objects': OBJECTS.map((object) => JSON.stringify(object, null, 2)).join('\n'),
  };
  for (const [name, file] of Object.entries(forms)) {
    it(`${name}, whole or in pieces`, async () => {
      expect(await load(file)).to.deep.equal({
        columns: 'id integer, name text, tags text[]',
        rows: ROWS,
        notices: [],
      });
      const query = await compiled('CREATE TABLE t (id int, name text, tags text[]); SELECT * FROM t');
      for (const size of [1, 5])
        expect(await collect(streamQuery(query, { t: openTable(inPieces(file, size)) }))).to.deep.equal(OBJECTS);
    });
  }

  describe('infers types that lose nothing', () => {
    const cases = [
      [['1', '9007199254740993'], 'bigint', ['1', '9007199254740993']],
      [['1', '0.10', '1e30'], 'numeric', ['1', '0.10', `1${'0'.repeat(30)}`]],
      [['null', 'true'], 'boolean', ['∅', 't']],
      [['"007"', '"2024-01-31"'], 'text', ['007', '2024-01-31']],
      [['1.50', '"x"'], 'text', ['1.50', 'x']],
      [['[]', '[1]', '[9007199254740993]'], 'bigint[]', ['{}', '{1}', '{9007199254740993}']],
      [['[1]', '["x"]'], 'jsonb', ['[1]', '["x"]']],
      [['[[1],[2,3]]'], 'jsonb', ['[[1], [2, 3]]']],
      [['{"n":9007199254740993}', '"x"'], 'jsonb', ['{"n": 9007199254740993}', '"x"']],
      [['null'], 'text', ['∅']],
    ];
    for (const [values, type, rows] of cases) {
      it(`${values.join(' and ')}: ${type}`, async () => {
        expect(await load(values.map((value) => `{"v":${value}}`).join('\n'))).to.deep.include({
          columns: `v ${type}`,
          rows,
        });
      });
    }

    it('with a key that only the last row has', async () => {
      const file = `${'{"a":1}\n'.repeat(50_000)}{"b":"x"}`;
      expect((await load(file, { sql: 'SELECT * FROM t OFFSET 49999' })).rows).to.deep.equal(['1|∅', '∅|x']);
    });
  });

  it('fills a declared table, composites and all', async () => {
    const db = new Database();
    db.exec(
      'CREATE TYPE part AS (qty numeric, at date, doc json); CREATE TABLE t (id bigint, parts part[], grid int[])',
    );
    const file = '{"ID":1.0e1,"parts":[{"Qty":0.10,"at":"31/01/2024","doc":{"b":1, "a":2}}],"grid":[[1,2],[3,4]]}';
    db.table('t', await readTable(file));
    expect(resultOf(db, 'SELECT id, (parts[1]).*, grid FROM t').rows).to.deep.equal([
      '10|0.10|2024-01-31|{"b":1, "a":2}|{{1,2},{3,4}}',
    ]);
  });

  it('reads a value that spans many pieces', async () => {
    const file = `[{"s":"${'é\\n'.repeat(500_000)}"},{"s":""}]`;
    expect((await load(file, { sql: 'SELECT length(s) FROM t' })).rows).to.deep.equal(['1000000', '0']);
  });

  it('tells of a declared column that no row has', async () => {
    const notices = [];
    const query = await compiled('CREATE TABLE t (a int, b int); SELECT * FROM t');
    const t = openTable('{"a":1}', { onNotice: ({ message }) => notices.push(message) });
    expect(await collect(streamQuery(query, { t }))).to.deep.equal([{ a: 1, b: null }]);
    expect(notices).to.deep.equal(['<input>: no row has the key "b", so that column is all NULL']);
  });

  describe('reports a bad row by line and column', () => {
    const cases = [
      ['{"a":1}\n{"a":x}\n', undefined, /^f:2:6: .*expected a value/],
      ['{"a":1}\n{"a":2\n{"a":3}\n', undefined, /^f:2:7: the line ends in the middle/],
      ['{"a":1}\n{"a":', undefined, /^f:2:6: .*the text ends/],
      ['[{"a":1},]', undefined, /^f:1:10: .*expected a value/],
      ['[{"a":1}', undefined, /^f:1:9: .*the text ends/],
      ['{"a":1}\n7\n', undefined, /^f:2:1: each row must be a JSON object/],
      ['{"a":1}\n{"b":0, "a": "x"}\n', 'a int', /^f:2:14: column "a"/],
      ['{"a":1.5}', 'a int', /^f:1:6: column "a"/],
      ['{"a":"01/02/2024"}', 'a date', /^f:1:6: .*the day or the month/],
      [`[${'{"a":1},'.repeat(20_000)}{"a":true}]`, 'a int', /^f:1:160007: column "a"/],
    ];
    for (const [file, declared, message] of cases) {
      it(String(message), async () => expect((await failureOf(load(file, { declared }))).message).to.match(message));
    }
  });
});

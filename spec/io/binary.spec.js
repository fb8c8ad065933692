import { gzipSync } from 'node:zlib';
import * as flechette from '@uwdata/flechette';
import * as apache from 'apache-arrow';
import { expect } from 'chai';
import { parquetWriteBuffer } from 'hyparquet-writer';
import { Database } from 'setof';
import { decodeArrow, scanTable } from 'setof/runtime';
import { expandLz4Frame } from '../../dist/runtime/io/binary/lz4.js';
import { writeArrow } from 'setof/io';
import { compiled, failureOf, inPieces, load, resultOf } from './support.js';

const EVERY_TYPE = `
  SELECT * FROM (VALUES
    (true, 1::int2, 2, 9007199254740993, 0.5::real, 0.1::float8, 12345678901234567890.12, 'é', '\\x00ff'::bytea,
     date '0044-03-15 BC', time '24:00', timestamp '1500-01-01 00:00:00.000001', timestamptz '2024-01-31 01:02:03.456789Z',
     interval '1 mon -2 days 3.000004 s', ARRAY['a', NULL], ARRAY[date '2024-01-31']),
    (NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL),
    (false, -1::int2, -2, -3, 'NaN', '-Infinity', -0.50, '', '', '2024-02-29', '01:02:03.000004', '2024-01-31', '1969-12-31 23:59:59.5Z',
     '0', '{}', '{}')
  ) AS v`;

function tableOf(data) {
  const db = new Database();
  db.table('t', data);
  return db;
}

describe('Arrow', () => {
  let expected, bytes;
  before(async () => {
    const db = new Database();
    expected = resultOf(db, EVERY_TYPE);
    bytes = await writeArrow(db.prepare(EVERY_TYPE).columns());
  });

  it('keeps every type and value through a file, gzipped or streamed', async () => {
    for (const file of [bytes, gzipSync(bytes), inPieces(bytes, 100)])
      expect(await load(file)).to.deep.include(expected);
  });

  it('takes a table from either library, whatever its options', () => {
    const tables = [
      apache.tableFromIPC(bytes),
      flechette.tableFromIPC(bytes),
      flechette.tableFromIPC(bytes, { useDate: true, useBigInt: true }),
    ];
    for (const table of tables) expect(resultOf(tableOf(table))).to.deep.equal(expected);
  });

  it('takes a slice of several record batches', () => {
    const table = apache.tableFromIPC(bytes);
    const { rows } = expected;
    expect(resultOf(tableOf(table.concat(table).slice(1, 5))).rows).to.deep.equal([rows[1], rows[2], rows[0], rows[1]]);
  });

  it('gives a compiled query the same rows as the JIT', async () => {
    const declared = expected.columns;
    const query = await compiled(`CREATE TABLE t (${declared}); SELECT * FROM t`);
    const { rows } = new Database().query(EVERY_TYPE);
    const table = apache.tableFromIPC(bytes);
    expect(query.all({ t: flechette.tableFromIPC(bytes) })).to.deep.equal(rows);
    expect(query.all({ t: table.concat(table).slice(2, 4) })).to.deep.equal([rows[2], rows[0]]);
  });

  it('reads structs as composites, maps as jsonb and dictionaries as their values', () => {
    const { dictionary, int32, list, map, struct, uint64, utf8 } = flechette;
    const data = { s: [{ a: 1, b: ['x'] }, null], m: [[['k', 1]], []], d: ['p', null], u: [2n ** 64n - 1n, 0n] };
    const types = {
      s: struct({ a: int32(), b: list(utf8()) }),
      m: map(utf8(), int32()),
      d: dictionary(utf8()),
      u: uint64(),
    };
    const db = tableOf(flechette.tableFromArrays(data, { types, useBigInt: true }));
    expect(resultOf(db, 'SELECT (s).*, m, d, u FROM t')).to.deep.equal({
      columns: 'a integer, b text[], m jsonb, d text, u numeric',
      rows: ['1|{x}|{"k": 1}|p|18446744073709551615', '∅|∅|{}|∅|0'],
    });
  });

  it('shares the buffers of numbers, lists and dictionary codes', () => {
    const { dictionary, float64, int32, list, utf8 } = flechette;
    const types = { x: float64(), l: list(int32()), d: dictionary(utf8()) };
    const own = flechette.tableFromArrays({ x: [0.5, null], l: [[1, 2], [3]], d: ['a', 'a'] }, { types });
    const columns = Object.entries({ x: 'double precision', l: 'integer[]', d: 'text' }).map(([name, type]) => ({
      name,
      type,
      fromArrow: decodeArrow,
    }));
    for (const table of [own, apache.tableFromIPC(flechette.tableToIPC(own))]) {
      const [
        {
          columns: [x, l, d],
        },
      ] = scanTable(table, { name: 't', columns });
      const chunk = (name) => table.getChild(name).data[0];
      expect(x.values).to.equal(chunk('x').values);
      expect(l.items.values).to.equal(chunk('l').children[0].values);
      expect(d.codes).to.equal(chunk('d').values);
      expect([x.get(1), l.get(1), d.get(1)]).to.deep.equal([null, [3], 'a']);
    }
  });

  it('converts to the declared type, and names a value that does not fit', async () => {
    const query = await compiled('CREATE TABLE t (n smallint); SELECT sum(n) FROM t');
    expect(query.all({ t: apache.tableFromArrays({ n: BigInt64Array.of(1n, 2n) }) })).to.deep.equal([{ sum: 3 }]);
    expect(() => query.all({ t: apache.tableFromArrays({ n: Int32Array.of(1, 70000) }) })).to.throw(
      /row 2, column "n"/,
    );
  });

  it('writes as text what it has no type for, and refuses what it would change', async () => {
    const written = (sql) => writeArrow(new Database().prepare(sql).columns());
    expect((await load(await written(`SELECT 'NaN'::numeric AS n, '{"a":1}'::jsonb AS j`))).rows).to.deep.equal([
      'NaN|{"a":1}',
    ]);
    expect(await load(await written('SELECT 1 AS n WHERE false'))).to.deep.include({ columns: 'n integer', rows: [] });
    for (const value of [`date 'infinity'`, 'ARRAY[[1]]'])
      expect((await failureOf(written(`SELECT ${value}`))).code).to.equal('0A000');
  });

  it('takes no empty file for an empty table', async () => {
    expect((await failureOf(load('', { name: 't.arrow' }))).message).to.equal('t.arrow: the file is empty');
  });

  it('expands LZ4 blocks that copy from one another', () => {
    const stored = [3, 0, 0, 0x80, ...Buffer.from('abc')];
    const copying = [6, 0, 0, 0, 0x0f, 3, 0, 1, 0x10, 0x21];
    const frame = Uint8Array.of(0x04, 0x22, 0x4d, 0x18, 0x40, 0x40, 0xc0, ...stored, ...copying, 0, 0, 0, 0);
    expect(Buffer.from(expandLz4Frame(frame, 24)).toString()).to.equal(`${'abc'.repeat(7)}ab!`);
  });

  it('reports a file that is cut short', async () => {
    const stream = flechette.tableToIPC(flechette.tableFromIPC(bytes));
    for (const file of [bytes.slice(0, -40), stream.slice(0, -40)])
      expect((await failureOf(load(file))).message).to.match(/^f: this cannot be read as Arrow/);
  });
});

describe('Parquet', () => {
  const optional = { repetition_type: 'OPTIONAL' };
  const schema = [
    { name: 'root', num_children: 6 },
    { name: 'Id', type: 'INT64', ...optional },
    { name: 'price', type: 'INT64', converted_type: 'DECIMAL', precision: 18, scale: 2, ...optional },
    { name: 'at', type: 'INT64', converted_type: 'TIMESTAMP_MICROS', ...optional },
    { name: 'day', type: 'INT32', converted_type: 'DATE', ...optional },
    { name: 'tags', converted_type: 'LIST', num_children: 1, ...optional },
    { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
    { name: 'element', type: 'BYTE_ARRAY', converted_type: 'UTF8', ...optional },
    { name: 'point', num_children: 1, ...optional },
    { name: 'x', type: 'DOUBLE', ...optional },
  ];
  const columnData = Object.entries({
    Id: [9007199254740993n, null, 3n],
    price: [123456789012345678n, null, -50n],
    at: [1706662923456789n, null, -1n],
    day: [19753, null, 0],
    tags: [['a', null], null, []],
    point: [{ x: 0.5 }, null, { x: null }],
  }).map(([name, data]) => ({ name, data }));
  const file = parquetWriteBuffer({ columnData, schema, rowGroupSize: 2 });
  const rows = [
    '9007199254740993|1234567890123456.78|2024-01-31 01:02:03.456789+00|2024-01-31|{a,NULL}|(0.5)',
    '∅|∅|∅|∅|∅|∅',
    '3|-0.50|1969-12-31 23:59:59.999999+00|1970-01-01|{}|()',
  ];

  it('reads exact values, lists and structs, from bytes, a Blob or gzip', async () => {
    const columns = 'id bigint, price numeric, at timestamp with time zone, day date, tags text[], point t_point';
    for (const input of [file, new Blob([file]), gzipSync(file)])
      expect(await load(input)).to.deep.include({ columns, rows });
  });

  it('names the row of a value that does not fit', async () => {
    expect((await failureOf(load(file, { declared: 'id bigint NOT NULL' }))).message).to.match(
      /^f: row 2, column "id"/,
    );
  });

  it('reports a file that is cut short', async () => {
    expect((await failureOf(load(file.slice(0, 200)))).message).to.match(/^f: this cannot be read as Parquet/);
  });
});

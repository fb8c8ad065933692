import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { openTable, streamQuery } from 'setof/io';
import { collect, compiled, failureOf, inPieces, load } from './support.js';

const CLEAN = 'id,name,price,day\n1,Zoë €,1234.50,2024-01-31\n2,"Smith, J",-3.25,2024-02-01\n';
const ROWS = ['1|Zoë €|1234.50|2024-01-31', '2|Smith, J|-3.25|2024-02-01'];
const DECLARED = 'id integer, name varchar(20), price numeric(10, 2), day date';

const withDates = (first, second) => CLEAN.replace('2024-01-31', first).replace('2024-02-01', second);

describe('reading CSV', () => {
  describe('as people save it', () => {
    const variants = {
      clean: CLEAN,
      'with a byte-order mark': `\ufeff${CLEAN}`,
      'in UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
      'in big-endian UTF-16 without a mark': Buffer.from(CLEAN, 'utf16le').swap16(),
      'in Windows-1252': Buffer.from(CLEAN.replace('€', '\x80'), 'latin1'),
      gzipped: gzipSync(CLEAN),
      'with CRLF': CLEAN.replaceAll('\n', '\r\n'),
      'with CR': CLEAN.replaceAll('\n', '\r'),
      'without a last line break': CLEAN.trimEnd(),
      'with empty rows': `\n${CLEAN.replace('\n2', '\n  \n,,,\n2')}\n,,,\n`,
      'with a title': `Sales, all regions\n\n${CLEAN}`,
      'with a padded title': `Sales,,,\nExported,2024-03-01,,\n,,,\n${CLEAN}`,
      'with other headers': CLEAN.replace('id,name,price', ' ID ,Name,"PRICE "'),
      'with a separator after each row': CLEAN.replaceAll('\n', ',\n'),
      'with spaces after the separators':
        'id, name, price, day\n1, Zoë €, 1234.50, 2024-01-31\n2, "Smith, J", -3.25, 2024-02-01',
      'with tabs': 'id\tname\tprice\tday\n1\tZoë €\t1234.50\t2024-01-31\n2\tSmith, J\t-3.25\t2024-02-01\n',
      'in German': 'id;name;price;day\r\n1;Zoë €;1.234,50;31.01.2024\r\n2;Smith, J;-3,25;01.02.2024\r\n',
      'in French': 'sep=;\nid;name;price;day\n1;Zoë €;1\u202f234,50;31/01/2024\n2;Smith, J;−3,25;01/02/2024\n',
      'with thousands': CLEAN.replace('1234.50', '"1,234.50"'),
      'with the month first': withDates('1/31/2024', '2/1/2024'),
      'with slashes after the year': withDates('2024/01/31', '2024/2/1'),
      'with months by name': withDates('31-Jan-2024', '"February 1, 2024"'),
    };
    for (const [name, file] of Object.entries(variants)) {
      it(name, async () => {
        const inferred = await load(file);
        expect(inferred.columns).to.equal('id integer, name text, price numeric, day date');
        expect(inferred.rows).to.deep.equal(ROWS);
        expect((await load(file, { declared: DECLARED })).rows).to.deep.equal(ROWS);
      });
    }

    it('wherever a stream happens to be cut', async () => {
      const query = await compiled(
        `CREATE TABLE t (${DECLARED}); SELECT concat_ws('|', id, name, price, day) AS line FROM t`,
      );
      for (const file of Object.values(variants)) {
        for (const size of [1, 3, 7]) {
          const rows = await collect(streamQuery(query, { t: openTable(inPieces(file, size)) }));
          expect(rows.map(({ line }) => line)).to.deep.equal(ROWS);
        }
      }
    });
  });

  describe('infers types that lose nothing', () => {
    const cases = [
      [['1', '-2147483648'], 'integer'],
      [['1', '2147483648'], 'bigint'],
      [['9007199254740993', '-9223372036854775808'], 'bigint'],
      [['1', '9223372036854775808'], 'numeric'],
      [['0.10', '3', '12345678901234567890.123456789', 'NaN'], 'numeric'],
      [['98765', '01234'], 'text'],
      [['+4412345', '12'], 'text'],
      [['1.5', '00.5'], 'text'],
      [['2024-01-31', '2024-02-30'], 'text'],
      [['2024-01-31 10:00:00.123456'], 'timestamp without time zone'],
      [['2024-01-31 10:00:00+00'], 'timestamp with time zone'],
      [['2024-01-31 10:00:00+00', '2024-01-31 10:00:00'], 'text'],
      [['10:00:00'], 'time without time zone'],
      [['true', '1'], 'text'],
    ];
    for (const [values, type] of cases) {
      it(`${values.join(' and ')}: ${type}`, async () => {
        const { columns, rows } = await load(['v', ...values].join('\n'));
        expect([columns, rows]).to.deep.equal([`v ${type}`, values]);
      });
    }

    it('from the last row as much as the first, and says why a column is text', async () => {
      const file = `a,b\n${'1,2\n'.repeat(100_000)}1.5,n/a\n`;
      const { columns, rows, notices } = await load(file, { sql: 'SELECT * FROM t OFFSET 100000' });
      expect([columns, rows]).to.deep.equal(['a numeric, b text', ['1.5|n/a']]);
      expect(notices).to.have.length(1);
      expect(notices[0]).to.match(/"b" is read as text because of "n\/a" on line 100002; --null/);
      expect((await load(file, { nulls: ['n/a'], sql: 'SELECT * FROM t LIMIT 0' })).columns).to.equal(
        'a numeric, b integer',
      );
    });
  });

  it('tells an empty string from NULL, and keeps what is in quotes', async () => {
    const { rows } = await load('a,b,c\n,""," x ""y""\nz "\nq,5,5" disk\n');
    expect(rows).to.deep.equal(['∅|∅| x "y"\nz ', 'q|5|5" disk']);
    expect((await load('a\n""\nx\n')).rows).to.deep.equal(['', 'x']);
    expect((await load('a,b\n x ,y\n', { keepSpaces: true })).rows).to.deep.equal([' x |y']);
  });

  it('names columns that have no name, or the same one', async () => {
    expect((await load(',a,a\n0,x,y\n')).columns).to.equal('column1 integer, a text, a_2 text');
    expect((await load('1,2\n', { columns: ['x', 'y'] })).rows).to.deep.equal(['1|2']);
  });

  it('takes arrays, JSON and whole numbers as a declared table wants them', async () => {
    const file = 'First Name,n,pg,js,doc,extra\nAl,12.0,"{1,2}","[3,null]","{""a"": 1.50}",x\n';
    const { rows } = await load(file, { declared: 'doc jsonb, first_name text, n bigint, pg int[], js int[]' });
    expect(rows).to.deep.equal(['{"a": 1.50}|Al|12|{1,2}|{3,NULL}']);
  });

  it('settles a date or a number by a later row, or by another column', async () => {
    const dates = `d\n${'01/02/2024\n'.repeat(30_000)}13/02/2024\n`;
    for (const declared of [undefined, 'd date']) {
      expect((await load(dates, { declared, sql: 'SELECT min(d) FROM t' })).rows).to.deep.equal(['2024-02-01']);
    }
    expect((await load('a;b\n1.234;0,5\n')).rows).to.deep.equal(['1234|0.5']);
    expect((await load('a\tb\n1.234\tx\n')).rows).to.deep.equal(['1.234|x']);
  });

  it('says what it has assumed', async () => {
    expect((await load(`Sales\n${CLEAN}`)).notices[0]).to.match(/^f: line 2 is taken as the header/);
    expect((await load(Buffer.from('a\nZoë', 'latin1'))).notices[0]).to.match(/read as Windows-1252/);
    expect((await load('a,b\nx,1\nTotal,1\n')).notices[0]).to.match(/line 3 looks like a row of totals/);
    expect((await load('1,Al\n2,Bo\n')).notices[0]).to.match(/--columns/);
    expect((await load(CLEAN)).notices).to.deep.equal([]);
  });

  describe('stops at what is ambiguous, and names the option that settles it', () => {
    const cases = [
      ['d\n01/02/2024\n', /^f:2:1: .*the day or the month/, '--date-order', { dateOrder: 'dmy' }, '2024-02-01'],
      ['a;b\nx;1.234\n', /^f:2:3: .*decimals or thousands/, '--decimal', { decimal: ',' }, 'x|1234'],
      ['a\tb\nx\t1,234\n', /^f:2:3: .*decimals or thousands/, '--decimal', { decimal: ',' }, 'x|1.234'],
      [
        Buffer.from('a\n\xcc\xe8\xf0\n', 'latin1'),
        /^f:2:1: .*not valid UTF-8/,
        '--encoding',
        { encoding: 'windows-1251' },
        'Мир',
      ],
      ['a\tb\n"x" y\tz\n', /^f:2:5: .*after its closing quote/, '--quote', { quote: 'none' }, '"x" y|z'],
      ['1,2\n3,4\n', /^f:1:1: .*no header/, '--columns', { columns: ['a', 'b'] }, '1|2'],
    ];
    for (const [file, message, flag, options, row] of cases) {
      it(`${flag} for ${JSON.stringify(String(file))}`, async () => {
        const error = await failureOf(load(file));
        expect(error.message).to.match(message);
        expect(error.hint).to.include(flag);
        expect((await load(file, options)).rows[0]).to.equal(row);
      });
    }
  });

  describe('reports a bad row by line and column', () => {
    const cases = [
      ['a,b\n1,2\n3\n4,5\n', undefined, '22P04', /^f:3:2: this row has 1 field/],
      ['a,b\n1,2\n3,4,5\n', undefined, '22P04', /^f:3:5: this row has 3 fields/],
      ['a,b\n1,2,3,4,5\n1,2,3,4,5\n', undefined, '22P04', /^f:2:5: this row has 5 fields/],
      ['a,b\n1,"2\n3,4\n', undefined, '22P04', /^f:2:3: this quote is never closed/],
      ['a,b\r\n"x\r\ny",1\r\n😀,z\r\n', 'a text, b int', '22P02', /^f:4:3: column "b"/],
      [`a\n${'1\n'.repeat(100_000)}1.5\n`, 'a int', '22P02', /^f:100002:1: column "a"/],
      ['a,b\n1,\n', 'a int, b int NOT NULL', '23502', /^f:2:3: column "b"/],
      ['a\n13/01/2024\n01/13/2024\n', 'a date', '22008', /^f:3:1: .*day comes first/],
      ['a\n45322\n', 'a date', '22007', /spreadsheet/],
      ['a\n"12,5"\n', 'a numeric', '22P02', /decimal mark is "\."/],
      ['a,b\n1,2\n', 'c int', '42703', /^f: there is no column "c"/],
      ['a\nx\0\n', undefined, '22021', /^f:2:2: .*NUL/],
      [Buffer.concat([Buffer.from('a\né\n'), Buffer.from('é\n', 'latin1')]), undefined, '22021', /^f:3:1: /],
      [gzipSync(CLEAN).subarray(0, 40), undefined, '22P04', /gzip/],
      ['PK\x03\x04', undefined, '0A000', /xlsx/],
    ];
    for (const [file, declared, code, message] of cases) {
      it(String(message), async () => {
        const error = await failureOf(load(file, { declared }));
        expect(error.message).to.match(message);
        expect(error.code).to.equal(code);
      });
    }
  });
});

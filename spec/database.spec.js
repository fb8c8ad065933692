import { expect } from 'chai';
import { compile, Database } from 'setof';
import { failure } from './support/failure.js';

describe('Database', () => {
  let db;
  beforeEach(() => {
    db = new Database();
    db.exec(`CREATE TABLE t (id int PRIMARY KEY, tags text[]); INSERT INTO t VALUES (1, '{a,b}'), (2, NULL);`);
  });

  describe('results', () => {
    it('come as objects, arrays or text', () => {
      const sql = 'SELECT id, tags FROM t';
      expect(db.query(sql)).to.deep.equal({
        rows: [
          { id: 1, tags: ['a', 'b'] },
          { id: 2, tags: null },
        ],
        fields: [
          { name: 'id', type: 'integer' },
          { name: 'tags', type: 'text[]' },
        ],
        rowCount: 2,
        command: 'SELECT',
      });
      expect(db.query(sql, [], { rowMode: 'array' }).rows[0]).to.deep.equal([1, ['a', 'b']]);
      expect(db.query(sql, [], { rowMode: 'text' }).rows).to.deep.equal([
        ['1', '{a,b}'],
        ['2', null],
      ]);
    });

    it('keep every digit', () => {
      const [row] =
        db.sql`SELECT 9007199254740991 AS safe, 9007199254740991 + 2 AS beyond, 0.10 AS exact, 0 * -1 AS zero`;
      expect(row).to.deep.equal({ safe: 9007199254740991, beyond: 9007199254740993n, exact: '0.10', zero: 0 });
    });

    it('follow the types option, inside arrays and records too', () => {
      const typed = new Database({ types: { bigint: 'bigint', numeric: 'number', date: (text) => text.split('-') } });
      expect(typed.sql`SELECT ARRAY[1::bigint] AS a, ROW(1.5, 2) AS r, date '2024-02-03' AS d`).to.deep.equal([
        { a: [1n], r: { f1: 1.5, f2: 2 }, d: ['2024', '02', '03'] },
      ]);
      expect(failure(() => new Database({ types: { bigint: 'long' } })).code).to.equal('22023');
    });

    it('refuse to make a bigint of a fraction', () => {
      const typed = new Database({ types: { numeric: 'bigint' } });
      expect(typed.sql`SELECT -2.00 AS n`).to.deep.equal([{ n: -2n }]);
      expect(failure(() => typed.sql`SELECT 1.5`).code).to.equal('22P02');
    });

    it('share no bytes with a table, a constant or the data that was given', () => {
      const bytes = Uint8Array.of(1);
      db.table('blobs', [{ bytes }]);
      bytes[0] = 9;
      const query = db.prepare(`SELECT bytes, ARRAY[bytes] AS list, '\\x02'::bytea AS constant FROM blobs`);
      const [first] = query.all();
      first.bytes[0] = first.list[0][0] = first.constant[0] = 9;
      expect(query.all()).to.deep.equal([
        { bytes: Uint8Array.of(1), list: [Uint8Array.of(1)], constant: Uint8Array.of(2) },
      ]);
    });

    it('treat __proto__ and constructor as names', () => {
      db.table('constructor', [JSON.parse('{"__proto__": 1, "constructor": 2}'), {}]);
      const rows = db.sql`SELECT * FROM "constructor"`;
      expect(rows.map(Object.entries)).to.deep.equal([
        [
          ['__proto__', 1],
          ['constructor', 2],
        ],
        [
          ['__proto__', null],
          ['constructor', null],
        ],
      ]);
    });

    it('never let a name or a literal become code', () => {
      const hostile = '\n*/ throw 1; // `${x}` $1 \u2028';
      db.exec(`CREATE TABLE "${hostile}" AS SELECT '${hostile}' AS "${hostile}"`);
      expect(db.query(`SELECT * FROM "${hostile}" WHERE "${hostile}" = '${hostile}'`).rows).to.deep.equal([
        { [hostile]: hostile },
      ]);
      expect(db.sql`SELECT 1 AS "class", 2 AS "scanTable", 3 AS "Math", 4 AS "tables" FROM t LIMIT 1`).to.have.length(
        1,
      );
    });
  });

  describe('parameters', () => {
    it('are positional or named, and take the type of their place', () => {
      expect(db.query('SELECT id FROM t WHERE $1 = ANY (tags) AND id < $2', ['b', 5]).rows).to.deep.equal([{ id: 1 }]);
      expect(db.query('SELECT id FROM t WHERE id = ANY (@ids)', { ids: [2, 3] }).rows).to.deep.equal([{ id: 2 }]);
      expect(db.sql`SELECT ${"'; DROP TABLE t; --"} AS text, ${null}::int AS nothing`).to.deep.equal([
        { text: "'; DROP TABLE t; --", nothing: null },
      ]);
    });

    it('are checked', () => {
      expect(failure(() => db.query('SELECT $1::int, $2::int', [1]))).to.include({ code: '42P02' });
      expect(failure(() => db.query('SELECT @n::int', { n: 1.5 })).message).to.contain('@n');
      expect(failure(() => db.query('SELECT $1, @n', [1])).code).to.equal('42601');
      expect(failure(() => db.sql`SELECT ${1}`).hint).to.contain('cast');
    });

    it('are not lost inside quotes', () => {
      expect(failure(() => db.sql`SELECT 'cat' LIKE '%${'a'}%'`).code).to.equal('08P01');
      expect(db.sql`SELECT 'cat' LIKE '%' || ${'a'} || '%' AS found`).to.deep.equal([{ found: true }]);
    });
  });

  describe('prepared queries', () => {
    it('iterate lazily', () => {
      const rows = db.prepare('SELECT i FROM generate_series(1, 1000000000000) i WHERE i % 2 = 0').iterate();
      expect([rows.next().value, rows.next().value]).to.deep.equal([{ i: 2 }, { i: 4 }]);
      rows.return();
    });

    it('iterate over the rows as they were when asked', () => {
      const rows = db.prepare('SELECT id FROM t').iterate();
      db.exec('INSERT INTO t VALUES (3)');
      expect([...rows]).to.have.length(2);
    });

    it('give a Table that another table can be set from', () => {
      const table = db.prepare('SELECT id * 2 AS twice, tags FROM t').columns();
      expect([table.length, table.at(1)]).to.deep.equal([2, { twice: 4, tags: null }]);
      db.table('copy', table);
      expect(db.sql`SELECT * FROM copy`).to.deep.equal([...table]);
    });

    it('follow changes to the catalog', () => {
      const query = db.prepare('SELECT * FROM t');
      db.exec('DROP TABLE t; CREATE TABLE t AS SELECT true AS other');
      expect(query.all()).to.deep.equal([{ other: true }]);
    });

    it('touch only the elements that an ordinal allows', () => {
      const query = db.prepare(
        'SELECT i FROM generate_series(0, 1000000000000000, 5) WITH ORDINALITY g(i, n) WHERE n = $1',
      );
      expect(query.all([100000000000001])).to.deep.equal([{ i: 500000000000000 }]);
    });
  });

  describe('table()', () => {
    it('infers types that lose nothing', () => {
      db.table('u', [
        { a: 1, b: 1, c: 1, d: ['x'], e: null },
        { a: 2, b: 2 ** 40, c: 0.5, e: { k: 1 }, f: new Date(0), g: 1n << 70n },
      ]);
      const types = db.query('SELECT * FROM u').fields.map(({ type }) => type);
      expect(types).to.deep.equal([
        'integer',
        'bigint',
        'double precision',
        'text[]',
        'jsonb',
        'timestamp with time zone',
        'numeric',
      ]);
    });

    it('takes iterables and objects of columns, and copies them', () => {
      const ids = Int32Array.of(5, 6);
      db.table('t', { id: ids, tags: [['x'], undefined] });
      ids[0] = 0;
      db.table('u', new Set([{ n: '7' }]).values(), 'n bigint');
      expect(db.sql`SELECT id + n AS sum FROM t, u`).to.deep.equal([{ sum: 12 }, { sum: 13 }]);
    });

    it('keeps the inferred types of which new data says nothing', () => {
      db.table('u', [{ n: 1, list: [1] }]);
      db.table('u', [{ n: null, list: [] }]);
      expect(db.sql`SELECT n + 1 AS n, list || 1 AS list FROM u`).to.deep.equal([{ n: null, list: [1] }]);
      db.table('u', []);
      expect(db.sql`SELECT sum(n) FROM u`).to.deep.equal([{ sum: null }]);
    });

    it('lets SQL name a column whose name is over 63 bytes', () => {
      const question = 'How satisfied were you with the speed of your delivery, from one to five?';
      db.table('survey', [{ [question]: 4 }]);
      expect(db.query(`SELECT "${question}" AS score FROM survey`).rows).to.deep.equal([{ score: 4 }]);
    });

    it('refuses a list that holds itself, and a DataView', () => {
      const list = [];
      list.push(list);
      expect(failure(() => db.table('u', [{ list }])).code).to.equal('54001');
      expect(failure(() => db.table('u', [{ view: new DataView(new ArrayBuffer(1)) }])).code).to.equal('42804');
    });

    it('names the table, row and column of a misfit, and keeps the old rows', () => {
      expect(failure(() => db.table('t', [{ id: 1 }, { id: 'two' }])).message).to.contain(
        'table "t", row 2, column "id"',
      );
      expect(failure(() => db.table('t', [{ id: 1 }, { id: 1 }])).code).to.equal('23505');
      expect(failure(() => db.table('t', [{}])).code).to.equal('23502');
      expect(failure(() => db.table('t', { id: [1, 2], tags: [null] })).code).to.equal('22000');
      expect(failure(() => db.table('v', [{ x: 1 }, { x: 'a' }])).message).to.contain('row 2');
      expect(db.sql`SELECT count(*) FROM t`).to.deep.equal([{ count: 2 }]);
    });
  });

  describe('COPY', () => {
    it('reads text and CSV', () => {
      db.exec(
        'CREATE TABLE c (a text, b int DEFAULT 7);\nCOPY c FROM stdin;\nx\\ty\\303\\251\t1\n\\N\t\\N\n\\.\nCOPY c (a) FROM stdin (FORMAT csv, HEADER);\na\n"p,""q""\nr"\n""\n\\.\n',
      );
      expect(db.query('SELECT * FROM c', [], { rowMode: 'array' }).rows).to.deep.equal([
        ['x\tyé', 1],
        [null, null],
        ['p,"q"\nr', 7],
        ['', 7],
      ]);
    });

    it('loads nothing if a row is bad, and points at it', () => {
      const script = 'COPY t (id) FROM stdin;\n7\neight\n\\.\n';
      expect(failure(() => db.exec(script))).to.include({ code: '22P02', position: script.indexOf('eight') + 1 });
      expect(failure(() => db.exec('COPY t FROM stdin;\n7\n\\.\n')).code).to.equal('22P04');
      expect(db.sql`SELECT count(*) FROM t`).to.deep.equal([{ count: 2 }]);
    });
  });

  it('loads a pg_dump without keeping its search path or minding its indexes', () => {
    db.exec(`--\n-- PostgreSQL database dump\n--
      SELECT pg_catalog.set_config('search_path', '', false);
      CREATE TABLE public.dumped AS SELECT 1 AS n;
      CREATE INDEX by_bucket ON public.dumped USING gin (public.bucket(n));`);
    expect(db.sql`SELECT * FROM dumped`).to.deep.equal([{ n: 1 }]);
  });

  describe('errors', () => {
    it('give a position in characters, and the nearest name', () => {
      const error = failure(() => db.query("SELECT '😀', tagz FROM t"));
      expect(error).to.include({ code: '42703', position: 13 });
      expect(error.hint).to.contain('"tags"');
    });

    it('stop a statement that runs out of time, at no cost otherwise', () => {
      const endless = 'WITH RECURSIVE r(n) AS (SELECT 1 UNION ALL SELECT n FROM r) SELECT count(*) FROM r';
      const limited = new Database({ timeoutMs: 20 });
      expect(failure(() => limited.query(endless)).code).to.equal('57014');
      expect(limited.sql`SELECT 1 AS one`).to.deep.equal([{ one: 1 }]);
      expect(db.prepare(endless).source).not.to.contain('checkDeadline');
    });

    for (const [work, sql] of Object.entries({
      'a pattern that reads the rest of the text at each match': "SELECT regexp_count(repeat('a', 400000), 'a.*b|a')",
      'a long LIKE pattern': "SELECT repeat('a', 400000) LIKE '%' || repeat('a_', 20000) || 'b%'",
      'costly rows': "SELECT max(md5(repeat('x', 1000000) || i)) FROM generate_series(1, 1000000) i",
      'a handler that catches the timeout':
        'DO $$ BEGIN LOOP BEGIN LOOP END LOOP; EXCEPTION WHEN query_canceled THEN NULL; END; END LOOP; END $$',
    })) {
      it(`stop ${work}`, () => {
        expect(failure(() => new Database({ timeoutMs: 100 }).query(sql)).code).to.equal('57014');
      });
    }

    it('stop a statement that would hold too much, and keep the database as it was', () => {
      const limited = new Database({ memoryLimitMb: 1 });
      limited.exec('CREATE TABLE kept (n int); INSERT INTO kept VALUES (1)');
      const many = 'generate_series(1, 100000000) i';
      for (const sql of [
        `SELECT i FROM ${many}`,
        `SELECT count(*) FROM (SELECT i FROM ${many} ORDER BY i % 7 OFFSET 1) s`,
        `SELECT count(DISTINCT i) FROM ${many}`,
        `SELECT max(n) FROM (SELECT count(*) AS n FROM ${many} GROUP BY i / 2) s`,
        `SELECT length(string_agg(repeat('x', 100000), '')) FROM generate_series(1, 20)`,
        `SELECT cardinality(ARRAY(SELECT i FROM ${many}))`,
        `SELECT (SELECT percentile_disc(0.5) WITHIN GROUP (ORDER BY i + n) FROM ${many}) FROM kept`,
        `INSERT INTO kept SELECT i FROM ${many}`,
      ]) {
        expect(failure(() => limited.query(sql)).code, sql).to.equal('53200');
      }
      expect(limited.sql`SELECT n FROM kept`).to.deep.equal([{ n: 1 }]);
    });

    it('do not count memory that has been let go', () => {
      const limited = new Database({ memoryLimitMb: 1 });
      let streamed = 0;
      for (const { i } of limited.prepare('SELECT i FROM generate_series(1, 200000) i').iterate()) streamed = i;
      expect(streamed).to.equal(200000);
      const [counts] = limited.sql`
        WITH RECURSIVE r(n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM r WHERE n < 200000)
        SELECT max(n) AS deepest, sum((SELECT count(DISTINCT i) FROM generate_series(n, n + 1) i))::int AS pairs FROM r`;
      expect(counts).to.deep.equal({ deepest: 200000, pairs: 400000 });
    });

    it('refuse arguments of the wrong kind', () => {
      const mistakes = [
        () => db.table([{ id: 1 }]),
        () => db.table('u', [{ id: 1 }], { id: 'int' }),
        () => db.sql('SELECT 1'),
        () => new Database({ timeoutMs: '5' }),
        () => new Database({ memoryLimitMb: 0 }),
        () => compile(Buffer.from('SELECT 1')),
        () => compile('SELECT 1', { schema: Buffer.from('') }),
      ];
      for (const mistake of mistakes) expect(failure(mistake).code).to.equal('22023');
    });

    it('refuse a rule that does not exist', () => {
      expect(failure(() => new Database({ disabledRules: ['nonsense'] })).code).to.equal('22023');
    });
  });
});

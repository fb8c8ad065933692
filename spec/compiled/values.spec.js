import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import { compile, Database, sql } from '../../dist/compiler/index.js';
import { Project } from '../support/project.js';

describe('values from JavaScript', () => {
  let project;
  let db;
  let notices;
  afterEach(() => project.remove());
  beforeEach(() => {
    project = new Project();
    notices = [];
    db = new Database({ onNotice: (notice) => notices.push(notice) });
  });

  function load(text, options) {
    project.write({ 'a.js': compile(text, options).js });
    return project.load('a.js');
  }

  it('are refused where every column would be NULL', async () => {
    const { default: query } = await load('CREATE TABLE t (userId int); TABLE t');
    for (const read of [(t) => db.table('t', t, 'userId integer'), (t) => query.all({ t })]) {
      expect(() => read([{}, { userId: 1 }])).to.throw('has no column "userid", but "userId"');
      expect(() => read([{ userid: 1 }, new Map([['userid', 1]])])).to.throw('Map as row 2');
      expect(() => read([Promise.resolve({ userid: 1 })])).to.throw('Promise as row 1');
      read([{ userid: null, userId: 1 }, { other: 1 }]);
    }
  });

  it('may fill one of two columns that differ in letter case', async () => {
    const { default: query } = await load('CREATE TABLE t (a int, "A" int); SELECT a FROM t');
    expect(query.all({ t: [{ A: 1 }] })).to.eql([{ a: null }]);
    db.table('t', [{ A: 1 }], 'a int, "A" int');
    expect(db.sql`TABLE t`).to.eql([{ a: null, A: 1 }]);
  });

  it('may come from another realm', () => {
    const row = '({ at: new Date(0), bytes: new Uint8Array([1]), list: [new Uint8Array([2])], set: new Set([3]) })';
    db.table('t', [runInNewContext(row)]);
    expect(db.sql`TABLE t`).to.eql([{ at: new Date(0), bytes: Uint8Array.of(1), list: [Uint8Array.of(2)], set: [3] }]);
    expect(db.sql`SELECT length(${runInNewContext('new ArrayBuffer(2)')}::bytea)`).to.eql([{ length: 2 }]);
  });

  it('get a notice for a string that spells a JSON document', async () => {
    const text = "SELECT $1::jsonb ->> 'a' AS a";
    for (const value of ['{"a": 1}', '{not json', 'word']) expect(db.query(text, [value]).rows).to.eql([{ a: null }]);
    (await load(text)).default.all({}, ['[1]'], { onNotice: (notice) => notices.push(notice) });
    expect(notices.map(({ hint }) => hint.includes('$1::text::jsonb'))).to.eql([true, true]);
    expect(db.sql`SELECT ${'{"a": 1}'}::text::jsonb ->> 'a' AS a`).to.eql([{ a: '1' }]);
  });

  it('take a Set as an array, and hint at ANY for a list after IN', () => {
    expect(db.sql`SELECT 2 = ANY(${new Set([1, 2])}) AS found`).to.eql([{ found: true }]);
    for (const run of [() => db.sql`SELECT 2 IN (${[1, 2]})`, () => db.sql`SELECT 'a'::text IN (${new Set('a')})`])
      expect(run).to.throw().with.property('hint').that.includes('= ANY($1)');
  });

  it('may be left out for sqlc.narg, but not for sqlc.arg', async () => {
    const text = "SELECT sqlc.narg(minQty)::int AS a, sqlc.arg('b')::int AS b, @b + 1 AS c";
    const { default: query } = await load(text);
    for (const run of [(given) => db.query(text, given).rows, (given) => query.all({}, given)]) {
      expect(run({ b: 1 })).to.eql([{ a: null, b: 1, c: 2 }]);
      expect(run({ minQty: 5, b: 1 })).to.eql([{ a: 5, b: 1, c: 2 }]);
      expect(() => run({})).to.throw('@b');
    }
    expect(db.query('SELECT sqlc.narg(a) AS a').rows).to.eql([{ a: null }]);
    expect(() => db.query('SELECT sqlc.narg(a)', [1])).to.throw('@a');
    expect(() => db.query('SELECT sqlc.arg(1)')).to.throw('only the name');
  });

  it("come out of a module as `types` chooses, as the JIT's do", async () => {
    const types = { numeric: 'number', int8: 'bigint', timestamptz: 'string' };
    const query = "SELECT 1.5 AS n, ARRAY[count(*), NULL] AS list, ROW(2.5) AS r, '2000-01-01Z'::timestamptz AS at";
    const module = await load(`CREATE FUNCTION half(n int) RETURNS numeric RETURN n / 2.0; ${query}`, { types });
    const rows = [{ n: 1.5, list: [1n, null], r: { f1: 2.5 }, at: '2000-01-01 00:00:00+00' }];
    expect(module.default.all()).to.eql(rows);
    expect(new Database({ types }).query(query).rows).to.eql(rows);
    expect(module.half(1)).to.equal(0.5);
    expect(() => compile(query, { types: { numeric: Number } })).to.throw('types.numeric');
  });

  it('get a warning for a choice that names no type', () => {
    const types = { numric: 'number', decimal: 'number', int8: 'bigint', 'double precision': 'string', mood: 'string' };
    compile("CREATE TYPE mood AS ENUM ('calm'); SELECT 1", { types, onNotice: (notice) => notices.push(notice) });
    expect(notices.map(({ message }) => message.split(': ')[1])).to.eql(['there is no such type', 'call it "numeric"']);
  });

  it('stay data in fragments and identifiers', () => {
    const name = `a" '; --\\ $$`;
    db.table(
      't',
      [1, 2, 3].map((n) => ({ [name]: n })),
    );
    const column = sql.identifier('t', name);
    const where = sql.join([sql`${column} IN (${sql.join([1, 2, 3])})`, sql`${column} > ${1} -- so`], sql`AND`);
    const rows = db.sql`SELECT ${column} + ${10} AS n FROM t WHERE ${where} ORDER BY ${column} ${sql`DESC`} ${sql``}`;
    expect(rows).to.eql([{ n: 13 }, { n: 12 }]);
    expect(db.sql`SELECT '${sql.identifier("' AS a, '")}' AS b`[0]).to.have.all.keys('b');
    expect(db.sql`SELECT ${{ parts: ['1'], values: [] }}::jsonb AS doc`).to.eql([
      { doc: { parts: ['1'], values: [] } },
    ]);
    expect(() => sql.join([1, 2], ' OR ')).to.throw('separator');
  });
});

// How ranges, addresses, extensions' types and carried types meet JavaScript, files and compiled modules.
import { expect } from 'chai';
import { build } from 'esbuild';
import { compile, Database } from 'setof';
import { failure } from './support/failure.js';
import { importCompiled } from './support/modules.js';
import { Project, ROOT } from './support/project.js';

const SCHEMA = `
  CREATE EXTENSION hstore;
  CREATE EXTENSION citext;
  CREATE TYPE words AS RANGE (subtype = text);
  CREATE TABLE t (
    span int4range, days datemultirange, shelf words, flags bit(3), host inet, net cidr, card macaddr, id oid,
    opens timetz, tags hstore, history hstore[], nick citext, price money
  );`;

const ROW = {
  span: '[1,4)',
  days: '{[2020-01-01,)}',
  shelf: '[a,"b c")',
  flags: '101',
  host: '::1',
  net: '10.0.0.0/8',
  card: '01:02:03:04:05:06',
  id: 4_000_000_000,
  opens: '10:00:00+02',
  tags: { a: 'b=>c', ['__proto__']: null },
  history: [{}, null],
  nick: 'Wren',
  price: '$1.00',
};

function database(script, options) {
  const db = new Database(options);
  db.exec(script);
  return db;
}

describe('values of the less common types', () => {
  it('pass through a compiled module', async () => {
    const { default: query } = await importCompiled('SELECT * FROM t', { schema: SCHEMA });
    expect(query.all({ t: [ROW] })).to.deep.equal([ROW]);
    const [loose] = query.all({ t: [{ span: '(0,3]', net: '10', tags: new Map([['k', 'v']]), history: ['k=>v'] }] });
    expect(loose).to.deep.include({ span: '[1,4)', net: '10.0.0.0/8', tags: { k: 'v' }, history: [{ k: 'v' }] });
  });

  it('are checked as they come in', async () => {
    const { default: query } = await importCompiled('SELECT * FROM t', { schema: SCHEMA });
    const codeFor = (row) => failure(() => query.all({ t: [row] })).code;
    expect([{ span: [1, 2] }, { tags: ['a'] }, { id: 0.5 }].map(codeFor)).to.deep.equal(['42804', '42804', '42804']);
    expect([{ span: '[1' }, { flags: '1' }, { tags: 'a' }].map(codeFor)).to.deep.equal(['22P02', '22026', '42601']);
  });

  it('are declared', () => {
    const { dts } = compile('SELECT span, id, tags FROM t', { schema: SCHEMA });
    expect(dts).to.include('span: string | null;').and.include('id: number | null;');
    expect(dts).to.include('tags: Record<string, string | null> | null;');
  });

  for (const format of ['csv', 'ndjson', 'arrow']) {
    it(`survive a file of ${format}`, () => {
      const project = new Project();
      project.write({ 'schema.sql': SCHEMA, 'first.ndjson': JSON.stringify(ROW) });
      const copy = (from, ...to) =>
        project.setof('run', '--schema', 'schema.sql', '--table', `t=${from}`, '-c', 'SELECT * FROM t', ...to);
      copy('first.ndjson', '-o', `second.${format}`);
      const { stdout } = copy(`second.${format}`, '--format', 'ndjson');
      expect(JSON.parse(stdout)).to.deep.equal({ ...ROW, id: String(ROW.id) });
    });
  }
});

describe('what is not built', () => {
  const codeIn = (db) => (sql) => failure(() => db.prepare(sql).all()).code;

  it('refuses to compute with a carried value', () => {
    const uses = ['price + price', 'sum(price)', 'price::numeric', 'DISTINCT price', "price = '1'"];
    expect(uses.map((use) => `SELECT ${use} FROM t`).map(codeIn(database(SCHEMA)))).to.deep.equal(
      uses.map(() => '0A000'),
    );
  });

  it("leaves a carried type's name to the user", () => {
    const db = database('CREATE TYPE point AS (x int, y int)');
    expect(db.prepare("SELECT ('(1,2)'::point).y").all()).to.deep.equal([{ y: 2 }]);
  });

  it('warns of an extension, carries its types and refuses its functions', () => {
    const notices = [];
    const script = "CREATE EXTENSION postgis; CREATE TABLE spot AS SELECT '0101'::geometry(point, 4326) AS at";
    const db = database(script, { onNotice: ({ severity }) => notices.push(severity) });
    expect(notices).to.deep.equal(['WARNING']);
    expect(db.prepare('SELECT * FROM spot').all()).to.deep.equal([{ at: '0101' }]);
    const queries = ['SELECT st_point(1, 2)', 'SELECT at <-> at FROM spot', "SELECT ''::geometri"];
    expect(queries.map(codeIn(db))).to.deep.equal(['0A000', '0A000', '42704']);
    db.exec('CREATE EXTENSION homemade');
    expect(db.prepare("SELECT 'x'::gadget").all()).to.deep.equal([{ gadget: 'x' }]);
  });

  it('tells what an extension lacks from a misspelling', () => {
    const queries = ["SELECT crypt('a', 'b')", "SELECT digest('a', 'sha3-256')", "SELECT digets('a', 'md5')"];
    expect(queries.map(codeIn(database('CREATE EXTENSION pgcrypto')))).to.deep.equal(['0A000', '0A000', '42883']);
  });

  it('refuses crosstab and DateStyle in a compiled module', () => {
    const scripts = [
      "CREATE EXTENSION tablefunc; SELECT * FROM crosstab('SELECT 1, 2, 3') AS t(a int, b int)",
      'SET datestyle = dmy; SELECT 1',
      "CREATE FUNCTION f(s text) RETURNS date SET datestyle = dmy RETURN s::date; SELECT f('1/2/2020')",
    ];
    expect(scripts.map((script) => failure(() => compile(script)).code)).to.deep.equal(['0A000', '0A000', '0A000']);
  });
});

describe('a bundled module', () => {
  async function bundled(sql) {
    const { js } = compile(sql, { schema: 'CREATE EXTENSION pgcrypto; CREATE TABLE t (s text)' });
    const stdin = { contents: js, resolveDir: ROOT };
    const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
    return outputFiles[0].text;
  }

  it('holds only the digests that it calls', async () => {
    expect(await bundled("SELECT digest(s, 'sha256') FROM t"))
      .to.match(/SHA256_K/)
      .and.not.match(/MD5|RIPEMD|SHA512_K/);
    expect(await bundled('SELECT s FROM t')).not.to.match(/HashMD|hstore|compareCuts|DateStyle\b/);
  });
});

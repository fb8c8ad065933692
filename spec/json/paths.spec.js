import { expect } from 'chai';
import { compile, Database, SqlError } from 'setof';
import { importCompiled } from '../support/modules.js';
import { Project } from '../support/project.js';

const SCHEMA = 'CREATE TABLE orders (doc jsonb);';
const orders = [{ doc: { items: [{ qty: 1 }, { qty: 5 }, { qty: 7 }, { qty: 9 }] } }, { doc: null }];
/** Without its comments, which quote the SQL. */
const sourceOf = (sql) => compile(sql, { schema: SCHEMA }).js.replace(/^\s*\/\/.*/gm, '');

describe('a constant SQL/JSON path', () => {
  const LARGE = `orders, JSON_TABLE(doc, '$.items[*] ? (@.qty > 2)' COLUMNS (n FOR ORDINALITY, qty int, note text))`;

  it('leaves neither a parser nor its own text in a module', async () => {
    const sql = `SELECT qty, doc @? '$.items' AS listed FROM ${LARGE}`;
    expect(sourceOf(sql)).not.to.match(/jsonpath|\$\.\\?"?items/);
    const { default: query } = await importCompiled(sql, { schema: SCHEMA });
    expect(query.all({ orders })).to.deep.equal([5, 7, 9].map((qty) => ({ qty, listed: true })));
  });

  it('gives its items to their consumer with no list between them', () => {
    expect(sourceOf(`SELECT qty FROM ${LARGE}`)).not.to.include('pathGather');
    expect(sourceOf(`SELECT jsonb_path_query(doc, '$.items[*]') FROM orders`)).not.to.include('pathGather');
  });

  it('finds all its items first if one of them could fail', () => {
    const db = new Database();
    db.table('orders', [{ doc: [1, 0] }], 'doc jsonb');
    expect(() => db.query(`SELECT jsonb_path_query(doc, '$[*].keyvalue()') FROM orders LIMIT 1`)).to.throw(SqlError);
    expect(() => db.query(`SELECT jsonb_path_query(doc, 'strict $[0, 2]') FROM orders LIMIT 1`)).to.throw(SqlError);
  });

  it('reads only the columns that the query uses', () => {
    expect(sourceOf(`SELECT qty FROM ${LARGE}`)).not.to.include('note');
  });

  it('stops at the last ordinal that the query wants', async () => {
    const { default: query } = await importCompiled(`SELECT qty FROM ${LARGE} WHERE n = 2`, { schema: SCHEMA });
    let reads = 0;
    const watched = {
      get qty() {
        return ++reads;
      },
    };
    const readsOf = (items) => {
      reads = 0;
      expect(query.all({ orders: [{ doc: { items } }] })).to.deep.equal([{ qty: 7 }]);
      return reads;
    };
    // Before the ordinal, the filter reads the item. After it, only the check of the input does.
    const [five, seven] = [{ qty: 5 }, { qty: 7 }];
    expect(readsOf([five, seven, watched])).to.equal(readsOf([watched, five, seven]) - 1);
  });
});

describe('a SQL/JSON path known only at run time', () => {
  const SQL = 'SELECT jsonb_path_query_array(doc, @path) AS found, @path::jsonpath AS path FROM orders LIMIT 1';

  for (const flags of [[], ['--bundle']]) {
    it(`works in a module, with [${flags}]`, async () => {
      const project = new Project();
      project.write({ 'a.sql': SQL, 'schema.sql': SCHEMA });
      expect(project.setof('compile', 'a.sql', '--schema', 'schema.sql', ...flags).stderr).to.equal('');
      expect(project.read('a.d.ts')).to.match(/path: string/);
      expect(project.read('a.js')).not.to.match(/(?<![.\w] ?)(?<!^ *)\beval\(|new Function/m);
      if (flags.length > 0) project.uninstall();
      const { default: query } = await project.load('a.js');
      expect(query.all({ orders }, { path: '$.items[last].qty' })).to.deep.equal([
        { found: [9], path: '$."items"[last]."qty"' },
      ]);
      expect(() => query.all({ orders }, { path: '$.' }))
        .to.throw()
        .with.property('code', '42601');
      expect(() => query.all({ orders }, { path: 1 }))
        .to.throw()
        .with.property('code', '42804');
      project.remove();
    });
  }

  const DEEP = {
    parentheses: (depth) => `${'('.repeat(depth)}1${')'.repeat(depth)}`,
    subscripts: (depth) => `${'$['.repeat(depth / 2)}0${']'.repeat(depth / 2)}`,
    filters: (depth) => `$${' ? (exists(@'.repeat(depth / 3)}${'))'.repeat(depth / 3)}`,
    sums: (depth) => `1${' + 1'.repeat(depth)}`,
    alternatives: (depth) => `1 == 1${' || 1 == 1'.repeat(depth)}`,
    signs: (depth) => `${'-'.repeat(depth)}$`,
    steps: (depth) => `$${'[*]'.repeat(depth)}`,
  };

  for (const [name, pathOf] of Object.entries(DEEP)) {
    it(`takes ${name} up to a limit`, () => {
      const db = new Database();
      const constant = db.query(`SELECT jsonb_path_query_array('0', '${pathOf(60)}') AS found`).rows;
      const run = (depth) => db.query(`SELECT jsonb_path_query_array('0', $1) AS found`, [pathOf(depth)]).rows;
      expect(run(60)).to.deep.equal(constant);
      expect(constant[0].found).to.have.length(1);
      expect(() => run(3000))
        .to.throw(SqlError)
        .with.property('code', '54001');
    });
  }
});

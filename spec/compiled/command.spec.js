import { once } from 'node:events';
import { renameSync } from 'node:fs';
import { expect } from 'chai';
import { Project } from '../support/project.js';

describe('setof compile', () => {
  let project;
  beforeEach(() => (project = new Project()));
  afterEach(() => project.remove());

  function compile(...args) {
    const { status, stderr } = project.setof('compile', ...args);
    expect([status, stderr]).to.eql([0, '']);
  }

  for (const flags of [[], ['-o', 'out/deep'], ['-o', 'out/deep', '--bundle'], ['-o', 'out/deep', '--minify']]) {
    const output = flags.length > 0 ? 'out/deep/a.js' : 'sql/a.js';

    it(`imports JavaScript relative to each SQL file, with [${flags.join(' ')}]`, async () => {
      project.write({
        'sql/words.js': "export function* split(text) { yield* text.split(' '); }",
        'lib/shout.js': 'export default (text) => text.toUpperCase();',
        'db/v1/schema.sql': "CREATE FUNCTION shout(text) RETURNS text AS '../../lib/shout.js', 'default' LANGUAGE js",
        'sql/a.sql': `
          CREATE FUNCTION words(text) RETURNS SETOF text AS './words.js', 'split' LANGUAGE js;
          CREATE FUNCTION basename(text) RETURNS text AS 'node:path' LANGUAGE js;
          SELECT shout(basename(word)), n FROM words(@text) WITH ORDINALITY AS w(word, n);`,
      });
      compile('sql/a.sql', '--schema', 'db/v1/schema.sql', ...flags);
      if (flags.includes('--bundle')) project.uninstall();
      const module = await project.load(output);
      expect(Object.keys(module)).to.eql(['basename', 'default', 'words']);
      expect(module.default.all({}, { text: 'a/b c' })).to.eql([
        { shout: 'B', n: 1 },
        { shout: 'C', n: 2 },
      ]);
    });

    it(`maps a stack trace to the SQL, with [${flags.join(' ')}]`, () => {
      project.write({
        'sql/a.sql': '-- name: fine\nSELECT 1;\n\nSELECT n + 1 AS next,\n  10 / n\nFROM generate_series(0, 3) n;',
        'main.js': `import query from './${output}'; query.all();`,
      });
      compile('sql/a.sql', '--sourcemap', ...flags);
      expect(project.node('--enable-source-maps', 'main.js').stderr).to.include(`${project.path('sql/a.sql')}:5:6`);
    });
  }

  it('compiles a schema that is also among its files', async () => {
    project.write({ 'schema.sql': 'CREATE FUNCTION one() RETURNS int RETURN 1', 'a.sql': 'SELECT one()' });
    compile('a.sql', 'schema.sql', '--schema', './schema.sql');
    expect((await project.load('schema.js')).one()).to.equal(1);
  });

  it('watches files and schemas, through errors and replacements', async () => {
    project.write({ 'schema.sql': 'CREATE TABLE t (a int)', 'a.sql': 'SELECT * FROM t' });
    const watcher = project.start('compile', 'a.sql', '--schema', 'schema.sql', '--watch');
    const nextMessage = async () => String(await once(watcher.stderr, 'data'));
    try {
      expect(await nextMessage()).to.equal('compiled a.sql\n');
      project.write({ 'a.sql.new': 'SELECT b FROM t' });
      renameSync(project.path('a.sql.new'), project.path('a.sql'));
      expect(await nextMessage()).to.include('a.sql:1:8: error 42703');
      expect(project.read('a.d.ts')).to.include('a: number | null');
      project.write({ 'schema.sql': 'CREATE TABLE t (b text NOT NULL)' });
      expect(await nextMessage()).to.equal('compiled a.sql\n');
      expect(project.read('a.d.ts')).to.include('b: string;');
    } finally {
      watcher.kill();
    }
  });
});

import { createRequire, SourceMap } from 'node:module';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import setof from '../../dist/compiler/plugin/index.js';
import { Project } from '../support/project.js';

const BUNDLERS = {
  esbuild: (project, options) =>
    esbuild.build({
      absWorkingDir: project.folder,
      entryPoints: ['src/main.js'],
      outdir: 'dist',
      bundle: true,
      format: 'esm',
      sourcemap: true,
      logLevel: 'silent',
      plugins: [setof.esbuild(options)],
    }),
  Vite: (project, options) =>
    vite.build({
      root: project.folder,
      configFile: false,
      logLevel: 'silent',
      build: { lib: { entry: 'src/main.js', formats: ['es'], fileName: 'main' }, minify: false, sourcemap: true },
      plugins: [setof.vite(options)],
    }),
};

describe('setof/plugin', () => {
  let project;
  let options;
  afterEach(() => project.remove());
  beforeEach(() => {
    project = new Project();
    options = { schema: project.path('schema.sql') };
    project.write({
      'schema.sql': 'CREATE TABLE t (n int NOT NULL)',
      'src/sql/twice.js': 'export const twice = (n) => n * 2;',
      'src/sql/a.sql': `CREATE FUNCTION twice(int) RETURNS int AS './twice.js' LANGUAGE js;
        -- name: doubled :many
        SELECT twice(n) FROM t;
        -- name: unused :many
        SELECT 'left out' FROM t;`,
      'src/main.js': "import { doubled } from './sql/a.sql'; export default doubled.all({ t: [{ n: 21 }] });",
    });
  });

  for (const [name, build] of Object.entries(BUNDLERS)) {
    it(`builds with ${name}`, async () => {
      await build(project, { ...options, dts: true });
      project.uninstall();
      expect((await project.load('dist/main.js')).default).to.eql([{ twice: 42 }]);
      expect(project.read('src/sql/a.sql.d.ts')).to.include('twice: number | null');

      const lines = project.read('dist/main.js').split('\n');
      expect(lines.join()).not.to.include('left out');
      const call = lines.findIndex((line) => /callHost\w*\("twice"/.test(line));
      const entry = new SourceMap(JSON.parse(project.read('dist/main.js.map'))).findEntry(call, 20);
      expect([entry.originalSource, entry.originalLine]).to.eql(['../src/sql/a.sql', 2]);
    });

    it(`gives ${name} the chosen types, and reads a file that is not UTF-8`, async () => {
      project.write({
        'src/sql/a.sql': Buffer.from("-- name: q :one\nSELECT 'café' AS word, 1.5 AS n", 'latin1'),
        'src/main.js': "import { q } from './sql/a.sql'; export default q();",
      });
      await build(project, { types: { numeric: 'number' } });
      expect((await project.load('dist/main.js')).default).to.eql({ word: 'café', n: 1.5 });
    });

    for (const [file, text] of [
      ['src/sql/a.sql', 'SELECT n,\n  nope FROM t'],
      ['schema.sql', 'CREATE TABLE t (n int,\n  , m int)'],
    ]) {
      it(`shows ${name} the place of an error in ${file}`, async () => {
        project.write({ [file]: text });
        const error = await build(project, options).catch((thrown) => thrown);
        expect(error.message).to.include(`${project.path(file)}:2:3: error 42`);
        expect(error.loc ?? error.errors[0].location).to.include({ line: 2, column: 2 });
      });
    }
  }

  it("leaves esbuild's other modules alone, and gives the text when asked", async () => {
    project.write({
      'node_modules/dep/package.json': '{ "browser": { "fs": false } }',
      'node_modules/dep/index.js': "require('fs'); module.exports = 1;",
      'src/main.js': `import one from 'dep';
        import two from 'data:text/javascript,export default 2';
        import text from '../schema.sql' with { type: 'text' };
        export default [one, two, text];`,
    });
    await BUNDLERS.esbuild(project, options);
    expect((await project.load('dist/main.js')).default).to.eql([1, 2, project.read('schema.sql')]);
  });

  it('gives webpack a source map, and an asset as it is', async () => {
    const rules = [];
    const { webpack } = createRequire(project.path('webpack.config.cjs'))('setof/plugin');
    webpack(options).apply({ options: { module: { rules } } });
    const [{ loader, options: given }] = rules[0].use;
    const { default: load } = await import(pathToFileURL(loader));
    const bytes = Buffer.from('SELECT n FROM t');
    const run = (type) =>
      new Promise((resolve) => {
        const callback = (error, code, map) => resolve({ error, code, map });
        const context = { resourcePath: project.path('b.sql'), _module: { type }, getOptions: () => given };
        load.call({ ...context, addDependency() {}, callback }, bytes);
      });
    expect((await run('javascript/auto')).map.sourcesContent).to.eql(['SELECT n FROM t']);
    expect((await run('asset/resource')).code).to.equal(bytes);
  });

  it("serves Vite's development server, and leaves ?raw alone", async () => {
    const server = await vite.createServer({
      root: project.folder,
      configFile: false,
      logLevel: 'silent',
      server: { middlewareMode: true, ws: false, watch: null },
      plugins: [setof.vite(options)],
    });
    try {
      expect((await server.ssrLoadModule('/src/main.js')).default).to.eql([{ twice: 42 }]);
      expect((await server.ssrLoadModule('/src/sql/a.sql?raw')).default).to.equal(project.read('src/sql/a.sql'));
    } finally {
      await server.close();
    }
  });
});

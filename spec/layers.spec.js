import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'acorn';
import { expect } from 'chai';
import { build } from 'esbuild';

const root = new URL('../', import.meta.url);

/** Each may import only from those before it. */
const LAYERS = [
  'runtime',
  'runtime/io',
  ...'syntax types builtins ir catalog bind optimize emit engine jit pg aot cli plugin'
    .split(' ')
    .map((name) => `compiler/${name}`),
  'runtime/legacy',
];

const layerOf = (path) =>
  LAYERS.indexOf(
    LAYERS.filter((layer) => path.startsWith(`${layer}/`))
      .sort()
      .at(-1),
  );

describe('the layers', () => {
  it('import one way', () => {
    const files = ['compiler', 'runtime'].flatMap((folder) =>
      readdirSync(new URL(folder, root), { recursive: true }).map((file) =>
        posix.join(folder, file.replaceAll('\\', '/')),
      ),
    );
    const upward = files
      .filter((file) => file.endsWith('.ts') && layerOf(file) >= 0)
      .flatMap((file) => {
        // A plan names the table that it scans, and a table holds expressions, so types alone may point either way.
        const imports = readFileSync(new URL(file, root), 'utf8').matchAll(
          /^(?:import|export) (?!type )[^;]*? from '(\.[^']*)'/gm,
        );
        return [...imports]
          .map(([, path]) => posix.join(posix.dirname(file), path))
          .filter((target) => layerOf(target) > layerOf(file))
          .map((target) => `${file} → ${target}`);
      });
    expect(upward).to.deep.equal([]);
  });

  it('keep earlier versions of the runtime out of everything else that ships', async () => {
    const { exports, bin } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
    const entries = [...Object.values(exports).map((entry) => entry.default), ...Object.values(bin)];
    const isLegacy = (file) => file.includes('runtime/legacy/');
    const { metafile } = await build({
      entryPoints: entries.filter((file) => !isLegacy(file)).map((file) => file.replace(/dist\/(.*)js$/, '$1ts')),
      absWorkingDir: fileURLToPath(root),
      external: ['*/recipes.js', '*/recipe.js'],
      ...{ bundle: true, packages: 'external', format: 'esm', outdir: 'out', write: false, metafile: true },
    });
    expect(Object.keys(metafile.inputs)).to.include('runtime/index.ts');
    expect(Object.keys(metafile.inputs).filter(isLegacy)).to.deep.equal([]);
  });

  it('leave nothing of the runtime in a bundle that uses none of it', async () => {
    // Given as the entry, the module is not dropped whole, so each of its statements must be free of effects.
    const joined = readFileSync(new URL('dist/runtime/joined.js', root), 'utf8');
    const { body } = parse(joined, { ecmaVersion: 'latest', sourceType: 'module' });
    const exportList = body.find(({ type }) => type === 'ExportNamedDeclaration');
    const stdin = { contents: joined.slice(0, exportList.start), resolveDir: fileURLToPath(root) };
    const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
    expect(outputFiles[0].text).to.equal('');
  });
});

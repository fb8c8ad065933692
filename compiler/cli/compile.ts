// `setof compile`.
import { migrationFolder, migrationsIn } from './paths.js';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { CompiledModule } from '../aot/compile.js';
import { PATH_MODULE, RUNTIME_MODULE } from '../aot/runtime-module.js';
import type { TypeOptions } from '../aot/value-types.js';
import { isNamedChoice } from '../jit/type-choices.js';
import { compileFile, specifierOf } from './compile-file.js';
import { Failure, fileFailure, readSqlFile, UsageError } from './report.js';
import { createEngine } from './runner.js';
import { watchFiles } from './watch.js';

export interface CompileFlags {
  out?: string;
  schema?: string[];
  disable?: string[];
  bundle?: boolean;
  minify?: boolean;
  sourcemap?: boolean;
  watch?: boolean;
  type?: string[];
  'json-type'?: string[];
  'declarations-only'?: boolean;
}

/** A file to compile, and its outputs' path without an extension. */
interface Job {
  path: string;
  stem: string;
}

/** Puts the parts of the runtime that a module uses inside it, or only minifies it. */
async function finish(module: CompiledModule, stem: string, { bundle, minify }: CompileFlags): Promise<CompiledModule> {
  if (!bundle && !minify) return module;
  const { build } = await import('esbuild');
  const { js, dts, map } = module;
  const runtime = fileURLToPath(new URL('../../runtime/', import.meta.url));
  const inlineMap = map && `//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`;
  const { outputFiles } = await build({
    stdin: { contents: js + (inlineMap ?? ''), resolveDir: dirname(stem), sourcefile: `${basename(stem)}.js` },
    absWorkingDir: runtime,
    outfile: `${stem}.js`,
    bundle,
    minify,
    sourcemap: map !== undefined && 'external',
    format: 'esm',
    target: 'es2022',
    write: false,
    plugins: [
      {
        name: 'setof',
        setup: ({ onResolve }) =>
          onResolve({ filter: /./ }, ({ path, importer }) => {
            if (importer.startsWith(runtime) || importer.includes('ohm-js')) return undefined;
            if (path === PATH_MODULE) return { path: join(runtime, 'jsonpath/index.js') };
            // The modules of LANGUAGE js functions stay imports.
            return path === RUNTIME_MODULE ? { path: join(runtime, 'index.js') } : { path, external: true };
          }),
      },
    ],
  });
  const output = (extension: string): string | undefined =>
    outputFiles.find(({ path }) => path.endsWith(extension))?.text;
  return { js: output('.js')!, dts, map: output('.map') };
}

/** A reader never sees half a file. */
function replaceFile(path: string, text: string): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.partial`, text);
    renameSync(`${path}.partial`, path);
  } catch (error) {
    throw fileFailure('write', path, error);
  }
}

function typeOptionsOf({ type = [], 'json-type': jsonType = [] }: CompileFlags): TypeOptions {
  const types = type.map((pair) => {
    const [, name, choice] = /^([^=]+)=(.*)$/.exec(pair) ?? [];
    if (!isNamedChoice(choice))
      throw new UsageError(`--type takes TYPE=string, TYPE=number or TYPE=bigint, not "${pair}"`);
    return [name, choice] as const;
  });
  const jsonTypes = jsonType.map((pair) => {
    const [, name, spelling] = /^([^=]+)=\s*(\S.*)$/s.exec(pair) ?? [];
    if (name === undefined) throw new UsageError(`--json-type takes NAME=TYPE, not "${pair}"`);
    return [name, spelling] as const;
  });
  return { types: Object.fromEntries(types), jsonTypes: Object.fromEntries(jsonTypes) };
}

function compileJob({ path, stem }: Job, flags: CompileFlags): CompiledModule {
  const { schema, disable, bundle, sourcemap } = flags;
  const folder = dirname(stem);
  // A source map names its sources by URL.
  const sourceName = sourcemap ? specifierOf(path, folder).replace(/[%#?]/g, encodeURIComponent) : undefined;
  return compileFile(createEngine({ disable }), readSqlFile(path), {
    schema,
    folder,
    standalone: bundle,
    sourceName,
    ...typeOptionsOf(flags),
  });
}

async function write({ path, stem }: Job, module: CompiledModule, flags: CompileFlags): Promise<void> {
  if (flags['declarations-only']) return replaceFile(`${stem}${extname(path)}.d.ts`, module.dts);
  const { js, dts, map } = await finish(module, stem, flags);
  if (map) replaceFile(`${stem}.js.map`, map);
  replaceFile(`${stem}.d.ts`, dts);
  replaceFile(`${stem}.js`, map ? `${js}//# sourceMappingURL=${encodeURIComponent(basename(stem))}.js.map\n` : js);
}

/** A file that fails keeps its last outputs, and is tried again when it next changes. */
async function compileOnChange(jobs: Job[], flags: CompileFlags): Promise<void> {
  const schema = (flags.schema ?? []).flatMap((path) => [...migrationsIn(path), migrationFolder(path) ?? path]);
  const paths = [...new Set([...jobs.map(({ path }) => path), ...schema])];
  if (paths.includes('-')) throw new UsageError('standard input cannot be watched');
  await watchFiles(paths, async (changed) => {
    for (const job of jobs.filter(({ path }) => [path, ...schema].some((input) => changed.has(input)))) {
      try {
        await write(job, compileJob(job, flags), flags);
        console.error(`compiled ${job.path}`);
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        console.error(error.message);
      }
    }
  });
}

export async function compileFiles(paths: string[], flags: CompileFlags): Promise<void> {
  if (paths.length === 0) throw new UsageError('give at least one SQL file to compile');
  const stems = paths.map((path) => resolve(flags.out ?? dirname(path), basename(path, extname(path))));
  const clash = stems.find(
    (stem, i) => stems.indexOf(stem) < i || paths.some((path) => resolve(path) === `${stem}.js`),
  );
  if (clash) throw new UsageError(`${clash}.js would be written over another of these files`);

  const jobs = paths.map((path, i) => ({ path, stem: stems[i] }));
  if (flags.watch) return compileOnChange(jobs, flags);
  // Nothing is written unless every file compiles.
  const modules = jobs.map((job) => compileJob(job, flags));
  for (const [i, module] of modules.entries()) await write(jobs[i], module, flags);
}

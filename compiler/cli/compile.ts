// `setof compile`.
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileModule, RUNTIME_MODULE } from '../aot/module.js';
import { fileFailure, readSqlFile, reportingOn, UsageError } from './report.js';
import { createEngine } from './run.js';

export interface CompileFlags {
  out?: string;
  schema?: string[];
  disable?: string[];
  bundle?: boolean;
  minify?: boolean;
}

/** Puts the parts of the runtime that a module uses inside it, or only minifies it. */
async function finish(js: string, { bundle, minify }: CompileFlags): Promise<string> {
  if (!bundle && !minify) return js;
  const { build } = await import('esbuild');
  const runtime = fileURLToPath(new URL('../../runtime/', import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents: js, resolveDir: runtime },
    absWorkingDir: runtime,
    bundle,
    minify,
    format: 'esm',
    target: 'es2022',
    write: false,
    plugins: [
      {
        name: 'setof',
        setup: ({ onResolve }) =>
          onResolve({ filter: /./ }, ({ path, importer }) => {
            if (importer !== '<stdin>') return undefined;
            return path === RUNTIME_MODULE ? { path: join(runtime, 'index.js') } : { path, external: true };
          }),
      },
    ],
  });
  return outputFiles[0].text;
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

export async function compileFiles(paths: string[], flags: CompileFlags): Promise<void> {
  if (paths.length === 0) throw new UsageError('give at least one SQL file to compile');
  const stems = paths.map((path) => resolve(flags.out ?? dirname(path), basename(path, extname(path))));
  const clash = stems.find(
    (stem, i) => stems.indexOf(stem) < i || paths.some((path) => resolve(path) === `${stem}.js`),
  );
  if (clash) throw new UsageError(`${clash}.js would be written over another of these files`);

  const modules = paths
    .map(readSqlFile)
    .map((file) =>
      reportingOn(file, () => compileModule(createEngine(flags), file.text, { standalone: flags.bundle })),
    );
  for (const [i, { js, dts }] of modules.entries()) {
    replaceFile(`${stems[i]}.js`, await finish(js, flags));
    replaceFile(`${stems[i]}.d.ts`, dts);
  }
}

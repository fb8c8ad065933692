// unplugin's loader drops a source map unless an earlier loader made one, so webpack gets its own.
import { Failure } from '../cli/report.js';
import { loadSql, type PluginOptions } from './load.js';

interface LoaderContext {
  resourcePath: string;
  resourceQuery: string;
  _module?: { type: string };
  getOptions(): PluginOptions;
  addDependency(path: string): void;
  emitWarning(warning: Error): void;
  callback(error: Error | null, content?: string | Buffer, map?: unknown): void;
}

/** Asks webpack for bytes, so that an asset passes through unchanged. */
export const raw = true;

export default function loader(this: LoaderContext, bytes: Buffer): void {
  // `a.sql?raw`, `new URL('a.sql', …)` and a rule that makes the file an asset all ask for the file itself.
  const { resourcePath: path, resourceQuery, _module: module } = this;
  if (resourceQuery || module?.type.startsWith('asset')) return this.callback(null, bytes);
  try {
    const { code, map } = loadSql(
      {
        path,
        text: bytes.toString(),
        watch: (name) => this.addDependency(name),
        warn: (message) => this.emitWarning(new Error(message)),
      },
      this.getOptions(),
    );
    this.callback(null, code, JSON.parse(map));
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    this.callback(Object.assign(error, { hideStack: true }));
  }
}

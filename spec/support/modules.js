import { compile } from 'setof';

/** Imports JavaScript text that itself imports setof/runtime/2. */
export function importModule(js) {
  const runtime = JSON.stringify(new URL('../../dist/runtime/index.js', import.meta.url).href);
  return import(`data:text/javascript,${encodeURIComponent(js.replace(/["']setof\/runtime\/2["']/, runtime))}`);
}

export function importCompiled(sql, options) {
  return importModule(compile(sql, options).js);
}

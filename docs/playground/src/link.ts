// Work as the fragment of a URL, which a browser sends to no server. Links are promised to last: see the README.
import type { Work } from './messages.js';

const VERSION = '1';
const isParameter = (name: string): boolean => /^[$@]/.test(name);

export function fragmentOf({ sql, parameters }: Work): string {
  const entries = Object.entries(parameters).map(([name, value]) => (value === null ? ['null', name] : [name, value]));
  return `#${new URLSearchParams([['v', VERSION], ['sql', sql], ...entries])}`;
}

/** Undefined if the fragment is no link that this page knows. */
export function workOfFragment(fragment: string): Work | undefined {
  const entries = new URLSearchParams(fragment.slice(1));
  const sql = entries.get('sql');
  if (entries.get('v') !== VERSION || sql === null) return undefined;
  const parameters = [...entries].map(([name, value]) =>
    name === 'null' ? ([value, null] as const) : ([name, value] as const),
  );
  return { sql, parameters: Object.fromEntries(parameters.filter(([name]) => isParameter(name))) };
}

import { resolveTimeZone } from '../../runtime/datetime/zone.js';
import { notSupported } from '../../runtime/errors.js';
import { type Catalog, DEFAULT_SEARCH_PATH } from '../catalog/catalog.js';
import { quoteIdentifier } from '../syntax/index.js';

/** Settings that would change answers, with the only values that setof has. */
const FIXED = new Map([
  ['client_encoding', { shown: 'UTF8', accepted: /^(utf-?8|unicode)$/i }],
  ['standard_conforming_strings', { shown: 'on', accepted: /^(on|true)$/i }],
  ['datestyle', { shown: 'ISO, MDY', accepted: /^((iso|mdy|us)[, ]*)+$/i }],
  ['intervalstyle', { shown: 'postgres', accepted: /^postgres$/i }],
  ['bytea_output', { shown: 'hex', accepted: /^hex$/i }],
  ['extra_float_digits', { shown: '1', accepted: /^[123]$/ }],
  ['array_nulls', { shown: 'on', accepted: /^(on|true)$/i }],
  ['transform_null_equals', { shown: 'off', accepted: /^(off|false)$/i }],
]);

function parseSearchPath(text: string): string[] {
  return Array.from(
    text.matchAll(/"((?:[^"]|"")*)"|[^,\s]+/g),
    ([bare, quoted]) => quoted?.replaceAll('""', '"') ?? bare.toLowerCase(),
  );
}

/** What SET changes. Anything but the search path and the time zone is only remembered. */
export class Settings {
  timeZone: string;
  private others = new Map<string, string>();

  constructor(
    private readonly catalog: Catalog,
    private readonly defaultTimeZone = 'UTC',
  ) {
    this.timeZone = resolveTimeZone(defaultTimeZone);
  }

  get(given: string): string | undefined {
    const name = given.toLowerCase();
    if (name === 'search_path') return this.catalog.searchPath.map(quoteIdentifier).join(', ');
    return name === 'timezone' ? this.timeZone : (FIXED.get(name)?.shown ?? this.others.get(name));
  }

  /** Null restores the default. */
  set(given: string, value: string | null): void {
    const name = given.toLowerCase();
    if (name === 'search_path') this.setSearchPath(value === null ? DEFAULT_SEARCH_PATH : parseSearchPath(value));
    else if (name === 'timezone') this.timeZone = resolveTimeZone(value ?? this.defaultTimeZone);
    else if (value === null) this.others.delete(name);
    else if (FIXED.get(name)?.accepted.test(value) === false) throw notSupported(`${name} = ${value}`);
    else this.others.set(name, value);
  }

  setSearchPath(path: string[]): void {
    this.catalog.searchPath = path;
    this.catalog.version++;
  }

  resetAll(): void {
    for (const name of ['search_path', 'timezone', ...this.others.keys()]) this.set(name, null);
  }

  /** Returns a function that puts everything back as it is now. */
  save(): () => void {
    const [path, timeZone, others] = [this.catalog.searchPath, this.timeZone, new Map(this.others)];
    return () => {
      this.setSearchPath(path);
      Object.assign(this, { timeZone, others });
    };
  }
}

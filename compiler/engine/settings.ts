import { READ_ONLY_SETTINGS } from '../../runtime/settings.js';
import { DateStyle } from '../../runtime/datetime/style.js';
import { resolveTimeZone } from '../../runtime/datetime/zone.js';
import { notSupported, SqlError } from '../../runtime/errors.js';
import { dateStyleInModule } from '../bind/routines/errors.js';
import { type Catalog, DEFAULT_SEARCH_PATH } from '../catalog/catalog.js';
import { isPostgresSetting } from '../catalog/postgres.js';
import { quoteIdentifier } from '../syntax/index.js';

/** Settings that would change answers, with the only values that setof has. */
const FIXED = new Map([
  ['client_encoding', { shown: 'UTF8', accepted: /^(utf-?8|unicode)$/i }],
  ['intervalstyle', { shown: 'postgres', accepted: /^postgres$/i }],
  ['bytea_output', { shown: 'hex', accepted: /^hex$/i }],
  ['extra_float_digits', { shown: '1', accepted: /^[123]$/ }],
  ['array_nulls', { shown: 'on', accepted: /^(on|true)$/i }],
  ['default_transaction_read_only', { shown: 'off', accepted: /^(off|false)$/i }],
  ['transform_null_equals', { shown: 'off', accepted: /^(off|false)$/i }],
]);

function parseSearchPath(text: string): string[] {
  return Array.from(
    text.matchAll(/"((?:[^"]|"")*)"|[^,\s]+/g),
    ([bare, quoted]) => quoted?.replaceAll('""', '"') ?? bare.toLowerCase(),
  );
}

export type SettingValues = ReadonlyMap<string, string>;

/** What SET changes. Most settings are only remembered. */
export class Settings {
  timeZone: string;
  dateStyle = new DateStyle();
  private readonly others = new Map<string, string>();
  /** For each setting under SET LOCAL, what it goes back to. */
  private readonly afterTransaction = new Map<string, () => void>();
  /** How often each setting has been changed for good. */
  private readonly lastingChanges = new Map<string, number>();

  constructor(
    private readonly catalog: Catalog,
    private readonly defaultTimeZone = 'UTC',
  ) {
    this.timeZone = resolveTimeZone(defaultTimeZone);
  }

  get(given: string): string | undefined {
    const name = given.toLowerCase();
    if (name === 'search_path') return this.catalog.searchPath.map(quoteIdentifier).join(', ');
    if (name === 'datestyle') return String(this.dateStyle);
    return name === 'timezone' ? this.timeZone : (FIXED.get(name)?.shown ?? this.others.get(name));
  }

  refuseUnbuilt(name: string): void {
    if (isPostgresSetting(name)) throw notSupported(`the setting ${name}`);
  }

  /** Undefined for a switch that has not been set. */
  isOn(name: string): boolean | undefined {
    const value = this.get(name);
    return value === undefined ? undefined : !/^(off|false|no|0)$/i.test(value);
  }

  /** The lexer knows only standard strings, which differ from the old kind wherever there is a backslash. */
  checkStrings(sql: string): void {
    if (!sql.includes('\\')) return;
    if (
      this.isOn('standard_conforming_strings') === false ||
      /^\s*SET standard_conforming_strings\W+(TO\W+)?(off|false)\W*;/im.test(sql)
    )
      throw notSupported('a backslash while standard_conforming_strings is off');
  }

  /** Null restores the default. A local value lasts to the end of the transaction. */
  set(given: string, value: string | null, local = false): void {
    const name = given.toLowerCase();
    if (Object.hasOwn(READ_ONLY_SETTINGS, name)) throw new SqlError('55P02', `the setting "${name}" is read-only`);
    const { journal } = this.catalog;
    const endsWithTransaction = local || (name === 'transaction_read_only' && value !== null);
    const restore = endsWithTransaction ? (this.afterTransaction.get(name) ?? this.restorerOf(name)) : undefined;
    journal.put(this.afterTransaction, name, restore);
    if (!local) journal.put(this.lastingChanges, name, (this.lastingChanges.get(name) ?? 0) + 1);
    this.assign(name, value);
  }

  /** Applies a function's SET clause. Returning undoes it and any SET LOCAL of the same name, but not a plain SET. */
  setForCall(name: string, value: string): () => void {
    const before = this.get(name) ?? null;
    const pending = this.afterTransaction.get(name);
    const changes = this.lastingChanges.get(name);
    this.set(name, value, true);
    return () => {
      if (this.lastingChanges.get(name) !== changes) return;
      this.catalog.journal.put(this.afterTransaction, name, pending);
      this.assign(name, before);
    };
  }

  private assign(name: string, value: string | null): void {
    const { journal } = this.catalog;
    if (name === 'search_path') this.setSearchPath(value === null ? DEFAULT_SEARCH_PATH : parseSearchPath(value));
    else if (name === 'timezone')
      journal.assign<Settings, 'timeZone'>(this, 'timeZone', resolveTimeZone(value ?? this.defaultTimeZone));
    else if (name === 'datestyle') this.setDateStyle(value ?? 'default');
    // One of the user's own, such as app.tenant, stays defined once it has been set.
    else if (value === null) journal.put(this.others, name, name.includes('.') ? '' : undefined);
    else if (FIXED.get(name)?.accepted.test(value) === false) throw notSupported(`${name} = ${value}`);
    else journal.put(this.others, name, value);
  }

  private setDateStyle(setting: string): void {
    const style = this.dateStyle.changedBy(setting);
    if (this.catalog.rowsFromCaller && !style.isDefault) throw dateStyleInModule(setting);
    this.catalog.journal.assign<Settings, 'dateStyle'>(this, 'dateStyle', style);
  }

  private restorerOf(name: string): () => void {
    const value = this.get(name) ?? null;
    return () => {
      this.catalog.journal.put(this.afterTransaction, name, undefined);
      this.assign(name, value);
    };
  }

  /** Ends what SET LOCAL began. */
  endLocal(): void {
    for (const restore of this.afterTransaction.values()) restore();
  }

  setSearchPath(path: string[]): void {
    const { searchPath } = this.catalog;
    if (path.length === searchPath.length && path.every((name, i) => name === searchPath[i])) return;
    this.catalog.journal.assign(this.catalog, 'searchPath', path);
    this.catalog.changed();
  }

  resetAll(): void {
    for (const name of ['search_path', 'timezone', 'datestyle', ...this.others.keys()]) this.set(name, null);
  }

  values(): SettingValues {
    const held = ['search_path', 'timezone', 'datestyle'].map((name) => [name, this.get(name)!] as const);
    return new Map([...held, ...this.others]);
  }

  /** Makes these the values, and forgets any others. */
  adopt(values: SettingValues): void {
    for (const name of this.others.keys())
      if (!values.has(name)) this.catalog.journal.put(this.others, name, undefined);
    for (const [name, value] of values) if (this.get(name) !== value) this.assign(name, value);
  }

  /** Returns a function that puts everything back as it is now. */
  save(): () => void {
    const restorers = ['search_path', 'timezone', 'datestyle', ...this.others.keys()].map((name) =>
      this.restorerOf(name),
    );
    return () => {
      this.resetAll();
      for (const restore of restorers) restore();
    };
  }
}

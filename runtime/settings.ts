import { notSupported, nullNotAllowed, SqlError } from './errors.js';
import { currentSession } from './session.js';

export function unknownSetting(name: string): SqlError {
  return new SqlError('42704', `there is no setting named "${name}"`);
}

/** Facts about the server, which SET cannot change. */
export const READ_ONLY_SETTINGS: Readonly<Record<string, string>> = {
  server_version: '18.0',
  server_version_num: '180000',
  server_encoding: 'UTF8',
  integer_datetimes: 'on',
  is_superuser: 'on',
  in_hot_standby: 'off',
  max_identifier_length: '63',
  max_function_args: '100',
  max_index_keys: '32',
  block_size: '8192',
};

/** What these hold until they are set. */
const INITIAL_SETTINGS: Readonly<Record<string, string>> = {
  application_name: '',
  check_function_bodies: 'on',
  client_encoding: 'UTF8',
  client_min_messages: 'notice',
  default_transaction_isolation: 'read committed',
  idle_in_transaction_session_timeout: '0',
  lock_timeout: '0',
  row_security: 'on',
  session_replication_role: 'origin',
  standard_conforming_strings: 'on',
  statement_timeout: '0',
};

export function presetSetting(name: string): string | undefined {
  return [READ_ONLY_SETTINGS, INITIAL_SETTINGS].find((values) => Object.hasOwn(values, name))?.[name];
}

export function currentSetting(name: string, missingOk: boolean): string | null {
  const { settings, clauses, timeZone } = currentSession();
  const key = name.toLowerCase();
  const value = key === 'timezone' ? timeZone : ((settings ?? clauses)?.get(key) ?? presetSetting(key));
  if (value === undefined) settings?.refuseUnbuilt(name);
  if (value === undefined && !missingOk) throw unknownSetting(name);
  return value ?? null;
}

export function setConfig(name: string | null, value: string | null, local: boolean | null): string | null {
  const session = currentSession();
  const { settings } = session;
  if (!settings) throw notSupported('set_config in a compiled module');
  if (name === null) throw nullNotAllowed("a setting's name");
  settings.set(name, value, local === true);
  // The running statement took its time zone as it began.
  if (name.toLowerCase() === 'timezone') session.timeZone = settings.get(name)!;
  return settings.get(name) ?? null;
}

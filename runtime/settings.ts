import { notSupported, nullNotAllowed, SqlError } from './errors.js';
import { currentSession } from './session.js';

export function unknownSetting(name: string): SqlError {
  return new SqlError('42704', `there is no setting named "${name}"`);
}

export function currentSetting(name: string, missingOk: boolean): string | null {
  const { settings, clauses, timeZone } = currentSession();
  const value = name.toLowerCase() === 'timezone' ? timeZone : (settings ?? clauses)?.get(name.toLowerCase());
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

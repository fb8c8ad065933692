import { resolveTimeZone } from '../datetime/zone.js';
import { currentSession } from '../session.js';

/** Applies a function's SET clauses, and returns what undoes them. */
export function useSettings(values: [name: string, value: string][]): () => void {
  const session = currentSession();
  const { settings, timeZone } = session;
  const before = values.map(([name]) => settings?.get(name) ?? null);
  for (const [name, value] of values) {
    settings?.set(name, value, false);
    if (name === 'timezone') session.timeZone = resolveTimeZone(value);
  }
  return () => {
    values.forEach(([name], i) => settings?.set(name, before[i], false));
    session.timeZone = timeZone;
  };
}

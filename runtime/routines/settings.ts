import { resolveTimeZone } from '../datetime/zone.js';
import { currentSession, type Session } from '../session.js';

/** Applies a function's SET clauses, and returns what undoes them. */
export function useSettings(values: [name: string, value: string][]): () => void {
  const session = currentSession();
  const undos = values.map(([name, value]) => (name === 'timezone' ? useTimeZone : useSetting)(session, name, value));
  return () => undos.forEach((undo) => undo());
}

function useSetting(session: Session, name: string, value: string): () => void {
  if (session.settings) return session.settings.setForCall(name, value);
  const clauses = (session.clauses ??= new Map<string, string>());
  // One of the user's own stays defined once it has been set.
  const before = clauses.get(name) ?? (name.includes('.') ? '' : undefined);
  clauses.set(name, value);
  return () => (before === undefined ? clauses.delete(name) : clauses.set(name, before));
}

/** The running statement has its own copy of the time zone. */
function useTimeZone(session: Session, name: string, value: string): () => void {
  const { settings, timeZone } = session;
  const before = settings?.get(name);
  const undo = settings?.setForCall(name, value);
  session.timeZone = resolveTimeZone(value);
  return () => {
    undo?.();
    const after = settings?.get(name);
    session.timeZone = after === before ? timeZone : after!;
  };
}

export function triggerDepth(): number {
  return currentSession().triggerDepth ?? 0;
}

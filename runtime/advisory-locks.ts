// There is one session, so a lock is always granted. What it holds is counted only for the sake of unlocking.
import { currentSession } from './session.js';

const held = /* @__PURE__ */ new WeakMap<object, Map<string, number>>();

function locksOfSession(): Map<string, number> {
  const session = currentSession();
  // A database's settings last as long as it does. Each call of a compiled module is a session of its own.
  const owner = session.settings ?? session;
  if (!held.has(owner)) held.set(owner, new Map());
  return held.get(owner)!;
}

export function advisoryLock(...parts: unknown[]): boolean {
  const [locks, key] = [locksOfSession(), parts.join()];
  locks.set(key, (locks.get(key) ?? 0) + 1);
  return true;
}

export function advisoryUnlock(...parts: unknown[]): boolean {
  const [locks, key] = [locksOfSession(), parts.join()];
  const count = locks.get(key) ?? 0;
  if (count > 1) locks.set(key, count - 1);
  else locks.delete(key);
  if (count === 0)
    currentSession().onNotice?.({ severity: 'WARNING', code: '01000', message: 'this advisory lock is not held' });
  return count > 0;
}

export function advisoryUnlockAll(): void {
  locksOfSession().clear();
}

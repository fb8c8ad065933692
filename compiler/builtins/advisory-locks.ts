import { bool, int4, int8, voidType } from '../types/index.js';
import { type Builtin, scalar } from './entry.js';

const VOLATILE = { volatility: 'volatile' } as const;

function lockFunctions(suffix: string, keys: (typeof int4)[]): Builtin[] {
  const lock = `('${suffix}', ${keys.map((_, i) => `$${i + 1}`).join(', ')})`;
  return [
    scalar(`pg_advisory_lock${suffix}`, keys, voidType, `(advisoryLock${lock}, '')`, VOLATILE),
    scalar(`pg_try_advisory_lock${suffix}`, keys, bool, `advisoryLock${lock}`, VOLATILE),
    scalar(`pg_advisory_unlock${suffix}`, keys, bool, `advisoryUnlock${lock}`, VOLATILE),
    // Nothing can release these or wait for them, so they need no record.
    scalar(`pg_advisory_xact_lock${suffix}`, keys, voidType, "''", VOLATILE),
    scalar(`pg_try_advisory_xact_lock${suffix}`, keys, bool, 'true', VOLATILE),
  ];
}

export const advisoryLockBuiltins: Builtin[] = [
  ...['', '_shared'].flatMap((suffix) => [...lockFunctions(suffix, [int8]), ...lockFunctions(suffix, [int4, int4])]),
  scalar('pg_advisory_unlock_all', [], voidType, "(advisoryUnlockAll(), '')", VOLATILE),
];

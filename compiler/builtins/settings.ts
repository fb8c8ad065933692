import { advisoryLockBuiltins } from './advisory-locks.js';
import { bool, int4, text, voidType } from '../types/index.js';
import { type Builtin, scalar, TOTAL } from './entry.js';

export const setConfig = scalar('set_config', [text, text, bool], text, 'setConfig($1, $2, $3)', {
  strict: false,
  volatility: 'volatile',
  // The user's own settings have a dot in their names, and no built-in follows them.
  writes: ({ constants: [name] }) => (String(name).includes('.') ? ['settings'] : ['settings', 'formats']),
});

export const settingBuiltins: Builtin[] = [
  setConfig,
  ...advisoryLockBuiltins,
  scalar('version', [], text, "`PostgreSQL ${currentSetting('server_version', false)} (setof)`", {
    volatility: 'stable',
  }),
  // LISTEN is refused, so nobody is there to hear it.
  scalar('pg_notify', [text, text], voidType, "''", { strict: false, volatility: 'volatile' }),
  scalar('pg_trigger_depth', [], int4, 'triggerDepth()', { ...TOTAL, volatility: 'stable' }),
  scalar('current_setting', [text, bool], text, 'currentSetting($1, $2)', {
    defaults: ['false'],
    volatility: 'stable',
    reads: ['settings'],
  }),
];

import { bool, text } from '../types/index.js';
import { type Builtin, scalar } from './entry.js';

export const setConfig = scalar('set_config', [text, text, bool], text, 'setConfig($1, $2, $3)', {
  strict: false,
  volatility: 'volatile',
});

export const settingBuiltins: Builtin[] = [
  setConfig,
  scalar('current_setting', [text, bool], text, 'currentSetting($1, $2)', {
    defaults: ['false'],
    volatility: 'stable',
  }),
];

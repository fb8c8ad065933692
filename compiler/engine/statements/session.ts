// SET, SHOW, and BEGIN with its kin.
import { currentSession } from '../../../runtime/session.js';
import { presetSetting, unknownSetting } from '../../../runtime/settings.js';
import { locating } from '../../bind/errors.js';
import { text } from '../../types/index.js';
import type * as ast from '../../syntax/ast/index.js';
import { quoteIdentifier } from '../../syntax/index.js';
import { batchOfLines, command, type Executable, type Outcome } from '../executable.js';
import type { Settings } from '../settings.js';
import type { Transactions } from '../transactions.js';

export function applySetting(settings: Settings, { name, values, local, at }: ast.Setting): void {
  const items = name === 'search_path' ? values?.map(quoteIdentifier) : values;
  if (name === 'all') settings.resetAll();
  else locating(at, () => settings.set(name, items?.join(', ') ?? null, local));
  // The running statement took its time zone as it began.
  currentSession().timeZone = settings.timeZone;
}

export function prepareTransaction(transactions: Transactions, statement: ast.Transaction): Executable {
  return {
    ...command('', () => transactions.control(statement)),
    get command() {
      return transactions.commandOf(statement);
    },
  };
}

const MIXED_CASE_NAMES = ['TimeZone', 'DateStyle', 'IntervalStyle'];

export function prepareShow(settings: Settings, { name }: ast.Show): Executable {
  const fields = [{ name: MIXED_CASE_NAMES.find((known) => known.toLowerCase() === name) ?? name, type: text }];
  const start = (): Outcome => {
    const value = settings.get(name) ?? presetSetting(name);
    if (value !== undefined) return { batches: batchOfLines([value]) };
    settings.refuseUnbuilt(name);
    throw unknownSetting(name);
  };
  return { command: 'SHOW', parameters: [], fields, start };
}

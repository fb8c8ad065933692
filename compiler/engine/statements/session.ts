// SET, SHOW, EXPLAIN, and BEGIN with its kin.
import { TextBuilder } from '../../../runtime/columns/builders.js';
import type { Batch } from '../../../runtime/columns/column.js';
import { notSupported } from '../../../runtime/errors.js';
import { currentSession } from '../../../runtime/session.js';
import { unknownSetting } from '../../../runtime/settings.js';
import { locating } from '../../bind/errors.js';
import { text } from '../../types/index.js';
import { printRelation } from '../../ir/print.js';
import type * as ast from '../../syntax/ast/index.js';
import { quoteIdentifier } from '../../syntax/index.js';
import { command, type Executable } from '../executable.js';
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

function listing(tag: string, name: string, lines: () => string[]): Executable {
  function* batchOf(values: string[]): Generator<Batch, void> {
    const builder = new TextBuilder();
    for (const value of values) builder.push(value);
    yield { length: builder.length, columns: [builder.view()] };
  }
  return { command: tag, parameters: [], fields: [{ name, type: text }], start: () => ({ batches: batchOf(lines()) }) };
}

const MIXED_CASE_NAMES = ['TimeZone', 'DateStyle', 'IntervalStyle'];

export function prepareShow(settings: Settings, { name }: ast.Show): Executable {
  return listing('SHOW', MIXED_CASE_NAMES.find((known) => known.toLowerCase() === name) ?? name, () => {
    const value = settings.get(name);
    if (value === undefined) throw unknownSetting(name);
    return [value];
  });
}

export function prepareExplain({ compiled }: Executable, at: number): Executable {
  if (!compiled) throw notSupported('EXPLAIN of this statement', at);
  return listing('EXPLAIN', 'QUERY PLAN', () => printRelation(compiled.plan).split('\n'));
}

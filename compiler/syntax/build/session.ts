// Settings and transactions.
import type { Setting, Show, Transaction } from '../ast/index.js';
import { UnsupportedSyntax } from '../errors.js';
import { unhandled, type Syntax } from '../grammar/syntax.js';
import { signedNumber } from './names.js';

const SPELLED_NAMES: Record<string, string | undefined> = {
  shownName_timeZone: 'timezone',
  shownName_isolation: 'transaction_isolation',
  shownName_authorization: 'session_authorization',
};

export function settingValue(node: Syntax): string {
  return node.isLeaf ? node.value : signedNumber(node.first);
}

function settingName(node: Syntax): string {
  return node.values.join('').toLowerCase();
}

/** A zone given as an interval becomes the number of hours that would mean the same. */
function zoneHours({ first: interval }: Syntax): string {
  const text = interval.get('string').value + (interval.values.at(-1) === 'hour' ? ' hour' : '');
  const parts = /^\s*([-+]?)(\d+)(?::(\d+)(?: hour)?|\s*hours?)\s*$/i.exec(text);
  if (!parts) throw new UnsupportedSyntax("a time zone's interval in any form but hours and minutes", interval.at);
  const [, sign, hours, minutes = '0'] = parts;
  return String((Number(hours) + Number(minutes) / 60) * (sign === '-' ? -1 : 1));
}

function nameAndValues(node: Syntax): Pick<Setting, 'name' | 'values'> {
  switch (node.rule) {
    case 'setting_values':
      return { name: settingName(node.first), values: node.find('settingValues')?.children.map(settingValue) };
    case 'setting_current':
      throw new UnsupportedSyntax('SET … FROM CURRENT', node.at);
    case 'setting_timeZone':
      if (node.isLeaf) return { name: 'timezone' };
      return { name: 'timezone', values: [(node.contains('settingValue') ? settingValue : zoneHours)(node.first)] };
    case 'setting_schema':
      return { name: 'search_path', values: [node.first.value] };
    case 'setting_names':
      return { name: 'client_encoding', values: node.isLeaf ? undefined : [node.first.value] };
    case 'setting_xml':
      return { name: 'xmloption', values: node.values.slice(-1) };
    default:
      return unhandled(node);
  }
}

export function set(node: Syntax): Setting {
  return { kind: 'Set', at: node.at, ...nameAndValues(node.first.first), local: node.has('local') };
}

function shownName(node: Syntax): string {
  return node.isLeaf ? 'all' : (SPELLED_NAMES[node.first.rule] ?? settingName(node));
}

export function reset(node: Syntax): Setting {
  return { kind: 'Set', at: node.at, name: shownName(node.first), local: false };
}

export function show(node: Syntax): Show {
  return { kind: 'Show', at: node.at, name: shownName(node.first) };
}

export function transaction({ first: node }: Syntax): Transaction {
  const common = { kind: 'Transaction', at: node.at } as const;
  const savepoint = node.values.at(-1);
  switch (node.rule) {
    case 'transaction_begin':
      return {
        ...common,
        action: 'begin',
        readOnly: node.values.lastIndexOf('only') > node.values.lastIndexOf('write'),
      };
    case 'transaction_finish':
      if (node.has('chain') && !node.has('no')) throw new UnsupportedSyntax('AND CHAIN', node.at);
      return { ...common, action: node.has('commit') || node.has('end') ? 'commit' : 'rollback' };
    case 'transaction_rollbackTo':
      return { ...common, action: 'rollback to', savepoint };
    case 'transaction_savepoint':
      return { ...common, action: 'savepoint', savepoint };
    case 'transaction_release':
      return { ...common, action: 'release', savepoint };
    default:
      return unhandled(node);
  }
}

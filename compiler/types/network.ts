import { AS_STRING, speltCode } from './spelt.js';
import type { SqlType } from './type.js';

function addressType(name: string, parse: string, format: string): SqlType {
  return {
    name,
    catalogName: name,
    category: 'network',
    layout: 'object',
    code: speltCode(name, { parse, format, compare: 'compareInet', key: 'inetKey' }),
    typescript: AS_STRING,
  };
}

export const inet: SqlType = { ...addressType('inet', 'parseInet', 'formatInet'), preferred: true };
export const cidr = addressType('cidr', 'parseCidr', 'formatCidr');

export const macaddr: SqlType = {
  name: 'macaddr',
  catalogName: 'macaddr',
  category: 'other',
  layout: 'text',
  nativeOrder: true,
  code: speltCode('macaddr', { parse: 'parseMacaddr', format: 'identity', compare: 'compareText', key: 'identity' }),
  typescript: AS_STRING,
};

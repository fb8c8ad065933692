import { bool, bpchar, cidr, inet, int4, int8, macaddr, text, varchar } from '../types/index.js';
import { type Builtin, cast, type Inequality, NEVER_NULL, operator, OVERFLOWS, scalar, TOTAL } from './entry.js';

/** Two networks that overlap lie one inside the other, and the longer mask is the inner one's. */
const CONTAINMENTS = { '<<': '>', '<<=': '>=', '>>': '<', '>>=': '<=' };

function startsBeforeEnd(first: number, second: number): Inequality {
  return [
    { position: first, code: 'Number(networkOf($1).address)' },
    { position: second, code: 'Number(broadcastOf($1).address)' },
  ];
}

const OVERLAPPING = { ...TOTAL, implies: () => [startsBeforeEnd(1, 2), startsBeforeEnd(2, 1)] };

const addresses: Builtin[] = [
  cast(cidr, inet, 'implicit', '$1', TOTAL),
  cast(inet, cidr, 'assignment', 'networkOf($1)', TOTAL),
  ...[inet, cidr].flatMap((from) =>
    [text, varchar, bpchar].map((to) => cast(from, to, 'assignment', 'formatCidr($1)', TOTAL)),
  ),
  ...Object.entries(CONTAINMENTS).map(([symbol, masks]) =>
    operator(symbol, [inet, inet], bool, `$1.prefix ${masks} $2.prefix && networksOverlap($1, $2)`, OVERLAPPING),
  ),
  operator('&&', [inet, inet], bool, 'networksOverlap($1, $2)', OVERLAPPING),
  operator('~', [inet], inet, 'combineInets($1, $1, ~$1.address)', TOTAL),
  ...['&', '|'].map((symbol) =>
    operator(symbol, [inet, inet], inet, `combineInets($1, $2, $1.address ${symbol} $2.address)`, NEVER_NULL),
  ),
  operator('+', [inet, int8], inet, 'addToInet($1, $2)', OVERFLOWS),
  operator('+', [int8, inet], inet, 'addToInet($2, $1)', OVERFLOWS),
  operator('-', [inet, int8], inet, 'addToInet($1, -$2)', OVERFLOWS),
  operator('-', [inet, inet], int8, 'subtractInets($1, $2)', NEVER_NULL),
  scalar('abbrev', [inet], text, 'formatInet($1)', TOTAL),
  scalar('abbrev', [cidr], text, 'abbreviateCidr($1)', TOTAL),
  scalar('host', [inet], text, 'formatHost($1)', TOTAL),
  scalar('family', [inet], int4, '$1.size === 32 ? 4 : 6', TOTAL),
  scalar('masklen', [inet], int4, '$1.prefix', TOTAL),
  scalar('network', [inet], cidr, 'networkOf($1)', TOTAL),
  scalar('broadcast', [inet], inet, 'broadcastOf($1)', TOTAL),
  scalar('hostmask', [inet], inet, 'hostAddress($1, hostMask($1))', TOTAL),
  scalar('netmask', [inet], inet, 'hostAddress($1, ~hostMask($1))', TOTAL),
  scalar('set_masklen', [inet, int4], inet, 'withPrefix($1, $2)', NEVER_NULL),
  scalar('set_masklen', [cidr, int4], cidr, 'networkOf(withPrefix($1, $2))', NEVER_NULL),
  scalar('inet_same_family', [inet, inet], bool, '$1.size === $2.size', TOTAL),
  scalar('inet_merge', [inet, inet], cidr, 'mergeNetworks($1, $2)', NEVER_NULL),
];

const hardware: Builtin[] = [
  scalar('trunc', [macaddr], macaddr, '$1.slice(0, 9) + "00:00:00"', TOTAL),
  operator('~', [macaddr], macaddr, 'macaddrOfBits(~bitsOfMacaddr($1))', TOTAL),
  ...['&', '|'].map((symbol) =>
    operator(
      symbol,
      [macaddr, macaddr],
      macaddr,
      `macaddrOfBits(bitsOfMacaddr($1) ${symbol} bitsOfMacaddr($2))`,
      TOTAL,
    ),
  ),
];

export const networkBuiltins: Builtin[] = [...addresses, ...hardware];

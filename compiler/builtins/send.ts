// The functions that give a value's binary form in PostgreSQL's protocol.
import * as types from '../types/index.js';
import { type Builtin, scalar, TOTAL } from './entry.js';

const UTF8 = 'utf8Bytes($1)';
const HEX = 'decodeBytes($1.replace(/[:-]/g, ""), "hex")';

const SENDERS: Record<string, [types.SqlType, string]> = {
  boolsend: [types.bool, 'Uint8Array.of($1 ? 1 : 0)'],
  int2send: [types.int2, 'integerToBytes($1, 2)'],
  int4send: [types.int4, 'integerToBytes($1, 4)'],
  int8send: [types.int8, 'integerToBytes($1, 8)'],
  oidsend: [types.oid, 'integerToBytes($1, 4)'],
  float4send: [types.float4, 'sendFloat($1, 4)'],
  float8send: [types.float8, 'sendFloat($1, 8)'],
  numeric_send: [types.numeric, 'sendNumeric($1)'],
  textsend: [types.text, UTF8],
  varcharsend: [types.varchar, UTF8],
  bpcharsend: [types.bpchar, UTF8],
  namesend: [types.name, UTF8],
  charsend: [types.char, 'Uint8Array.of($1.charCodeAt(0))'],
  byteasend: [types.bytea, '$1'],
  uuid_send: [types.uuid, HEX],
  json_send: [types.json, UTF8],
  jsonb_send: [types.jsonb, 'utf8Bytes("\\x01" + formatJsonb($1))'],
  date_send: [types.date, 'sendDate($1)'],
  time_send: [types.time, 'integerToBytes($1, 8)'],
  timetz_send: [types.timetz, 'joinBytes([integerToBytes($1.time, 8), integerToBytes(-$1.offset, 4)])'],
  timestamp_send: [types.timestamp, 'sendTimestamp($1)'],
  timestamptz_send: [types.timestamptz, 'sendTimestamp($1)'],
  interval_send: [types.interval, 'sendInterval($1)'],
  bit_send: [types.bit, 'sendBits($1)'],
  varbit_send: [types.varbit, 'sendBits($1)'],
  inet_send: [types.inet, 'sendInet($1, false)'],
  cidr_send: [types.cidr, 'sendInet($1, true)'],
  macaddr_send: [types.macaddr, HEX],
};

export const sendBuiltins: Builtin[] = Object.entries(SENDERS).map(([name, [type, code]]) =>
  scalar(name, [type], types.bytea, code, TOTAL),
);

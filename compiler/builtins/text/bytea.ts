import { encodeBytes } from '../../../runtime/text/binary/encodings.js';
import { bytea, int2, int4, int8, name, type SqlType, text } from '../../types/index.js';
import { type Builtin, cast, NEVER_NULL, operator, scalar, TOTAL } from '../entry.js';
import { between, readable, totalWhere } from '../never-fails.js';
import { MEASURE } from './strings.js';

const strings: Builtin[] = [
  operator('||', [bytea, bytea], bytea, 'joinBytes([$1, $2])', TOTAL),
  scalar('byteacat', [bytea, bytea], bytea, 'joinBytes([$1, $2])', TOTAL),
  ...['length', 'octet_length'].map((alias) => scalar(alias, [bytea], int4, '$1.length', MEASURE)),
  scalar('bit_length', [bytea], int4, 'checkInt4($1.length * 8)', NEVER_NULL),
  ...['substring', 'substr'].flatMap((alias) => [
    scalar(alias, [bytea, int4], bytea, 'bytesSlice($1, $2)', TOTAL),
    scalar(alias, [bytea, int4, int4], bytea, 'bytesSlice($1, $2, $3)', totalWhere(between(3, 0))),
  ]),
  scalar('overlay', [bytea, bytea, int4], bytea, 'overlayBytes($1, $2, $3)', NEVER_NULL),
  scalar('overlay', [bytea, bytea, int4, int4], bytea, 'overlayBytes($1, $2, $3, $4)', NEVER_NULL),
  scalar('position', [bytea, bytea], int4, 'byteString($1).indexOf(byteString($2)) + 1', MEASURE),
  scalar('btrim', [bytea, bytea], bytea, 'trimBytesEnd(trimBytesStart($1, $2), $2)', TOTAL),
  scalar('ltrim', [bytea, bytea], bytea, 'trimBytesStart($1, $2)', TOTAL),
  scalar('rtrim', [bytea, bytea], bytea, 'trimBytesEnd($1, $2)', TOTAL),
  scalar('reverse', [bytea], bytea, '$1.toReversed()', TOTAL),
];

const bits: Builtin[] = [
  scalar('get_byte', [bytea, int4], int4, 'getByte($1, $2)', NEVER_NULL),
  scalar('set_byte', [bytea, int4, int4], bytea, 'setByte($1, $2, $3)', NEVER_NULL),
  scalar('get_bit', [bytea, int8], int4, 'getByteaBit($1, $2)', NEVER_NULL),
  scalar('set_bit', [bytea, int8, int4], bytea, 'setByteaBit($1, $2, $3)', NEVER_NULL),
  scalar('bit_count', [bytea], int8, 'countByteaBits($1)', TOTAL),
];

function integerCasts(type: SqlType, size: number): Builtin[] {
  return [
    cast(type, bytea, 'explicit', `integerToBytes($1, ${size})`, TOTAL),
    cast(bytea, type, 'explicit', `integerFromBytes($1, ${size}, ${JSON.stringify(type.name)})`),
  ];
}

const hasKnownEncoding = readable(2, (encoding) => encodeBytes(new Uint8Array(), encoding));

const conversions: Builtin[] = [
  scalar('encode', [bytea, text], text, 'encodeBytes($1, $2)', totalWhere(hasKnownEncoding)),
  scalar('decode', [text, text], bytea, 'decodeBytes($1, $2)', NEVER_NULL),
  scalar('convert_to', [text, name], bytea, 'textToCharset($1, $2)', NEVER_NULL),
  scalar('convert_from', [bytea, name], text, 'textFromCharset($1, $2)', NEVER_NULL),
  scalar('convert', [bytea, name, name], bytea, 'textToCharset(textFromCharset($1, $2), $3)', NEVER_NULL),
  scalar('length', [bytea, name], int4, 'characterCount(textFromCharset($1, $2))', NEVER_NULL),
  ...integerCasts(int2, 2),
  ...integerCasts(int4, 4),
  ...integerCasts(int8, 8),
];

const digests: Builtin[] = [
  scalar('md5', [text], text, 'hexOfBytes(once(digester(md5Hash))(utf8Bytes($1)))', TOTAL),
  scalar('md5', [bytea], text, 'hexOfBytes(once(digester(md5Hash))($1))', TOTAL),
  ...[224, 256, 384, 512].map((size) =>
    scalar(`sha${size}`, [bytea], bytea, `once(digester(sha${size}Hash))($1)`, TOTAL),
  ),
  scalar('crc32', [bytea], int8, 'crcOfBytes($1, once(crcTable(0xedb88320)))', TOTAL),
  scalar('crc32c', [bytea], int8, 'crcOfBytes($1, once(crcTable(0x82f63b78)))', TOTAL),
];

export const byteaFunctions: Builtin[] = [...strings, ...bits, ...conversions, ...digests];

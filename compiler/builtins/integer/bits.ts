import { int2, int4, int8, integerTypes, type Range, type SqlType, text } from '../../types/index.js';
import { aggregate, type Builtin, type CallSite, operator, scalar, TOTAL } from '../entry.js';

interface Connective {
  symbol: string;
  aggregateName: string;
  /** JavaScript's own operator, which serves 32 bits. */
  native: string;
  wide: string;
  neutral: string;
  range?(args: Range[]): Range | undefined;
}

/** Masking with a value that is not negative gives no more than that value. */
function maskedRange(args: Range[]): Range | undefined {
  const limits = args.filter(({ min }) => min >= 0).map(({ max }) => max);
  return limits.length > 0 ? { min: 0, max: Math.min(...limits) } : undefined;
}

const CONNECTIVES: Connective[] = [
  { symbol: '&', aggregateName: 'bit_and', native: '&', wide: 'andInt8', neutral: '-1', range: maskedRange },
  { symbol: '|', aggregateName: 'bit_or', native: '|', wide: 'orInt8', neutral: '0' },
  { symbol: '#', aggregateName: 'bit_xor', native: '^', wide: 'xorInt8', neutral: '0' },
];

function fits32Bits({ ranges }: CallSite): boolean {
  return ranges.every((range) => range && range.min >= int4.range!.min && range.max <= int4.range!.max);
}

function entriesOf(type: SqlType, { symbol, aggregateName, native, wide, neutral, range }: Connective): Builtin[] {
  const combine = (site: CallSite, left: string, right: string): string =>
    type !== int8 || fits32Bits(site) ? `${left} ${native} ${right}` : `${wide}(${left}, ${right})`;
  return [
    operator(symbol, [type, type], type, (site) => combine(site, '$1', '$2'), { ...TOTAL, range }),
    aggregate(
      aggregateName,
      [type],
      type,
      (site) => ({
        state: { bits: { layout: type.layout, initial: neutral } },
        step: `bits = ${combine(site, 'bits', '$1')};`,
        merge: `bits = ${combine(site, 'bits', 'other.bits')};`,
        final: 'bits',
      }),
      { neverNull: true },
    ),
  ];
}

const BASES = { to_bin: 2, to_oct: 8, to_hex: 16 };

export const integerBits: Builtin[] = [
  ...integerTypes.flatMap((type) => CONNECTIVES.flatMap((connective) => entriesOf(type, connective))),
  operator('~', [int2], int2, '~$1', TOTAL),
  operator('~', [int4], int4, '~$1', TOTAL),
  operator('~', [int8], int8, 'subtractInt8(-1, $1)', TOTAL),
  operator('<<', [int2, int4], int2, '(($1 << $2) << 16) >> 16', TOTAL),
  operator('<<', [int4, int4], int4, '$1 << $2', TOTAL),
  operator('<<', [int8, int4], int8, 'shiftLeftInt8($1, $2)', TOTAL),
  operator('>>', [int2, int4], int2, '$1 >> $2', TOTAL),
  operator('>>', [int4, int4], int4, '$1 >> $2', TOTAL),
  operator('>>', [int8, int4], int8, 'shiftRightInt8($1, $2)', TOTAL),
  ...Object.entries(BASES).flatMap(([name, base]) => [
    scalar(name, [int4], text, `($1 >>> 0).toString(${base})`, TOTAL),
    scalar(name, [int8], text, `int8InBase($1, ${base})`, TOTAL),
  ]),
];

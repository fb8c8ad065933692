import { bit, declaredBits, int4, int8, type SqlType, varbit } from '../types/index.js';
import { aggregate, alsoOperator, type Builtin, cast, NEVER_NULL, scalar, TOTAL } from './entry.js';
import { between, totalWhere } from './never-fails.js';

function integerCasts(type: SqlType, size: number): Builtin[] {
  return [
    {
      ...cast(type, bit, 'explicit', 'bitsOfInteger($1, 1)', TOTAL),
      sized: (modifiers) => `bitsOfInteger($1, ${declaredBits(modifiers)})`,
    },
    cast(bit, type, 'explicit', `integerOfBits($1, ${size})`),
  ];
}

function logic(symbol: string, name: string, truth: string): Builtin[] {
  const combine = (left: string, right: string): string => `combineBits(${left}, ${right}, "${truth}")`;
  const takeIn = (value: string): string => `bits = bits === null ? ${value} : ${combine('bits', value)};`;
  return [
    ...alsoOperator(symbol, scalar(`bit${name}`, [bit, bit], bit, combine('$1', '$2'), NEVER_NULL)),
    aggregate(
      `bit_${name}`,
      [bit],
      bit,
      {
        state: { bits: { layout: 'text', initial: 'null' } },
        step: takeIn('$1'),
        merge: `if (other.bits !== null) ${takeIn('other.bits')}`,
        final: 'bits',
      },
      NEVER_NULL,
    ),
  ];
}

export const bitStringBuiltins: Builtin[] = [
  cast(bit, varbit, 'implicit', '$1', { ...TOTAL, meaning: 'same value' }),
  cast(varbit, bit, 'implicit', '$1', { ...TOTAL, meaning: 'same value' }),
  ...integerCasts(int4, 32),
  ...integerCasts(int8, 64),
  ...logic('&', 'and', '001'),
  ...logic('|', 'or', '011'),
  ...logic('#', 'xor', '010'),
  ...alsoOperator('~', scalar('bitnot', [bit], bit, 'combineBits($1, $1, "110")', TOTAL)),
  ...alsoOperator('<<', scalar('bitshiftleft', [bit, int4], bit, 'shiftBitString($1, $2)', TOTAL)),
  ...alsoOperator('>>', scalar('bitshiftright', [bit, int4], bit, 'shiftBitString($1, -$2)', TOTAL)),
  ...alsoOperator('||', scalar('bitcat', [varbit, varbit], varbit, '$1 + $2', TOTAL)),
  ...['length', 'bit_length'].map((name) => scalar(name, [bit], int4, '$1.length', TOTAL)),
  scalar('octet_length', [bit], int4, '($1.length + 7) >> 3', TOTAL),
  scalar('bit_count', [bit], int8, '$1.replaceAll("0", "").length', TOTAL),
  scalar('substring', [bit, int4], bit, 'textFrom($1, $2)', TOTAL),
  scalar('substring', [bit, int4, int4], bit, 'textSlice($1, $2, $3)', totalWhere(between(3, 0))),
  scalar('overlay', [bit, bit, int4], bit, 'overlayText($1, $2, $3)', NEVER_NULL),
  scalar('overlay', [bit, bit, int4, int4], bit, 'overlayText($1, $2, $3, $4)', NEVER_NULL),
  scalar('position', [bit, bit], int4, '$1 === "" ? 0 : $1.indexOf($2) + 1', TOTAL),
  scalar('get_bit', [bit, int4], int4, 'getBit($1, $2)', NEVER_NULL),
  scalar('set_bit', [bit, int4, int4], bit, 'setBit($1, $2, $3)', NEVER_NULL),
];

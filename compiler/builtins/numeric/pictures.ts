import { float4, float8, int4, int8, numeric, text } from '../../types/index.js';
import { type Builtin, scalar } from '../entry.js';

const PICTURE = 'once(numberPicture($2))';

// The locale is fixed here, but these are stable as in PostgreSQL, so that the same definitions are accepted.
const STABLE = { volatility: 'stable' } as const;
const PRINTING = { ...STABLE, neverNull: true };

export const numberPictures: Builtin[] = [
  scalar('to_char', [numeric, text], text, `numericToChar($1, ${PICTURE})`, PRINTING),
  scalar('to_char', [int4, text], text, `int4ToChar($1, ${PICTURE})`, PRINTING),
  scalar('to_char', [int8, text], text, `int8ToChar($1, ${PICTURE})`, PRINTING),
  scalar('to_char', [float4, text], text, `floatToChar($1, ${PICTURE}, 6)`, PRINTING),
  scalar('to_char', [float8, text], text, `floatToChar($1, ${PICTURE}, 15)`, PRINTING),
  scalar('to_number', [text, text], numeric, `toNumber($1, ${PICTURE})`, STABLE),
];

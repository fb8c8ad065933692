import { float4, float8, int4, int8, numeric, text } from '../../types/index.js';
import { type Builtin, NEVER_NULL, scalar } from '../entry.js';

const PICTURE = 'once(numberPicture($2))';

// PostgreSQL marks these stable because they read its locale. Here the locale is fixed.
export const numberPictures: Builtin[] = [
  scalar('to_char', [numeric, text], text, `numericToChar($1, ${PICTURE})`, NEVER_NULL),
  scalar('to_char', [int4, text], text, `int4ToChar($1, ${PICTURE})`, NEVER_NULL),
  scalar('to_char', [int8, text], text, `int8ToChar($1, ${PICTURE})`, NEVER_NULL),
  scalar('to_char', [float4, text], text, `floatToChar($1, ${PICTURE}, 6)`, NEVER_NULL),
  scalar('to_char', [float8, text], text, `floatToChar($1, ${PICTURE}, 15)`, NEVER_NULL),
  scalar('to_number', [text, text], numeric, `toNumber($1, ${PICTURE})`),
];

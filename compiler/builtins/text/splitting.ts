import { arrayOf, text } from '../../catalog/types/index.js';
import { type Builtin, scalar, setOf } from '../entry.js';

const fields = { open: 'new TextFields($1, $2)', advance: '$source.advance()', element: '$source.field' };
const nullableFields = { ...fields, element: '$source.field === $3 ? null : $source.field' };

export const splittingFunctions: Builtin[] = [
  scalar('string_to_array', [text, text], arrayOf(text), 'splitText($1, $2)', { strict: false, neverFails: true }),
  scalar('string_to_array', [text, text, text], arrayOf(text), 'splitText($1, $2, $3)', {
    strict: false,
    neverFails: true,
  }),
  setOf('string_to_table', [text, text], text, fields, { strict: false, neverNull: true }),
  setOf('string_to_table', [text, text, text], text, nullableFields, { strict: false }),
];

import { arrayOf, text } from '../../types/index.js';
import { type Builtin, scalar, setOf } from '../entry.js';

const steps = { open: 'new TextFields($1, $2)', advance: '$source.advance()' };
const field = 'sliceOf($source)';

const fields = setOf(
  'string_to_table',
  [text, text],
  text,
  { ...steps, element: field },
  { strict: false, neverNull: true },
);
const nullableFields = setOf(
  'string_to_table',
  [text, text, text],
  text,
  { ...steps, element: '$source.fieldUnless($3)' },
  { strict: false },
);

export const splittingFunctions: Builtin[] = [
  fields,
  nullableFields,
  scalar('string_to_array', [text, text], arrayOf(text), 'splitText($1, $2)', {
    strict: false,
    neverFails: true,
    elements: fields,
  }),
  scalar('string_to_array', [text, text, text], arrayOf(text), 'splitText($1, $2, $3)', {
    strict: false,
    neverFails: true,
    elements: nullableFields,
  }),
];

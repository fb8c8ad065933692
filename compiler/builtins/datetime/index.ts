import type { Builtin } from '../entry.js';
import { datetimeArithmetic } from './arithmetic.js';
import { datetimeCasts } from './casts.js';
import { clockFunctions } from './clock.js';
import { datetimeFields } from './fields.js';
import { datetimeFormats } from './formats.js';
import { datetimeSeries } from './series.js';
import { timetzFunctions } from './timetz.js';

export const datetimeBuiltins: Builtin[] = [
  ...datetimeArithmetic,
  ...datetimeCasts,
  ...clockFunctions,
  ...datetimeFields,
  ...datetimeFormats,
  ...datetimeSeries,
  ...timetzFunctions,
];

import type { Builtin } from '../entry.js';
import { textAggregates } from './aggregates.js';
import { byteaFunctions } from './bytea.js';
import { textCasts } from './casts.js';
import { formattingFunctions } from './formatting.js';
import { getKeywords } from './keywords.js';
import { likeFunctions } from './like.js';
import { regexFunctions } from './regex.js';
import { splittingFunctions } from './splitting.js';
import { stringFunctions } from './strings.js';
import { uuidFunctions } from './uuid.js';

export const textBuiltins: Builtin[] = [
  ...byteaFunctions,
  ...formattingFunctions,
  ...likeFunctions,
  ...regexFunctions,
  ...splittingFunctions,
  ...stringFunctions,
  ...textAggregates,
  ...textCasts,
  ...uuidFunctions,
  getKeywords,
];

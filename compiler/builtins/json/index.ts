import type { Builtin } from '../entry.js';
import { jsonAggregates } from './aggregates.js';
import { jsonBuilders } from './builders.js';
import { jsonOperators } from './operators.js';
import { jsonPathFunctions } from './path/functions.js';
import { jsonRecords } from './records.js';
import { jsonSets } from './sets.js';

export const jsonBuiltins: Builtin[] = [
  ...jsonAggregates,
  ...jsonBuilders,
  ...jsonOperators,
  ...jsonPathFunctions,
  ...jsonRecords,
  ...jsonSets,
];

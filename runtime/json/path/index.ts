// The operations of the SQL/JSON path language. runtime/jsonpath/lower.ts puts a path together from them.
export * from './arithmetic.js';
export * from './conversions.js';
export * from './datetime-methods.js';
export { pathDatetimeOf, pathJsonb } from './datetimes.js';
export {
  isPathNumber,
  isPathObject,
  pathAttempt,
  pathEvaluate,
  pathFound,
  pathGather,
  pathGatherSilently,
  pathItems,
  pathList,
  pathTruthItem,
  pathType,
  pathUnwrapped,
} from './items.js';
export * from './key-values.js';
export * from './predicates.js';
export * from './results.js';
export * from './steps.js';
export { compileRegex } from '../../text/regex/engine.js';
export { parseJsonb } from '../parse.js';

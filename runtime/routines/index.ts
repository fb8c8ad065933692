export { pushElement, pushElements, putElement } from './arrays.js';
export { extendJsonb, putAtPath, putAtSubscripts } from './documents.js';
export {
  caughtError,
  conditionNamed,
  diagnostic,
  meetsCondition,
  raiseAgain,
  raiseError,
  report,
  tooManyElements,
} from './conditions.js';
export { slicesOf } from './slices.js';
export { triggerDepth, useSettings } from './settings.js';

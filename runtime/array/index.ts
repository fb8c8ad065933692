export { checkCount, formatBounds } from './bounds.js';
export { appendElement, concatArrays, fillArray, prependElement, stackArrays, stackRows } from './build.js';
export { arrayComparer, arrayKeyer } from './compare.js';
export { arrayFormatter, joinArray } from './format.js';
export { arrayFromJs, arrayToJs, flatArrayFromJs } from './javascript.js';
export { arrayParser } from './parse.js';
export { reverseArray, sampleArray, shuffleArray, sortArray, trimArray } from './reorder.js';
export {
  arrayContains,
  arrayPosition,
  arrayPositions,
  arraysOverlap,
  removeElements,
  replaceElements,
  thresholdBucket,
} from './search.js';
export * from './shape.js';
export { assignElement, assignSlice, sliceArray } from './subscripts.js';

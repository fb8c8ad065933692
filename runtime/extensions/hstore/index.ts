export { formatHstore, hstoreFromJs, hstoreToJs, hstoreToJson, parseHstore } from './conversion.js';
export {
  concatHstores,
  hstoreContains,
  hstoreMatrix,
  hstoreOfArrays,
  hstoreOfItems,
  hstoreOfRecord,
  hstoreValues,
  populateFromHstore,
  selectHstoreKeys,
  subtractHstores,
} from './functions.js';
export { compareHstore, hstoreItems, hstoreKey, hstorePosition, hstoreValue, makeHstore } from './value.js';

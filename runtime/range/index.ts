export {
  boundsIn,
  intersectMultiranges,
  makeMultirange,
  multirangeComparer,
  multirangeContains,
  multirangeHolds,
  multirangeKeyer,
  multirangeOfArray,
  multirangeOfRange,
  multirangesOverlap,
  multirangeSpan,
  subtractMultiranges,
} from './multirange.js';
export {
  intersectRanges,
  rangeContains,
  rangeEndsNoLater,
  rangeHolds,
  rangePrecedes,
  rangesAdjoin,
  rangesOverlap,
  rangeStartsNoEarlier,
  spanRanges,
  subtractRanges,
  uniteRanges,
} from './operators.js';
export { multirangeFormatter, multirangeParser, rangeFormatter, rangeParser } from './text.js';
export { isEmptyRange, makeRange, measureCut, rangeComparer, rangeKeyer } from './value.js';

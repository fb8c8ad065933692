export * from './key-index.js';
export * from './loops.js';
export * from './ordered-sets.js';
export * from './range-index.js';
export * from './slice-cache.js';
export { comparedOrder, labelOrder, numberOrder, numericOrder, sortedPositions, sortRows, textOrder } from './sort.js';
export * from './top-rows.js';
export * from './window.js';
export { orderedRowIndex, rowIndex } from './row-index.js';

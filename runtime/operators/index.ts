export * from './key-index.js';
export * from './loops.js';
export * from './sort.js';
export * from './window.js';

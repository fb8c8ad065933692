export * from './arithmetic.js';
export * from './conversion.js';
export * from './series.js';
export * from './wide.js';

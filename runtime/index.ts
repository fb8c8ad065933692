// Everything that a compiled module may import. A name here is a promise to the modules already compiled.
export * from './array/index.js';
export * from './boolean.js';
export * from './datetime/index.js';
export { SqlError } from './errors.js';
export * from './float/index.js';
export * from './integer/index.js';
export * from './json/index.js';
export * from './numeric/index.js';
export * from './record/index.js';
export * from './schema/index.js';
export * from './text/index.js';
export { compareNative, identity } from './values.js';
export * from './columns/index.js';
export * from './operators/index.js';
export { defineQuery, defineRowQuery, tableNamed, unlessNull } from './query.js';
export { currentSetting, setConfig } from './settings.js';
export { callHost, HostSet, hostValue } from './host.js';
export { defineFunction } from './exported-function.js';

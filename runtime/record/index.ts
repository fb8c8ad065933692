export { recordComparer, recordKeyer } from './compare.js';
export { recordFromJs, recordToJs } from './javascript.js';
export { recordFormatter, recordParser } from './text.js';

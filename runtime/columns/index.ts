export {
  ArrayBuilder,
  BooleanBuilder,
  DictionaryBuilder,
  Int32Builder,
  NumberBuilder,
  NumericBuilder,
  ObjectBuilder,
  TextBuilder,
} from './builders.js';
export { readyTable, scanTable, type TableData, wholeTable } from './input.js';
export { Table } from './table.js';
export { UniqueKey } from './unique-key.js';
export { columnOfWord, digitsColumn } from './column.js';
export { enlarged } from './growth.js';
export { decodeArrow, decodeArrowText } from './arrow.js';
export { ListColumn } from './lists.js';

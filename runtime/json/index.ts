export { jsonbElement, jsonbField, jsonbSubscript } from './access.js';
export {
  buildCheckedObject,
  buildJsonArray,
  buildJsonbArray,
  buildJsonbObject,
  buildJsonObject,
  buildObjectFromArguments,
  buildObjectFromTexts,
  buildSpacedJsonObject,
  convertedItems,
} from './build.js';
export {
  jsonbToBoolean,
  jsonbToFloat4,
  jsonbToFloat8,
  jsonbToInt2,
  jsonbToInt4,
  jsonbToInt8,
  jsonbToNumeric,
  readJsonbBoolean,
  readJsonbFloat4,
  readJsonbFloat8,
  readJsonbInt2,
  readJsonbInt4,
  readJsonbInt8,
  readJsonbNumeric,
} from './casts.js';
export { compareJsonb, jsonbContains, jsonbHas, jsonbHasAll, jsonbHasAny, jsonbKey } from './compare.js';
export {
  int8ToJsonb,
  jsonArrayWriter,
  jsonbArrayWriter,
  jsonbFloatWriter,
  jsonbRecordWriter,
  jsonNumberWriter,
  jsonRecordWriter,
  jsonStringWriter,
  numericToJsonb,
} from './convert.js';
export { formatJsonb, jsonbText, prettyJsonb, quoteJson } from './format.js';
export { jsonbFromJs, jsonbToJs, jsonFromJs, jsonToJs } from './javascript.js';
export { concatJsonb, deleteJsonbElement, deleteJsonbKeys, stripJsonbNulls } from './modify.js';
export { jsonbMembers } from './objects.js';
export { parseJsonb } from './parse.js';
export { assignJsonb, deleteJsonbPath, insertAtJsonbPath, setJsonbPath, setJsonbPathLax } from './paths.js';
export * from './path/index.js';
export { isPlainJsonb } from './plain.js';
export {
  arrayPopulator,
  canPopulate,
  convertingReader,
  jsonbDialect,
  jsonbRows,
  jsonDialect,
  jsonRows,
  readJsonbPart,
  readJsonPart,
  readOverBase,
  recordPopulator,
  structureReader,
} from './populate.js';
export {
  jsonAtPath,
  jsonElement,
  jsonElements,
  jsonField,
  jsonKind,
  jsonMember,
  jsonMembers,
  jsonText,
  parseJson,
  stripJsonNulls,
} from './text.js';
export { checkUniqueKeys, isJsonKind, isJsonText } from './validate.js';
export { isJsonbObject, JSON_NULL, jsonbElements, jsonbKind, jsonbMember } from './value.js';

export {
  bytesSlice,
  compareBytea,
  countByteaBits,
  getByte,
  getByteaBit,
  integerFromBytes,
  integerToBytes,
  joinBytes,
  overlayBytes,
  setByte,
  setByteaBit,
  trimBytesEnd,
  trimBytesStart,
} from './binary/bytea.js';
export { bytesOfByteString, byteString, textFromCharset, textToCharset, utf8Bytes } from './binary/charsets.js';
export { crcOfBytes, crcTable } from './binary/crc.js';
export { byteaFromJs, decodeBytes, encodeBytes, formatBytea, hexOfBytes, parseBytea } from './binary/encodings.js';
export * from './binary/hashes.js';
export { parseUuid, randomUuid, timeOrderedUuid, uuidFromJs, uuidTime, uuidVersion } from './binary/uuid.js';
export { capitalizeWords, foldCase, lowerText, upperText } from './case.js';
export { extendText } from './growth.js';
export { characterCount, compareText, utf8Length } from './characters.js';
export {
  charFromInt4,
  charFromJs,
  compareBpchar,
  fitBpchar,
  fitVarchar,
  formatChar,
  nameFromJs,
  parseChar,
  parseName,
  textFromJs,
  trimPadding,
} from './conversion.js';
export {
  padTextEnd,
  padTextStart,
  repeatText,
  replaceText,
  reverseText,
  translateText,
  translationTable,
} from './editing.js';
export { fillFormatString, parseFormatString } from './format.js';
export { likeEscape, likePattern, matchesLike } from './like.js';
export { parseDottedName, quoteName, quoteText } from './quoting.js';
export { similarToRegex } from './similar.js';
export {
  leftText,
  overlayText,
  rightText,
  textFrom,
  textPosition,
  textSlice,
  trimTextEnd,
  trimTextStart,
} from './slices.js';
export { TextFields } from './fields.js';
export { joinPresent, splitPart, splitText } from './splitting.js';
export { characterOfCode, normalizeText, unescapeUnicode } from './unicode.js';
export { compileRegex } from './regex/engine.js';
export {
  parseReplacement,
  regexCount,
  regexExtract,
  RegexFields,
  regexGroups,
  RegexMatches,
  regexPosition,
  regexReplace,
  regexSplit,
  regexSubstring,
  withoutGlobalFlag,
} from './regex/functions.js';
export { NativeMatcher } from './regex/native.js';
export * from './collation.js';

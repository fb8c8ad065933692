// SQL counts characters; JavaScript counts UTF-16 units. An "offset" is always in units.

const SURROGATE = /[\ud800-\udfff]/;

/** Costs next to nothing on a string that the engine stores in single bytes. */
export function hasSurrogates(text: string): boolean {
  return SURROGATE.test(text);
}

export function widthAt(text: string, offset: number): number {
  return text.codePointAt(offset)! > 0xffff ? 2 : 1;
}

export function widthBefore(text: string, offset: number): number {
  return offset < 2 ? 1 : widthAt(text, offset - 2);
}

export function characterCount(text: string): number {
  if (!hasSurrogates(text)) return text.length;
  let count = 0;
  for (let offset = 0; offset < text.length; offset += widthAt(text, offset)) count++;
  return count;
}

/** The offset that lies `count` characters after `from`, or the end of the text. */
export function skipCharacters(text: string, from: number, count: number): number {
  if (from + count >= text.length) return text.length;
  if (count > 16 && !hasSurrogates(text)) return from + count;
  let offset = from;
  for (let left = count; left > 0 && offset < text.length; left--) offset += widthAt(text, offset);
  return offset;
}

/** The position, in characters from 1, of an offset. */
export function positionAt(text: string, offset: number): number {
  return 1 + (hasSurrogates(text) ? characterCount(text.slice(0, offset)) : offset);
}

export function utf8Length(text: string): number {
  let length = text.length;
  for (let offset = 0; offset < text.length; offset++) {
    const unit = text.charCodeAt(offset);
    if (unit >= 0x80) length += unit < 0x800 || isSurrogate(unit) ? 1 : 2;
  }
  return length;
}

/** ASCII white space, which is all that the text of a value may be padded with. */
export function isSpace(code: number): boolean {
  return code === 32 || (code >= 9 && code <= 13);
}

export function isSurrogate(code: number): boolean {
  return code >= 0xd800 && code <= 0xdfff;
}

/** By code point. JavaScript's `<` would put U+E000 to U+FFFF after the characters that take two units. */
export function compareText(left: string, right: string): number {
  const shared = Math.min(left.length, right.length);
  for (let offset = 0; offset < shared; offset++) {
    const a = left.charCodeAt(offset);
    const b = right.charCodeAt(offset);
    if (a !== b) return a < 0xd800 || b < 0xd800 ? a - b : rankOfHighUnit(a) - rankOfHighUnit(b);
  }
  return left.length - right.length;
}

function rankOfHighUnit(unit: number): number {
  return unit < 0xe000 ? unit + 0x10000 : unit;
}

// Making long texts out of many pieces. V8 keeps a node for each `+` until the text is read, which takes far more
// room than the characters do.

/** As `text + more`, but the nodes are cleared away each time that the text has grown by 2^24 characters. */
export function extendText(text: string, more: string): string {
  const longer = text + more;
  if (longer.length >>> 24 !== text.length >>> 24) /^/.test(longer);
  return longer;
}

/** A long text is worked on this much at a time. */
export const BLOCK_LENGTH = 8192;

/** Changes a text a block at a time. No block ends in the middle of a character. */
export function changedBlocks(text: string, change: (block: string) => string): string[] {
  const blocks: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + BLOCK_LENGTH;
    if (text.codePointAt(end - 1)! > 0xffff) end++;
    blocks.push(change(text.slice(start, end)));
  }
  return blocks;
}

export function mapCharacters(text: string, map: (character: string) => string): string {
  if (text.length > BLOCK_LENGTH) return changedBlocks(text, (block) => Array.from(block, map).join('')).join('');
  let result = '';
  for (const character of text) result += map(character);
  return result;
}

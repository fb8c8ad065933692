import { eastAsianWidth } from 'get-east-asian-width';

let segmenter: Intl.Segmenter | undefined;

function widthOfGrapheme(grapheme: string): number {
  if (/^[\p{Mn}\p{Me}\p{Cf}]+$/u.test(grapheme)) return 0;
  if (/\p{Emoji_Presentation}|\ufe0f/u.test(grapheme)) return 2;
  return eastAsianWidth(grapheme.codePointAt(0)!) + (grapheme.match(/\p{Mc}/gu)?.length ?? 0);
}

/** How many cells of a terminal some text takes. */
export function widthOf(text: string): number {
  if (!/[^ -\u02ff]|\xad/.test(text)) return text.length;
  let width = 0;
  for (const { segment } of (segmenter ??= new Intl.Segmenter()).segment(text)) width += widthOfGrapheme(segment);
  return width;
}

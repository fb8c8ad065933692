// Where comments, words and quoted text end. The splitter and the lexer share these, so they cannot disagree.

/** What the functions below return for something that is never closed. */
export const UNCLOSED = -1;

export const isDigit = (char: number): boolean => char >= 48 && char <= 57;

export const isSpace = (char: number): boolean => char === 32 || (char >= 9 && char <= 13);

/** A letter, an underscore, or anything beyond ASCII. */
export const isWordStart = (char: number): boolean =>
  (char >= 97 && char <= 122) || (char >= 65 && char <= 90) || char === 95 || char >= 128;

export function wordEnd(text: string, at: number): number {
  for (let end = at; ; end++) {
    const char = text.charCodeAt(end);
    if (!isWordStart(char) && !isDigit(char) && char !== 36) return end;
  }
}

export function lineEnd(text: string, at: number): number {
  let end = at;
  while (end < text.length && text[end] !== '\n' && text[end] !== '\r') end++;
  return end;
}

export function blockCommentEnd(text: string, at: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = at;
  let depth = 0;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return marks.lastIndex;
  }
  return UNCLOSED;
}

/** Passes spaces and comments, but stops at a comment that is never closed. */
export function blankEnd(text: string, at: number): number {
  for (let end = at; ;) {
    const char = text.charCodeAt(end);
    if (isSpace(char)) end++;
    else if (char === 45 && text[end + 1] === '-') end = lineEnd(text, end);
    else if (char === 47 && text[end + 1] === '*') {
      const closed = blockCommentEnd(text, end);
      if (closed === UNCLOSED) return end;
      end = closed;
    } else return end;
  }
}

/** The end of the text in the quotes that open at `at`, inside which a doubled quote stands for one. */
export function quotedEnd(text: string, at: number): number {
  const quote = text[at];
  for (let close = text.indexOf(quote, at + 1); close >= 0; close = text.indexOf(quote, close + 2)) {
    if (text[close + 1] !== quote) return close + 1;
  }
  return UNCLOSED;
}

/** As `quotedEnd`, for E'…', where a backslash also hides a quote. */
export function escapedEnd(text: string, at: number): number {
  for (let end = at + 1; end < text.length; end++) {
    if (text[end] === '\\') end++;
    else if (text[end] === "'" && text[++end] !== "'") return end;
  }
  return UNCLOSED;
}

/** Two strings with a line break between them are one. This finds the quote that opens the second. */
export function continuationAfter(text: string, end: number): number | undefined {
  let crossedLine = false;
  for (let at = end; ;) {
    if (isSpace(text.charCodeAt(at))) {
      crossedLine ||= text[at] === '\n' || text[at] === '\r';
      at++;
    } else if (text.startsWith('--', at)) at = lineEnd(text, at);
    else return crossedLine && text[at] === "'" ? at : undefined;
  }
}

const DOLLAR_TAG = /\$(?:[A-Za-z_\x80-\uffff][\w\x80-\uffff]*)?\$/y;

export function dollarTagAt(text: string, at: number): string | undefined {
  DOLLAR_TAG.lastIndex = at;
  return DOLLAR_TAG.exec(text)?.[0];
}

export function dollarQuotedEnd(text: string, at: number, tag: string): number {
  const close = text.indexOf(tag, at + tag.length);
  return close < 0 ? UNCLOSED : close + tag.length;
}

/** White space of the same length and lines, so that what follows keeps its place. */
export function blanked(text: string): string {
  return text.replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));
}

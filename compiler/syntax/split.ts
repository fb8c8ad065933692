import * as extents from './lexer/extents.js';

export interface Span {
  start: number;
  end: number;
}

/** From a statement's first token up to its semicolon, or to the end of the text. */
export interface StatementSource extends Span {
  /** The `--` comments since the previous statement, and any block that names it. `text` lacks the marks around it. */
  comments: { text: string; at: number }[];
  /** The lines that follow COPY … FROM stdin, without the closing `\.`. */
  copyData?: Span;
}

const BLOCK_ANNOTATION = /^\s*name:\s*\S+\s+:\w+\s*$/;

/** Follows a statement's words outside parentheses, as far as they bear on where it ends. */
class Outline {
  inAtomicBody = false;
  readsStdin = false;
  private first?: string;
  private previous = '';
  private isRoutine = false;

  get wantsWords(): boolean {
    return this.first === undefined || this.first === 'create' || this.first === 'copy';
  }

  add(word: string): void {
    this.first ??= word;
    this.isRoutine ||= (word === 'function' || word === 'procedure') && ['create', 'replace'].includes(this.previous);
    if (this.first === 'copy') this.readsStdin ||= this.previous === 'from' && word === 'stdin';
    else if (!this.inAtomicBody) this.inAtomicBody = this.isRoutine && this.previous === 'begin' && word === 'atomic';
    // The END of the body comes first in a statement, unlike that of a CASE or a column labelled `end`.
    else if (word === 'end' && (this.previous === ';' || this.previous === 'atomic')) this.inAtomicBody = false;
    this.previous = word;
  }
}

function escapedStringEnd(text: string, quote: number): number {
  for (let at = quote; ;) {
    const end = extents.escapedEnd(text, at);
    const next = end === extents.UNCLOSED ? undefined : extents.continuationAfter(text, end);
    if (next === undefined) return end;
    at = next;
  }
}

/** The end of the quoted text or unclosed comment at `at`, or else of its one character. */
function symbolEnd(text: string, at: number): number {
  const char = text[at];
  if (char === "'" || char === '"') return extents.quotedEnd(text, at);
  if (char === '/' && text[at + 1] === '*') return extents.UNCLOSED;
  const tag = char === '$' && extents.dollarTagAt(text, at);
  return tag ? extents.dollarQuotedEnd(text, at, tag) : at + 1;
}

function statementEnd(text: string, start: number, outline: Outline): number {
  let depth = 0;
  for (let at = start; at < text.length;) {
    const char = text[at];
    let end: number;
    if (!extents.isWordStart(text.charCodeAt(at))) {
      if (char === ';' && depth === 0 && !outline.inAtomicBody) return at;
      if (char === '(') depth++;
      else if (char === ')' && depth > 0) depth--;
      end = symbolEnd(text, at);
    } else if ((char === 'e' || char === 'E') && text[at + 1] === "'") end = escapedStringEnd(text, at + 1);
    else end = extents.wordEnd(text, at);
    if (end === extents.UNCLOSED) break;
    if (depth === 0 && outline.wantsWords) outline.add(text.slice(at, end).toLowerCase());
    at = extents.blankEnd(text, end);
  }
  return text.length;
}

/** The data starts on the line after the semicolon. `next` is where the script goes on. */
function copyDataAfter(text: string, semicolon: number): Span & { next: number } {
  const lineBreak = text.indexOf('\n', semicolon);
  if (lineBreak < 0) return { start: text.length, end: text.length, next: text.length };
  const terminator = /\n\\\.(?=\r?\n|\r?$)/g;
  terminator.lastIndex = lineBreak;
  const found = terminator.exec(text);
  return {
    start: lineBreak + 1,
    end: found ? found.index + 1 : text.length,
    next: found ? terminator.lastIndex : text.length,
  };
}

/**
 * Cuts a script into statements, leaving out empty ones and psql's backslash commands. It never fails: an unclosed
 * quote makes the rest of the text one statement, whose error comes when it is parsed.
 */
export function splitScript(text: string): StatementSource[] {
  const statements: StatementSource[] = [];
  let comments: StatementSource['comments'] = [];
  // Statements may follow a COPY on its own line, ahead of its data.
  let data = { start: 0, end: 0, next: 0 };
  for (let at = text.startsWith('\ufeff') ? 1 : 0; at < text.length;) {
    if (at >= data.start && at < data.next) at = data.next;
    else if (extents.isSpace(text.charCodeAt(at)) || text[at] === ';') at++;
    else if (text[at] === '\\') at = extents.lineEnd(text, at);
    else if (text.startsWith('--', at)) {
      const end = extents.lineEnd(text, at);
      comments.push({ text: text.slice(at + 2, end), at });
      at = end;
    } else if (text.startsWith('/*', at) && extents.blockCommentEnd(text, at) !== extents.UNCLOSED) {
      const end = extents.blockCommentEnd(text, at);
      const inner = text.slice(at + 2, end - 2);
      if (BLOCK_ANNOTATION.test(inner)) comments.push({ text: ` ${inner.trim().replace(/\s+/g, ' ')}`, at });
      at = end;
    } else {
      const outline = new Outline();
      const source: StatementSource = { start: at, end: statementEnd(text, at, outline), comments };
      if (outline.readsStdin) {
        const next = copyDataAfter(text, Math.max(source.end, data.next));
        source.copyData = { start: next.start, end: next.end };
        data = source.end < data.start ? { ...data, next: next.next } : next;
      }
      statements.push(source);
      comments = [];
      at = source.end;
    }
  }
  return statements;
}

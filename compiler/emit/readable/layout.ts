// Prints code in lines of a readable length. astring writes the tokens, and long lines are broken between them.
import { generate, GENERATOR, type Generator, type State } from 'astring';
import type { CallExpression, Comment, Node, ObjectExpression } from 'estree';
import type { Located } from '../code/module.js';
import { walk } from '../code/quote.js';

export interface Line {
  text: string;
  /** The offset of the SQL that it came from. */
  at?: number;
}

const WIDTH = 120;
const LONGEST_INLINE_OBJECT = 90;

/** Where a line may break, best first, and whether the break goes before or after the token. */
const BREAKS = new Map([
  [', ', { rank: 0, isBefore: false }],
  [' ? ', { rank: 1, isBefore: true }],
  [' : ', { rank: 1, isBefore: true }],
  [' || ', { rank: 2, isBefore: false }],
  [' && ', { rank: 3, isBefore: false }],
  [' + ', { rank: 4, isBefore: false }],
]);

function isSmall(node: ObjectExpression): boolean {
  let hasBlock = false;
  walk(node, ({ type }) => !(hasBlock ||= type === 'BlockStatement'));
  return !hasBlock && generate(node).replace(/\n */g, ' ').length <= LONGEST_INLINE_OBJECT;
}

type Write = (this: Generator, node: never, state: State) => void;

const generator: Record<string, Write> = {
  ...GENERATOR,
  CallExpression(node: CallExpression, state) {
    if ('pure' in node) state.write('/* @__PURE__ */ ');
    GENERATOR.CallExpression.call(this, node as never, state);
  },
  ObjectExpression(node: ObjectExpression, state) {
    if (node.properties.length === 0 || !isSmall(node))
      return GENERATOR.ObjectExpression.call(this, node as never, state);
    node.properties.forEach((property, i) => {
      state.write(i === 0 ? '{ ' : ', ');
      (this[property.type] as Write).call(this, property as never, state);
    });
    state.write(' }');
  },
};

const isText = (token: string): boolean => /^["'`/]./.test(token);

/** A module may be pasted into a page, where these would end its script. */
const safeInPage = (literal: string): string => literal.replace(/<(?=\/script|!--)/gi, '\\x3c');

/** The tokens of each line as astring would print it. */
function tokenLines(root: Node): { tokens: string[]; at?: number }[] {
  const lines: { tokens: string[]; at?: number; depth?: number }[] = [{ tokens: [] }];
  const places: number[] = [];
  const write = (code: string): void => {
    (/^["']/.test(code) ? [safeInPage(code)] : code.split('\n')).forEach((token, i) => {
      if (i > 0) lines.push({ tokens: [] });
      const line = lines.at(-1)!;
      if (token === '') return;
      line.tokens.push(token);
      if (places.length > (line.depth ?? 0)) Object.assign(line, { at: places.at(-1), depth: places.length });
    });
  };
  const locating = Object.entries(generator).map(([type, print]) => [
    type,
    function (this: Generator, node: Located, state: State): void {
      if (node.at !== undefined) places.push(node.at);
      print.call(this, node as never, state);
      if (node.at !== undefined) places.pop();
    },
  ]);
  generate(root, { generator: Object.fromEntries(locating), comments: true, output: { write } as never });
  return lines;
}

function nesting(token: string): number {
  return isText(token) ? 0 : (token.match(/[([{]/g)?.length ?? 0) - (token.match(/[)\]}]/g)?.length ?? 0);
}

/** Cuts tokens at the breaks that lie in the fewest brackets, and of those at the best kind. */
function cut(tokens: string[]): string[][] {
  let depth = 0;
  const costs = tokens.map((token, i) => {
    depth += nesting(token);
    const kind = i > 0 && i < tokens.length - 1 ? BREAKS.get(token) : undefined;
    return kind ? depth * BREAKS.size + kind.rank : Infinity;
  });
  const least = costs.reduce((a, b) => Math.min(a, b), Infinity);
  const pieces: string[][] = [[]];
  tokens.forEach((token, i) => {
    const kind = least < Infinity && costs[i] === least ? BREAKS.get(token) : undefined;
    if (kind?.isBefore) pieces.push([]);
    pieces.at(-1)!.push(token);
    if (kind && !kind.isBefore) pieces.push([]);
  });
  return pieces;
}

/** The pieces that are not to be broken further. */
function piecesOf(tokens: string[], room: number): string[] {
  const whole = tokens.join('');
  const pieces = whole.trimEnd().length > room ? cut(tokens) : [];
  return pieces.length > 1 ? pieces.flatMap((piece) => piecesOf(piece, room)) : [whole];
}

function wrapped(tokens: string[]): string[] {
  const whole = tokens.join('');
  if (whole.length <= WIDTH) return [whole];
  const indent = /^ */.exec(whole)![0];
  if (whole.startsWith('//', indent.length)) return commentLines(whole.slice(indent.length + 3), `${indent}// `);
  const hanging = `${indent}    `;
  const lines: string[] = [];
  for (const piece of piecesOf(tokens, WIDTH - hanging.length)) {
    if (lines.length === 0) lines.push(piece);
    else if ((lines.at(-1) + piece).trimEnd().length <= WIDTH) lines[lines.length - 1] += piece;
    else lines.push(hanging + piece.trimStart());
  }
  return lines.map((line) => line.trimEnd());
}

/** Breaks text between words, and starts each line with `prefix`. */
export function commentLines(text: string, prefix: string): string[] {
  const room = Math.max(WIDTH - prefix.length, WIDTH / 2);
  const lines = text.match(new RegExp(`.{1,${room}}(?: |$)|\\S+ ?`, 'g')) ?? [''];
  return lines.map((line) => (prefix + line).trimEnd());
}

export function layOut(node: Node): Line[] {
  const comments = (node as { comments?: Comment[] }).comments ?? [];
  const notes = comments
    .filter(({ value }) => value !== '')
    .map(({ value }) => ({ tokens: [`// ${value}`], at: undefined }));
  return [...notes, ...tokenLines(node)].flatMap(({ tokens, at }) => wrapped(tokens).map((text) => ({ text, at })));
}

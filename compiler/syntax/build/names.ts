import type { Identifier, Name } from '../ast/index.js';
import { tooManyNameParts } from '../errors.js';
import { dollarTagAt } from '../lexer/extents.js';
import type { Syntax } from '../grammar/syntax.js';

/** The words of a match that has only words and the dots between them. */
export function dottedParts(node: Syntax): string[] {
  return node.values.filter((_, index) => index % 2 === 0);
}

export function qualifiedName(node: Syntax): Name {
  const parts = dottedParts(node);
  if (parts.length > 3) throw tooManyNameParts(parts, node.at);
  return { at: node.at, parts };
}

export function relationName({ first: node }: Syntax): Name {
  const name = qualifiedName(node.get('qualifiedName'));
  return node.has('only') ? { ...name, only: true } : name;
}

export function identifier(node: Syntax): Identifier {
  return { at: node.at, name: node.value };
}

export function names(node: Syntax): string[] {
  return node.children.map(({ value }) => value);
}

export function columnNames(node: Syntax): string[] {
  return names(node.first);
}

export function columnIdentifiers(node: Syntax): Identifier[] {
  return node.get('names').children.map(identifier);
}

/** An operator's symbol, without the schema that OPERATOR(…) may give it. */
export function operatorSymbol(node: Syntax): string {
  const { values } = node;
  return values.length === 1 ? values[0] : values[values.length - 2];
}

export function isTemporary(statement: Syntax): boolean {
  return statement.find('persistence')?.isLeaf === false;
}

export function cascades(node: Syntax): boolean {
  return node.find('behavior')?.value === 'cascade';
}

export function signedNumber(node: Syntax): string {
  return node.values.join('').replace(/^\+/, '');
}

/** Where a string's content starts in the text. */
export function contentOffset({ tokens: { text }, at }: Syntax): number {
  const tag = dollarTagAt(text, at);
  return tag ? at + tag.length : text.indexOf("'", at) + 1;
}

export function collationIn(node: Syntax): string[] | undefined {
  const clause = node.find('collate');
  return clause && dottedParts(clause.first);
}

import type { Expression, TypeName } from '../ast/index.js';
import * as errors from '../errors.js';
import { unhandled, type Syntax } from '../grammar/syntax.js';
import { dottedParts } from './names.js';
import { expressions } from './operators.js';

const CATALOG_NAMES: Record<string, string> = {
  int: 'int4',
  integer: 'int4',
  smallint: 'int2',
  bigint: 'int8',
  real: 'float4',
  boolean: 'bool',
  json: 'json',
};

export function plainType(name: string, at: number, modifiers: number[] = []): TypeName {
  return { at, name: [name], modifiers, isArray: false };
}

function precisionOf(node: Syntax): number[] {
  return node.all('precision').map((precision) => Number(precision.first.value));
}

function modifierText(modifier: Expression): string {
  if (modifier.kind === 'Literal' && modifier.form !== 'null' && modifier.form !== 'boolean') return modifier.text;
  if (modifier.kind === 'ColumnRef' && modifier.parts.length === 1) return modifier.parts[0];
  throw errors.complexTypeModifier(modifier.at);
}

/** Only an extension's type, as in `geometry(point, 4326)`, takes words, and it is refused later by its name. */
function modifiersOf(node: Syntax, allowWords = false): number[] {
  const list = node.find('modifiers');
  if (!list) return [];
  return expressions(list.first).flatMap((modifier) => {
    const text = modifierText(modifier);
    if (/^\s*[-+]?\d+\s*$/.test(text)) return [Number(text)];
    if (allowWords && modifier.kind === 'ColumnRef') return [];
    throw errors.nonIntegerTypeModifier(text, modifier.at);
  });
}

function floatType(node: Syntax): TypeName {
  const [bits = 53] = precisionOf(node);
  if (bits < 1 || bits > 53) throw errors.floatPrecisionOutOfRange(node.get('precision').first.at);
  return plainType(bits <= 24 ? 'float4' : 'float8', node.at);
}

/** A bare `char` or `bit` has length 1, except before a literal, which keeps its own length. */
export function keywordType(choice: Syntax, beforeLiteral = false): TypeName {
  const node = choice.first;
  const { at } = node;
  const sized = (fixed: string, varying: string, length: number[]): TypeName => {
    if (node.has('varying')) return plainType(varying, at, length);
    return plainType(fixed, at, length.length > 0 || beforeLiteral ? length : [1]);
  };
  switch (node.rule) {
    case 'keywordType_plain':
      return plainType(CATALOG_NAMES[node.value], at);
    case 'keywordType_double':
      return plainType('float8', at);
    case 'keywordType_float':
      return floatType(node);
    case 'keywordType_numeric':
      return plainType('numeric', at, modifiersOf(node));
    case 'keywordType_bit':
      return sized('bit', 'varbit', modifiersOf(node));
    case 'keywordType_varchar':
      return plainType('varchar', at, precisionOf(node));
    case 'keywordType_character':
    case 'keywordType_nchar':
      return sized('bpchar', 'varchar', precisionOf(node));
    case 'keywordType_time':
      return plainType(node.has('with') ? `${node.value}tz` : node.value, at, precisionOf(node));
    default:
      return unhandled(node);
  }
}

/** Of a match that starts with INTERVAL and has either a precision or fields. */
export function intervalType(node: Syntax): TypeName {
  const words = node.find('intervalFields')?.values;
  if (!words) return plainType('interval', node.at, precisionOf(node));
  const open = words.indexOf('(');
  const type = plainType('interval', node.at, open < 0 ? [] : [Number(words[open + 1])]);
  return { ...type, intervalFields: (open < 0 ? words : words.slice(0, open)).join(' ') };
}

/** Of a match that has a dotted name and then perhaps modifiers. */
export function namedType(node: Syntax): TypeName {
  return { at: node.at, name: dottedParts(node.first), modifiers: modifiersOf(node, true), isArray: false };
}

export function simpleType({ first: node }: Syntax): TypeName {
  if (node.rule === 'keywordType') return keywordType(node);
  return node.rule === 'intervalType' ? intervalType(node) : namedType(node);
}

export function typeName(node: Syntax): TypeName {
  const type = simpleType(node.first);
  type.isArray = node.contains('arrayBounds');
  return type;
}

/** A type, or `table.column%TYPE`. */
export function functionType({ first: node }: Syntax): TypeName {
  return node.rule === 'typeName' ? typeName(node) : { ...namedType(node), copied: true };
}

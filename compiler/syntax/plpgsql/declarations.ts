import { dottedParts } from '../build/names.js';
import { optional, type Syntax } from '../grammar/syntax.js';
import type { PlCursor, PlDeclaration, PlType, PlVariable } from './ast.js';
import { dottedName, orUnsupported, statement, type, value } from './embedded.js';
import { declaredTwice, notNullWithoutValue } from './errors.js';

function declaredType(node: Syntax): PlType {
  if (node.rule !== 'copiedType') return { form: 'named', name: type(node) };
  const isArray = node.has('array') || node.has('[');
  return { form: node.has('rowtype') ? 'row' : 'copied', name: dottedName(node.first), isArray };
}

function variable(node: Syntax): PlVariable {
  const result: PlVariable = {
    kind: 'Variable',
    at: node.at,
    name: node.value,
    type: declaredType(node.children[1]),
    constant: node.has('constant'),
    notNull: node.has('null'),
    collation: optional(node.find('collation')?.first, dottedParts),
    value: optional(node.find('toSemicolon'), value),
  };
  if (result.notNull && !result.value) throw notNullWithoutValue(result.name, node.at);
  return result;
}

function cursor(node: Syntax): PlCursor {
  return {
    kind: 'Cursor',
    at: node.at,
    name: node.value,
    parameters: node
      .all('cursorParameter')
      .map((parameter) => ({ name: parameter.value, type: declaredType(parameter.children[1]) })),
    forwardOnly: node.has('no'),
    query: statement(node.get('toSemicolon')),
  };
}

export function declarations(block: Syntax): PlDeclaration[] {
  const names = new Set<string>();
  return block.all('declaration').map(({ first: node }) => {
    const { at, value: name } = node;
    if (names.has(name)) throw declaredTwice(name, at);
    names.add(name);
    if (node.rule === 'cursor') return orUnsupported(() => cursor(node));
    if (node.rule === 'alias') return { kind: 'Alias', at, name, target: dottedName(node.get('target')) };
    return orUnsupported(() => variable(node));
  });
}

export function cursorNames(block: Syntax): string[] {
  return block.all('declaration').flatMap((node) => (node.contains('cursor') ? [node.value] : []));
}

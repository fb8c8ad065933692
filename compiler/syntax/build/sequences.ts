import type { SequenceOptions } from '../ast/index.js';
import { repeatedClause } from '../errors.js';
import { optional, type Syntax } from '../grammar/syntax.js';
import { dottedParts, qualifiedName, signedNumber } from './names.js';
import { simpleType } from './types.js';

function sequenceOption(node: Syntax): SequenceOptions {
  const number = optional(node.find('signedNumber'), signedNumber);
  if (node.has('minvalue')) return { min: number ?? null };
  if (node.has('maxvalue')) return { max: number ?? null };
  if (node.has('cycle')) return { cycle: !node.has('no') };
  switch (node.rule) {
    case 'sequenceOption_type':
      return { type: simpleType(node.first) };
    case 'sequenceOption_increment':
      return { increment: number };
    case 'sequenceOption_start':
      return { start: number };
    case 'sequenceOption_restart':
      return { restart: number ?? null };
    case 'sequenceOption_owner': {
      const parts = dottedParts(node.first);
      return { ownedBy: parts.join('.') === 'none' ? null : { at: node.first.at, parts } };
    }
    case 'sequenceOption_name':
      return { sequenceName: qualifiedName(node.first) };
    default:
      return {};
  }
}

export function sequenceOptionsOf(statement: Syntax): SequenceOptions {
  const options: SequenceOptions = {};
  for (const { first: node } of statement.all('sequenceOption')) {
    const option = sequenceOption(node);
    if (Object.keys(option).some((key) => key in options)) throw repeatedClause('this sequence option', node.at);
    Object.assign(options, option);
  }
  return options;
}

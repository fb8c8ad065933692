// Boolean JavaScript, simplified where an operand is known.
import type { Expression } from 'estree';
import { isLiteral, js, literal } from './quote.js';

export const TRUE = literal(true);
export const FALSE = literal(false);
export const NULL = literal(null);

const LONGEST_CHAIN = 64;

function connect(operator: '&&' | '||', operands: Expression[]): Expression {
  // A balanced tree keeps thousands of terms from overflowing the printer's stack.
  if (operands.length > LONGEST_CHAIN) {
    const middle = operands.length >> 1;
    return connect(operator, [connect(operator, operands.slice(0, middle)), connect(operator, operands.slice(middle))]);
  }
  return operands.reduce((left, right) => ({ type: 'LogicalExpression', operator, left, right }));
}

function combine(operator: '&&' | '||', operands: (Expression | undefined)[]): Expression {
  const neutral = operator === '&&';
  const kept = [...new Set(operands)].filter(
    (operand): operand is Expression => operand !== undefined && !isLiteral(operand, neutral),
  );
  if (kept.some((operand) => isLiteral(operand, !neutral))) return literal(!neutral);
  return kept.length > 0 ? connect(operator, kept) : literal(neutral);
}

/** The operands must have no effects. Absent ones are left out. */
export function allOf(operands: (Expression | undefined)[]): Expression {
  return combine('&&', operands);
}

export function anyOf(operands: (Expression | undefined)[]): Expression {
  return combine('||', operands);
}

export function negate(test: Expression): Expression {
  if (test.type === 'Literal') return literal(!test.value);
  if (test.type === 'UnaryExpression' && test.operator === '!') return test.argument;
  if (test.type === 'BinaryExpression' && (test.operator === '===' || test.operator === '!==')) {
    return { ...test, operator: test.operator === '===' ? '!==' : '===' };
  }
  return js`!${test}`;
}

export function conditional(test: Expression | undefined, result: Expression, otherwise: Expression): Expression {
  if (test === undefined || test.type === 'Literal') return test?.value ? result : otherwise;
  return js`${test} ? ${result} : ${otherwise}`;
}

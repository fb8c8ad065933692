// Sums of integers and constants, folded as they are made: `i + 1 + 1` is `i + 2`, and `start + 0` is `start`.
import type { Expression } from 'estree';
import { js, literal } from './quote.js';

/** Only small ones, whose sums are exact. */
function constantOf(code: Expression): number | undefined {
  return code.type === 'Literal' && typeof code.value === 'number' && code.value < 2 ** 31 ? code.value : undefined;
}

/** Reads code as something plus a constant. */
function split(code: Expression): [rest: Expression | undefined, offset: number] {
  const whole = constantOf(code);
  if (whole !== undefined) return [undefined, whole];
  if (code.type !== 'BinaryExpression' || !['+', '-'].includes(code.operator)) return [code, 0];
  const [left, right] = [constantOf(code.left as Expression), constantOf(code.right)];
  // A product plus zero is there to turn -0 into 0.
  if (right === 0 && code.left.type !== 'Identifier') return [code, 0];
  if (right !== undefined) return shifted(split(code.left as Expression), code.operator === '+' ? right : -right);
  return left !== undefined && code.operator === '+' ? shifted(split(code.right), left) : [code, 0];
}

const shifted = ([rest, offset]: ReturnType<typeof split>, more: number): ReturnType<typeof split> => [
  rest,
  offset + more,
];

/** `code` must be a number in which every step is exact. */
export function plus(code: Expression, amount: number): Expression {
  const [rest, offset] = shifted(split(code), amount);
  if (!rest) return literal(offset);
  if (offset === 0) return rest;
  return offset > 0 ? js`${rest} + ${offset}` : js`${rest} - ${-offset}`;
}

export function sum(left: Expression, right: Expression): Expression {
  const [first, second] = [constantOf(left), constantOf(right)];
  if (second !== undefined) return plus(left, second);
  return first === undefined ? js`${left} + ${right}` : plus(right, first);
}

/** Folds the code of an integer's sum or difference, inside its check for overflow if it has one. */
export function withOffsetsFolded(code: Expression): Expression {
  const isChecked = code.type === 'CallExpression' && code.arguments.length === 1;
  return isChecked ? { ...code, arguments: [plus(code.arguments[0] as Expression, 0)] } : plus(code, 0);
}

import type { Case, Expression, Index, Literal, TypeName } from '../ast/index.js';
import { misplacedStar } from '../errors.js';
import { buildItems } from '../grammar/match.js';
import { optional, unhandled, type Syntax } from '../grammar/syntax.js';
import { codeOf } from '../lexer/alphabet.js';
import { call, specialCall } from './calls.js';
import { literal } from './nodes.js';
import { expression, expressions } from './operators.js';
import { subquery } from './queries.js';
import { asSqlcParameter } from './sqlc.js';
import { intervalType, keywordType, namedType } from './types.js';

const CONSTANT_FORMS = new Map<number, Literal['form']>([
  [codeOf('<string>'), 'string'],
  [codeOf('<integer>'), 'integer'],
  [codeOf('<bits>'), 'bits'],
  [codeOf('null'), 'null'],
  [codeOf('true'), 'boolean'],
  [codeOf('false'), 'boolean'],
]);

function constant({ code, value, at }: Syntax): Literal {
  return literal(CONSTANT_FORMS.get(code) ?? (/\D/.test(value) ? 'decimal' : 'integer'), value, at);
}

function typedLiteral(node: Syntax, type: TypeName): Expression {
  return { kind: 'Cast', at: node.at, arg: constant(node.get('string')), type };
}

export function subscriptIndex(step: Syntax): Index {
  if (step.rule === 'step_index') return { slice: false, upper: expression(step.first) };
  const hasLower = step.shape.children[0]?.start === step.shape.start + 1;
  return {
    slice: true,
    lower: hasLower ? expression(step.first) : undefined,
    upper: optional(step.after(':'), expression),
  };
}

/** Applies the field selections and subscripts that end a match. */
function withSteps(base: Expression, node: Syntax): Expression {
  let result = base;
  let brackets: Index[] | undefined;
  for (const { first: step } of node.all('step')) {
    const { at } = step;
    if (result.kind === 'Star' && result !== base) throw misplacedStar(at);
    if (step.rule === 'step_field' || step.rule === 'step_star') {
      brackets = undefined;
      if (step.rule === 'step_field') result = { kind: 'Field', at: base.at, arg: result, name: step.first.value };
      else if (node.rule === 'column' && result.kind === 'ColumnRef') {
        result = { kind: 'Star', at: base.at, qualifier: result.parts };
      } else result = { kind: 'Star', at: base.at, qualifier: [], of: result };
    } else {
      if (!brackets) result = { kind: 'Subscript', at: base.at, arg: result, indexes: (brackets = []) };
      brackets.push(subscriptIndex(step));
    }
  }
  return result;
}

function column(node: Syntax): Expression {
  const { values, codes } = node.tokens;
  const dot = codeOf('.');
  const parts = node.shape.terminals.filter((index) => codes[index] !== dot).map((index) => values[index]);
  return withSteps({ kind: 'ColumnRef', at: node.at, parts }, node);
}

function caseExpression(node: Syntax): Case {
  const subject = node.first.rule === 'expr' ? expression(node.first) : undefined;
  const branches = node.all('when').map((branch) => {
    const [when, result] = branch.children.map(expression);
    return { when, result };
  });
  return { kind: 'Case', at: node.at, subject, branches, otherwise: optional(node.after('else'), expression) };
}

function arrayConstructor(brackets: Syntax, at = brackets.at): Expression {
  if (brackets.isLeaf) return { kind: 'Array', at, items: [] };
  const list = brackets.first;
  const items = list.rule === 'exprList' ? expressions(list) : buildItems(list, 'brackets', arrayConstructor);
  return { kind: 'Array', at, items };
}

/** Of a match whose first child is one of the alternatives of `operand`. */
export function operand({ first: node }: Syntax): Expression {
  const { at } = node;
  switch (node.rule) {
    case 'constant':
      return constant(node);
    case 'column':
      return column(node);
    case 'call':
      return asSqlcParameter(call(node), node.tokens.text);
    case 'specialCall':
      return specialCall(node);
    case 'parameter': {
      const name = node.value.slice(1);
      return withSteps({ kind: 'Parameter', at, key: node.value[0] === '$' ? Number(name) : name }, node);
    }
    case 'grouped':
    case 'intervalLiteral':
      return operand(node);
    case 'grouped_query':
      return withSteps({ kind: 'Subquery', at, form: 'scalar', query: subquery(node.first) }, node);
    case 'grouped_expr':
      return withSteps(expression(node.first), node);
    case 'grouped_row':
    case 'row':
      return { kind: 'Row', at, items: node.isLeaf ? [] : expressions(node.first), explicit: node.rule === 'row' };
    case 'keywordLiteral':
      return typedLiteral(node, keywordType(node.first, true));
    case 'intervalLiteral_precise':
    case 'intervalLiteral_fields':
      return typedLiteral(node, intervalType(node));
    case 'namedLiteral':
      return typedLiteral(node, namedType(node));
    case 'case':
      return caseExpression(node);
    case 'array':
      if (node.first.rule === 'brackets') return arrayConstructor(node.first, at);
      return { kind: 'Subquery', at, form: 'array', query: subquery(node.first) };
    case 'exists':
      return { kind: 'Subquery', at, form: 'exists', query: subquery(node.first) };
    case 'grouping':
      return { kind: 'Grouping', at, args: expressions(node.first) };
    case 'default':
      return { kind: 'Default', at };
    default:
      return unhandled(node);
  }
}

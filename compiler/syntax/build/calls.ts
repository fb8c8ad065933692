import type { Call, Conditional, Expression } from '../ast/index.js';
import * as errors from '../errors.js';
import { optional, unhandled, type Syntax } from '../grammar/syntax.js';
import { jsonConstructor, jsonQuery } from './json.js';
import { dottedParts } from './names.js';
import { callOf, literal } from './nodes.js';
import { expression, expressions, normalForm, patternAndEscape } from './operators.js';
import { plainType, typeName } from './types.js';
import { orderBy, windowSpec } from './windows.js';

function addArguments(result: Call, list: Syntax): Call {
  const args = list.all('argument');
  result.args = args.map((arg) => expression(arg.get('expr')));
  if (args.some((arg) => arg.contains('functionWord'))) {
    result.argNames = args.map((arg) => arg.find('functionWord')?.value);
  }
  const variadic = args.findIndex((arg) => arg.has('variadic'));
  if (variadic >= 0) {
    if (list.has('distinct') || list.has('all')) throw args[variadic].unexpected();
    if (variadic < args.length - 1) throw args[variadic + 1].unexpected('Only the last argument can be VARIADIC.');
    result.variadic = true;
  }
  if (list.has('distinct')) result.distinct = true;
  if (list.contains('orderBy')) result.orderBy = orderBy(list.get('orderBy'));
  return result;
}

export function application(node: Syntax): Call {
  const result: Call = { kind: 'Call', at: node.at, name: dottedParts(node.first), args: [] };
  if (node.has('*')) result.star = true;
  const list = node.find('arguments');
  return list ? addArguments(result, list) : result;
}

export function call(node: Syntax): Call {
  const result = application(node.first);
  const withinGroup = node.find('withinGroup');
  if (withinGroup) {
    const rival = result.orderBy ? 'ORDER BY' : result.distinct ? 'DISTINCT' : result.variadic ? 'VARIADIC' : undefined;
    if (rival) throw errors.incompatibleClauses('WITHIN GROUP', `${rival} among the arguments`, withinGroup.at);
    result.withinGroup = orderBy(withinGroup.first);
  }
  return withFilterAndOver(result, node);
}

export function withFilterAndOver(result: Call, node: Syntax): Call {
  if (node.contains('filter')) result.filter = expression(node.get('filter').first);
  const over = node.after('over');
  if (over?.rule === 'window') result.over = windowSpec(over);
  else if (over) result.over = { at: over.at, base: over.value, bare: true, partitionBy: [], orderBy: [] };
  return result;
}

function substring(node: Syntax): Call {
  const { at } = node;
  const subject = expression(node.first);
  const from = optional(node.after('from'), expression);
  const count = optional(node.after('for'), expression);
  if (from || !count)
    return callOf(
      'substring',
      [subject, from, count].filter((arg) => arg !== undefined),
      at,
    );
  // Without the cast, a string after FOR would choose the form that takes a pattern.
  const length: Expression = { kind: 'Cast', at: count.at, arg: count, type: plainType('int4', count.at) };
  return callOf('substring', [subject, literal('integer', '1', at), length], at);
}

function trim(node: Syntax): Call {
  const name = node.has('leading') ? 'ltrim' : node.has('trailing') ? 'rtrim' : 'btrim';
  return callOf(name, [...expressions(node.get('exprList')), ...node.all('expr').map(expression)], node.at);
}

/** The functions that have syntax of their own. */
export function specialCall({ first: node }: Syntax): Expression {
  const { at, value: name } = node;
  switch (node.rule) {
    case 'jsonQuery':
      return jsonQuery(node);
    case 'jsonConstructor':
      return jsonConstructor(node);
    case 'specialCall_cast':
      return { kind: 'Cast', at, arg: expression(node.first), type: typeName(node.get('typeName')) };
    case 'specialCall_conditional':
      return { kind: 'Conditional', at, name: name as Conditional['name'], args: expressions(node.first) };
    case 'specialCall_nullif':
      return { kind: 'Conditional', at, name: 'nullif', args: node.children.map(expression) };
    case 'specialCall_extract':
      return callOf(name, [literal('string', node.first.value, node.first.at), expression(node.get('expr'))], at);
    case 'specialCall_position':
      return callOf(name, node.children.map(expression).reverse(), at);
    case 'specialCall_similar':
      return callOf(name, [expression(node.first), ...patternAndEscape(node.children[1])], at);
    case 'specialCall_substring':
      return substring(node);
    case 'specialCall_overlay':
    case 'specialCall_session':
      return callOf(name, node.children.map(expression), at);
    case 'specialCall_plain':
      return node.isLeaf ? callOf(name, [], at) : addArguments(callOf(name, [], at), node.first);
    case 'specialCall_trim':
      return trim(node);
    case 'specialCall_normalize':
      return callOf(name, [expression(node.first), ...normalForm(node)], at);
    case 'specialCall_collation':
      return callOf('pg_collation_for', [expression(node.first)], at);
    case 'specialCall_mergeAction':
    case 'specialCall_clock':
      return callOf(
        name,
        node.children.map(({ first: digits }) => literal('integer', digits.value, digits.at)),
        at,
      );
    case 'specialCall_unsupported':
      throw new errors.UnsupportedSyntax(`${name.toUpperCase()}(…)`, at);
    default:
      return unhandled(node);
  }
}

/** A call in FROM or in an index, where it takes no FILTER or OVER. */
export function tableCall({ first: node }: Syntax): Expression {
  return node.rule === 'application' ? application(node) : specialCall(node);
}

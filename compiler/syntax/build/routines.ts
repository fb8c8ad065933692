import type { CreateAggregate, CreateFunction, FunctionParameter, Statement, TypeName } from '../ast/index.js';
import { UnsupportedSyntax, missingClause, notForProcedure, repeatedClause } from '../errors.js';
import { optional, type Syntax } from '../grammar/syntax.js';
import { command } from './commands.js';
import { contentOffset, operatorSymbol, qualifiedName, signedNumber } from './names.js';
import { queryOf, selectOf } from './nodes.js';
import { expression } from './operators.js';
import { reset, set } from './session.js';
import { functionType, plainType } from './types.js';

function parameter(node: Syntax): FunctionParameter {
  const head = node.first.first;
  return {
    at: node.at,
    mode: (head.find('mode')?.values.join('') ?? 'in') as FunctionParameter['mode'],
    hasMode: head.contains('mode') || undefined,
    name: head.find('functionWord')?.value,
    type: functionType(head.get('functionType')),
    default: optional(node.find('expr'), expression),
  };
}

export function parameters(list: Syntax): FunctionParameter[] {
  return list.children.map(parameter);
}

/** An aggregate's `(*)` is no parameters. */
export function aggregateParameters({ first: node }: Syntax): FunctionParameter[] {
  if (node.has('order')) throw new UnsupportedSyntax('user-defined ordered-set aggregates', node.at);
  return parameters(node);
}

function returns({ first: node }: Syntax): CreateFunction['returns'] {
  if (node.rule === 'returns_type') return { type: functionType(node.first), set: node.has('setof') };
  const table = node.children.map((column) => ({
    at: column.at,
    name: column.value,
    type: functionType(column.get('functionType')),
  }));
  return { table };
}

/** What an option sets, in the words of an error about setting it twice. */
function subjectOf(option: Syntax): string {
  if (option.rule === 'functionOption_volatility') return 'the volatility';
  if (option.rule === 'functionOption_strict' || option.rule === 'functionOption_nullInput') return 'the strictness';
  return (option.has('security') ? 'security' : option.has('leakproof') ? 'leakproof' : option.value).toUpperCase();
}

const PROCEDURE_OPTIONS = ['AS', 'LANGUAGE', 'SECURITY', 'TRANSFORM'];

function addOption(result: CreateFunction, option: Syntax): void {
  switch (option.rule) {
    case 'functionOption_source': {
      const [strings, at] = [option.children.map(({ value }) => value), contentOffset(option.first)];
      result.source = { strings, at, verbatim: option.tokens.text.startsWith(strings[0], at) };
      break;
    }
    case 'functionOption_language':
      result.language = option.first.value;
      break;
    case 'functionOption_volatility':
      result.volatility = option.value as CreateFunction['volatility'];
      break;
    case 'functionOption_strict':
    case 'functionOption_nullInput':
      result.strict = !option.has('called');
      break;
    case 'functionOption_window':
    case 'functionOption_transform':
      throw new UnsupportedSyntax(`CREATE FUNCTION … ${option.value.toUpperCase()}`, option.at);
  }
}

function bodyStatement(node: Syntax): Statement {
  return node.rule === 'returnStatement' ? queryOf(selectOf([expression(node.first)], [], node.at)) : command(node);
}

export function createFunction(node: Syntax): CreateFunction {
  const result: CreateFunction = {
    kind: 'CreateFunction',
    isProcedure: node.has('procedure'),
    at: node.at,
    name: qualifiedName(node.get('functionName')),
    replace: node.contains('orReplace'),
    parameters: parameters(node.get('parameters')),
    returns: optional(node.find('returns'), returns),
    settings: [],
  };
  if (result.isProcedure && result.returns) throw node.get('returns').unexpected();
  const given = new Set<string>();
  for (const { first: option } of node.all('functionOption')) {
    if (option.rule === 'set' || option.rule === 'reset') {
      result.settings.push(option.rule === 'set' ? set(option) : reset(option));
      continue;
    }
    const subject = subjectOf(option);
    if (result.isProcedure && !PROCEDURE_OPTIONS.includes(subject)) throw notForProcedure(subject, option.at);
    if (given.has(subject)) throw repeatedClause(subject, option.at);
    given.add(subject);
    addOption(result, option);
  }
  const body = node.find('atomicBody')?.children.map(({ first }) => first);
  result.statements = (node.contains('returnStatement') ? node.all('returnStatement') : body)?.map(bodyStatement);
  return result;
}

function optionValue(node: Syntax | undefined): TypeName | string | true {
  if (!node) return true;
  if (node.rule === 'functionType') return functionType(node);
  if (node.rule === 'operator') return operatorSymbol(node);
  return node.rule === 'signedNumber' ? signedNumber(node) : node.value;
}

export function optionsOf(node: Syntax): [string, TypeName | string | true][] {
  return node.all('aggregateOption').map((option) => [option.value.toLowerCase(), optionValue(option.after('='))]);
}

/** The old syntax has no parameter list, but an option BASETYPE, whose value ANY means no parameter. */
function takeBaseType(options: CreateAggregate['options'], at: number): FunctionParameter[] {
  const written = options.get('basetype');
  if (written === undefined || written === true) throw missingClause('an aggregate', 'a list of parameters', at);
  options.delete('basetype');
  const type = typeof written === 'string' ? plainType(written, at) : written;
  return type.name.join('.').toLowerCase() === 'any' ? [] : [{ at: type.at, mode: 'in', type }];
}

export function createAggregate(node: Syntax): CreateAggregate {
  const { at } = node;
  const options = new Map(optionsOf(node));
  const inputs = optional(node.find('aggregateParameters'), aggregateParameters) ?? takeBaseType(options, at);
  const name = qualifiedName(node.get('functionName'));
  return { kind: 'CreateAggregate', at, name, replace: node.contains('orReplace'), parameters: inputs, options };
}

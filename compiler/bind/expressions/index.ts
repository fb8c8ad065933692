import { bool, unknown } from '../../types/index.js';
import { and, not, or } from '../../ir/build.js';
import { overlaps } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import { referencesOf } from '../../ir/references.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import { bindIsJson, bindJsonConstructor } from '../json/constructors.js';
import { bindJsonQuery } from '../json/queries.js';
import { inClause, type Scope } from '../scope.js';
import { asCondition } from '../typing/coerce.js';
import { collateCall } from '../typing/collation.js';
import { bindGrouping, setColumnsOf } from './aggregates.js';
import { bindCall } from './calls.js';
import { bindCast, bindCollate } from './casts.js';
import { bindBetween, bindInList, bindIsDistinct, bindIsTest, bindOperator, bindQuantified } from './comparisons.js';
import { bindCase, bindConditional } from './conditionals.js';
import { bindArray, bindRow } from './constructors.js';
import { bindLiteral } from './literals.js';
import { bindColumnRef, bindFieldAccess, bindWholeRow } from './names.js';
import { bindSubquery } from './subqueries.js';
import { bindSubscript } from './subscripts.js';
import { bindWithinGroup } from './within-group.js';

export function bindExpression(node: ast.Expression, scope: Scope): Expr {
  const bound = dispatch(node, scope);
  if (bound.type.refusal) throw bound.type.refusal(node.at);
  return bound.at === node.at ? bound : { ...bound, at: node.at };
}

/** Binds the condition of WHERE, ON and their kin. */
export function bindCondition(node: ast.Expression, scope: Scope, clause: string): Expr {
  return asCondition(clause, bindExpression(node, inClause(scope, clause)));
}

function bindLogicalOperand(node: ast.Expression, scope: Scope, connective: string): Expr {
  const condition = asCondition(connective, bindExpression(node, scope));
  if (scope.level.sets.length > 0 && overlaps(referencesOf(condition), setColumnsOf(scope.level)))
    throw errors.setAsCondition(connective, node.at);
  return condition;
}

function dispatch(node: ast.Expression, scope: Scope): Expr {
  switch (node.kind) {
    case 'Literal':
      return bindLiteral(node);
    case 'ColumnRef':
      return bindColumnRef(node, scope);
    case 'Star':
      return bindWholeRow(node, scope);
    case 'Parameter':
      return bindParameter(node, scope);
    case 'Operator':
      return bindOperator(node, scope);
    case 'Logical': {
      const args = node.args.map((arg) => bindLogicalOperand(arg, scope, node.connective.toUpperCase()));
      return node.connective === 'and' ? and(args) : or(args);
    }
    case 'Not':
      return { ...not(bindLogicalOperand(node.arg, scope, 'NOT')), type: bool };
    case 'IsTest':
      return bindIsTest(node, scope);
    case 'IsDistinct':
      return bindIsDistinct(node, scope);
    case 'Between':
      return bindBetween(node, scope);
    case 'InList':
      return bindInList(node, scope);
    case 'Quantified':
      return bindQuantified(node, scope);
    case 'Subquery':
      return bindSubquery(node, scope);
    case 'Case':
      return bindCase(node, scope);
    case 'Cast':
      return bindCast(node, scope);
    case 'Collate':
      return bindCollate(node, scope);
    case 'Call':
      return node.withinGroup ? bindWithinGroup(node, node.withinGroup, scope) : collateCall(bindCall(node, scope));
    case 'Conditional':
      return bindConditional(node, scope);
    case 'JsonQuery':
      return bindJsonQuery(node, scope);
    case 'JsonConstructor':
      return bindJsonConstructor(node, scope);
    case 'IsJson':
      return bindIsJson(node, scope);
    case 'Grouping':
      return bindGrouping(node, scope);
    case 'Array':
      return bindArray(node, scope);
    case 'Row':
      return bindRow(node, scope);
    case 'Field':
      return bindFieldAccess(node, scope);
    case 'Subscript':
      return bindSubscript(node, scope);
    case 'Default':
      throw errors.misplacedDefault(node.at);
  }
}

const MOST_PARAMETERS = 65535;

function bindParameter({ key, at, optional }: ast.Parameter, scope: Scope): Expr {
  const { parameters, variables } = scope.context;
  const variable = variables?.find([`$${key}`], scope, 'value');
  if (variable) return variable;
  if (variables || !parameters || key === 0 || (typeof key === 'number' && key > MOST_PARAMETERS))
    throw errors.undefinedParameter(key, at);
  const [first = key] = parameters.keys();
  if (typeof first !== typeof key) throw errors.mixedParameters(at);
  const parameter = parameters.get(key) ?? { key, type: unknown };
  if (optional) parameter.optional = true;
  parameters.set(key, parameter);
  return { kind: 'Param', parameter, type: parameter.type, args: [] };
}

// Every error of binding. A call site supplies only the facts, and last, where in the text the fault is.
import { SqlError } from '../../runtime/errors.js';
import type { SqlType } from '../types/index.js';
import type { Collation } from '../ir/collation.js';

type At = number | undefined;

function listed(types: SqlType[], separator = ', '): string {
  return types.map((type) => type.name).join(separator);
}

/** Gives the errors that `work` throws a place in the text, unless they have one. */
export function locating<T>(at: At, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof SqlError) error.at ??= at;
    throw error;
  }
}

// Names

export function undefinedColumn(name: string, nearest: string | undefined, at: At): SqlError {
  return new SqlError('42703', `there is no column named "${name}"`, {
    at,
    hint: nearest && `The closest column in scope is "${nearest}".`,
  });
}

export function unreachableColumn(name: string, at: At): SqlError {
  return new SqlError('42703', `column "${name}" cannot be seen from here`, {
    at,
    hint: 'Mark the subquery LATERAL to let it see the items before it in FROM.',
  });
}

export function ambiguousColumn(name: string, at: At): SqlError {
  return new SqlError('42702', `more than one column is named "${name}"`, {
    at,
    hint: "Put its table's name before it.",
  });
}

export function undefinedField(name: string, type: SqlType, at: At): SqlError {
  return new SqlError('42703', `type ${type.name} has no field named "${name}"`, { at });
}

export function undefinedTable(name: string, nearest: string | undefined, at: At): SqlError {
  return new SqlError('42P01', `there is no table named "${name}"`, {
    at,
    hint: nearest && `The closest table is "${nearest}".`,
  });
}

export function undefinedSource(name: string, alias: string | undefined, at: At): SqlError {
  return new SqlError('42P01', `nothing in FROM that can be seen from here is named "${name}"`, {
    at,
    hint: alias && `That table goes by the alias "${alias}".`,
  });
}

export function sourceAcrossOuterJoin(name: string, at: At): SqlError {
  return new SqlError('42P10', `"${name}" is on the other side of a RIGHT or FULL join, where LATERAL cannot see it`, {
    at,
  });
}

export function ambiguousSource(name: string, at: At): SqlError {
  return new SqlError('42P09', `more than one item in FROM is named "${name}"`, { at });
}

export function duplicateSource(name: string, at: At): SqlError {
  return new SqlError('42712', `the name "${name}" is given twice`, { at, hint: 'Give one of them an alias.' });
}

export function duplicateColumn(name: string, at: At): SqlError {
  return new SqlError('42701', `column "${name}" is named twice`, { at });
}

export function tooManyAliases(name: string, available: number, given: number, at: At): SqlError {
  return new SqlError('42P10', `"${name}" has ${available} columns, but ${given} names are given for them`, { at });
}

export function starWithoutFrom(at: At): SqlError {
  return new SqlError('42601', '* needs a FROM clause', { at });
}

export function misplacedStar(at: At): SqlError {
  return new SqlError('42601', '* cannot stand here', { at });
}

export function misplacedDefault(at: At): SqlError {
  return new SqlError('42601', 'DEFAULT cannot stand here', { at });
}

export function undefinedParameter(key: number | string, at: At): SqlError {
  return new SqlError('42P02', `there is no parameter ${typeof key === 'number' ? '$' : '@'}${key} here`, { at });
}

export function mixedParameters(at: At): SqlError {
  return new SqlError('42601', 'a statement takes either $1 or @name parameters, not both', { at });
}

// Types

export function undefinedType(name: string, at: At): SqlError {
  return new SqlError('42704', `there is no type named "${name}"`, { at });
}

export function undefinedCollation(name: string, at: At): SqlError {
  return new SqlError('42704', `there is no collation named "${name}"`, { at });
}

export function systemCollation(name: string, at: At): SqlError {
  return new SqlError('0A000', `setof does not support the operating system's collation "${name}"`, {
    at,
    hint: `ICU's collation for that locale is "${name.replace(/\..*/, '').replace('_', '-')}-x-icu".`,
  });
}

export function collationConflict({ name, rival, explicit }: Collation, at: At): SqlError {
  return new SqlError(explicit ? '42P21' : '42P22', `the collations "${name}" and "${rival}" meet here`, {
    at,
    hint: explicit ? undefined : 'Choose one with COLLATE.',
  });
}

export function notCollatable(type: SqlType, at: At): SqlError {
  return new SqlError('42804', `type ${type.name} has no collation`, { at });
}

export function modifiersNotAllowed(type: SqlType, at: At): SqlError {
  return new SqlError('42601', `type ${type.name} takes no modifiers`, { at });
}

export function cannotCast(from: SqlType, to: SqlType, at: At): SqlError {
  return new SqlError('42846', `there is no cast from ${from.name} to ${to.name}`, { at });
}

export function wrongType(place: string, wanted: SqlType, found: SqlType, at: At): SqlError {
  return new SqlError('42804', `${place} must be ${wanted.name}, but this is ${found.name}`, { at });
}

export function noCommonType(construct: string, first: SqlType, second: SqlType, at: At): SqlError {
  return new SqlError('42804', `${construct} cannot mix ${first.name} with ${second.name}`, { at });
}

export function unresolvedPolymorphism(at: At): SqlError {
  return new SqlError('42804', 'the type of this call cannot be told from untyped literals alone', {
    at,
    hint: 'Cast one of the arguments.',
  });
}

export function inconsistentPolymorphism(at: At): SqlError {
  return new SqlError('42804', 'the arguments of this call must be of matching types', { at });
}

export function noArrayType(element: SqlType, at: At): SqlError {
  return new SqlError('42704', `there is no array type for ${element.name}`, { at });
}

export function emptyArray(at: At): SqlError {
  return new SqlError('42P18', 'the type of an empty array cannot be told', {
    at,
    hint: 'Cast it, as in ARRAY[]::integer[].',
  });
}

export function notComposite(type: SqlType, at: At): SqlError {
  return new SqlError('42809', `type ${type.name} has no fields`, { at });
}

export function notSubscriptable(type: SqlType, at: At): SqlError {
  return new SqlError('42804', `type ${type.name} takes no subscripts`, { at });
}

export function tooManySubscripts(at: At): SqlError {
  return new SqlError('54000', 'an array has at most 6 dimensions', { at });
}

export function jsonSlice(at: At): SqlError {
  return new SqlError('42804', 'jsonb cannot be sliced', { at });
}

export function needsArray(type: SqlType, at: At): SqlError {
  return new SqlError('42809', `ANY and ALL need an array or a subquery, but this is ${type.name}`, { at });
}

export function unequalRows(at: At): SqlError {
  return new SqlError('42601', 'these rows have different numbers of fields', { at });
}

export function dissimilarRecords(at: At): SqlError {
  return new SqlError('42804', 'records whose fields differ in number or type cannot be compared', { at });
}

export function emptyRowComparison(at: At): SqlError {
  return new SqlError('0A000', 'rows of no fields cannot be compared', { at });
}

export function notRowComparison(symbol: string, at: At): SqlError {
  return new SqlError('0A000', `rows cannot be compared with ${symbol}`, { at });
}

// Calls

export function undefinedFunction(name: string, args: SqlType[], others: string[], at: At): SqlError {
  return new SqlError('42883', `there is no function ${name}(${listed(args)})`, {
    at,
    hint: others.length > 0 ? `It exists as ${others.join(', ')}.` : undefined,
  });
}

export function ambiguousFunction(name: string, args: SqlType[], at: At): SqlError {
  return new SqlError('42725', `more than one function fits ${name}(${listed(args)})`, {
    at,
    hint: 'Cast the arguments to choose.',
  });
}

export function undefinedOperator(symbol: string, args: SqlType[], at: At): SqlError {
  return new SqlError('42883', `there is no operator ${symbol} for ${listed(args, ' and ')}`, {
    at,
    hint: 'A cast may be needed.',
  });
}

export function ambiguousOperator(symbol: string, args: SqlType[], at: At): SqlError {
  return new SqlError('42725', `more than one operator ${symbol} fits ${listed(args, ' and ')}`, {
    at,
    hint: 'Cast an operand to choose.',
  });
}

export function badArgumentNames(problem: string, at: At): SqlError {
  return new SqlError('42601', problem, { at });
}

export function variadicNeedsArray(at: At): SqlError {
  return new SqlError('42804', 'an argument marked VARIADIC must be an array', { at });
}

export function tooManyArguments(most: number, at: At): SqlError {
  return new SqlError('54023', `a function takes at most ${most} arguments`, { at });
}

export function wrongKindOfFunction(name: string, problem: string, at: At): SqlError {
  return new SqlError('42809', `${name} ${problem}`, { at });
}

export function directArgumentCount(name: string, wanted: number, given: number, at: At): SqlError {
  return new SqlError('42883', `${name} takes ${wanted} arguments before this WITHIN GROUP, not ${given}`, { at });
}

export function innerDirectArgument(at: At): SqlError {
  return new SqlError('42803', "an outer query's aggregate cannot take an argument from an inner query", { at });
}

export function misplacedAggregate(clause: string, at: At): SqlError {
  return new SqlError('42803', `an aggregate cannot stand in ${clause}`, { at });
}

export function misplacedWindow(clause: string, at: At): SqlError {
  return new SqlError('42P20', `a window function cannot stand in ${clause}`, { at });
}

export function windowInAggregate(at: At): SqlError {
  return new SqlError('42803', 'a window function cannot stand inside an aggregate', { at });
}

export function misplacedSet(clause: string, at: At): SqlError {
  return new SqlError('0A000', `a set-returning function cannot stand in ${clause}`, {
    at,
    hint: 'It can usually move into FROM, with LATERAL.',
  });
}

export function setAsCondition(construct: string, at: At): SqlError {
  return new SqlError('42804', `the argument of ${construct} cannot be a set`, { at });
}

export function misplacedSubquery(clause: string, at: At): SqlError {
  return new SqlError('0A000', `a subquery cannot stand in ${clause}`, { at });
}

export function distinctOrderMismatch(at: At): SqlError {
  return new SqlError('42P10', 'with DISTINCT, an aggregate can be ordered only by its own arguments', { at });
}

export function subqueryWidth(wanted: number, found: number, at: At): SqlError {
  return new SqlError(
    '42601',
    `this subquery must give ${wanted} column${wanted === 1 ? '' : 's'}, but gives ${found}`,
    { at },
  );
}

// Windows

export function undefinedWindow(name: string, at: At): SqlError {
  return new SqlError('42704', `there is no window named "${name}"`, { at });
}

export function badWindow(problem: string, at: At): SqlError {
  return new SqlError('42P20', problem, { at });
}

export function rangeOffsetUnsupported(key: SqlType, offset: SqlType, at: At): SqlError {
  return new SqlError('0A000', `RANGE cannot measure ${key.name} in ${offset.name}`, { at });
}

// Queries

export function ungroupedColumn(name: string, at: At): SqlError {
  return new SqlError('42803', `column "${name}" must be in GROUP BY or inside an aggregate`, { at });
}

export function ungroupedGroupingArgument(at: At): SqlError {
  return new SqlError('42803', "the arguments of GROUPING must be in this query's GROUP BY", { at });
}

export function tooManyGroupingSets(most: number, at: At): SqlError {
  return new SqlError('54001', `GROUP BY can have at most ${most} grouping sets`, { at });
}

export function cubeTooLarge(most: number, at: At): SqlError {
  return new SqlError('54011', `CUBE can have at most ${most} elements`, { at });
}

export function tiesWithoutCount(at: At): SqlError {
  return new SqlError('2201W', 'FETCH … WITH TIES needs a count that is not NULL', { at });
}

export function tooManyColumns(most: number, at: At): SqlError {
  return new SqlError('54011', `a row can have at most ${most} columns`, { at });
}

export function positionOutOfRange(clause: string, position: string, at: At): SqlError {
  return new SqlError('42P10', `${clause} names column ${position}, which the select list does not have`, { at });
}

export function constantAsKey(clause: string, at: At): SqlError {
  return new SqlError('42601', `a constant in ${clause} must be a column's position`, { at });
}

export function orderNotSelected(at: At): SqlError {
  return new SqlError('42P10', 'with SELECT DISTINCT, ORDER BY can use only what is selected', { at });
}

export function distinctOnMismatch(at: At): SqlError {
  return new SqlError('42P10', 'ORDER BY must begin with the expressions of DISTINCT ON', { at });
}

export function notAnOrdering(symbol: string, at: At): SqlError {
  return new SqlError('42809', `${symbol} is not an operator that sorts`, { at });
}

export function columnInConstant(clause: string, at: At): SqlError {
  return new SqlError('42P10', `${clause} cannot depend on the rows that it applies to`, { at });
}

export function setOrderExpression(at: At): SqlError {
  return new SqlError('0A000', 'ORDER BY after UNION, INTERSECT or EXCEPT can only name a result column', { at });
}

export function unequalWidths(construct: string, at: At): SqlError {
  return new SqlError('42601', `the parts of ${construct} have different numbers of columns`, { at });
}

export function badColumnDefinitions(problem: string, at: At): SqlError {
  return new SqlError('42601', problem, { at });
}

export function pseudoTypeColumn(name: string, type: SqlType, at: At): SqlError {
  return new SqlError('42P16', `column "${name}" cannot be of pseudo-type ${type.name}`, { at });
}

export function badRecursion(name: string, problem: string, at: At): SqlError {
  return new SqlError('42P19', `recursive query "${name}" ${problem}`, { at });
}

export function badTraversal(problem: string, at: At): SqlError {
  return new SqlError('42601', problem, { at });
}

export function recursionTypeMismatch(name: string, seed: SqlType, overall: SqlType, at: At): SqlError {
  return new SqlError('42804', `a column of "${name}" starts as ${seed.name} but becomes ${overall.name}`, {
    at,
    hint: 'Cast it in the part before UNION.',
  });
}

// Writes

export function valueCountMismatch(values: number, columns: number, at: At): SqlError {
  return new SqlError('42601', `${values} values are given for ${columns} columns`, { at });
}

export function viewReadsItself(name: string): SqlError {
  return new SqlError('42P17', `the view "${name}" reads itself`);
}

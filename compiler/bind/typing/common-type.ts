import { notSupported, SqlError } from '../../../runtime/errors.js';
import { baseOf, isAnonymousRecord, type Modifiers, recordOf, type SqlType, text, unknown } from '../../types/index.js';
import { inheritedCollation } from '../../ir/collation.js';
import { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import * as errors from '../errors.js';
import { canCoerce, coerce, sameModifiers } from './coerce.js';

/** The type that CASE, UNION and their kin settle on, or the first two types that cannot be reconciled. */
export function findCommonType(types: SqlType[]): SqlType | [SqlType, SqlType] {
  if (types[0] !== unknown && types.every((type) => type === types[0])) return types[0];
  let common = unknown;
  for (const type of types.map(baseOf)) {
    if (type === unknown || type === common) continue;
    if (common === unknown) common = type;
    else if (isAnonymousRecord(common) && isAnonymousRecord(type)) common = commonRecord(common, type);
    else if (common.category !== type.category && !(common.fields && type.fields)) return [common, type];
    else if (!common.preferred && canCoerce(common, type, 'implicit') && !canCoerce(type, common, 'implicit'))
      common = type;
  }
  return common === unknown ? text : common;
}

/** PostgreSQL tags each record with its own field types. Here all values of one expression share them. */
function commonRecord(left: SqlType, right: SqlType): SqlType {
  if (!left.fields || !right.fields) return left.fields ? left : right;
  if (left.fields.length !== right.fields.length) return left;
  return recordOf(
    left.fields.map(({ name, type }, i) => {
      const common = findCommonType([type, right.fields![i].type]);
      return { name, type: Array.isArray(common) ? type : common };
    }),
  );
}

export interface Unified {
  type: SqlType;
  modifiers?: Modifiers;
  exprs: Expr[];
}

/** A new column fit to hold any of them. */
export function columnForAll(name: string, { type, modifiers, exprs }: Unified): Column {
  return new Column(name, type, modifiers, undefined, inheritedCollation(exprs));
}

/** Brings expressions to their common type. */
export function unify(construct: string, exprs: Expr[]): Unified {
  const type = findCommonType(exprs.map((expr) => expr.type));
  if (Array.isArray(type))
    throw errors.noCommonType(construct, ...type, exprs.find((expr) => baseOf(expr.type) === type[1])?.at);
  const { modifiers } = exprs[0];
  const keepsModifiers = exprs.every((expr) => expr.type === type && sameModifiers(expr.modifiers, modifiers));
  return {
    type,
    modifiers: keepsModifiers ? modifiers : undefined,
    exprs: exprs.map((expr) => convertTo(type, expr, construct)),
  };
}

function convertTo(type: SqlType, expr: Expr, construct: string): Expr {
  try {
    return coerce(expr, type, 'implicit');
  } catch (error) {
    // PostgreSQL would have let each record keep fields of its own.
    const areRecords = [type, expr.type].every((each) => isAnonymousRecord(each.element ?? each));
    if (!areRecords || !(error instanceof SqlError)) throw error;
    throw notSupported(`records whose fields differ in number or type in one ${construct}`, expr.at);
  }
}

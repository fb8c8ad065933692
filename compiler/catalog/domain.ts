import type { Column } from '../ir/column.js';
import type { Expr } from '../ir/expression.js';
import type { Modifiers, SqlType } from '../types/index.js';

export interface DomainCheck {
  name: string;
  /** Stands for VALUE. */
  column: Column;
  condition: Expr;
}

/** A domain's `code` is its base type's, and checks nothing: conversions to it are what enforce its constraints. */
export interface Domain extends SqlType {
  base: SqlType;
  baseModifiers?: Modifiers;
  /** The name of its NOT NULL constraint, if it has one. */
  notNull?: string;
  /** Of the base type. */
  default?: Expr;
  checks: DomainCheck[];
}

export function isDomain(type: SqlType): type is Domain {
  return type.base !== undefined;
}

/** The base type is its prototype, so that it has that type's layout, code and parts, even after an ALTER. */
export function domainType(catalogName: string, base: SqlType, baseModifiers: Modifiers | undefined): Domain {
  const own: Partial<Domain> = {
    name: catalogName,
    catalogName,
    preferred: false,
    fit: undefined,
    base,
    baseModifiers,
    notNull: undefined,
    default: isDomain(base) ? base.default : undefined,
    checks: [],
  };
  return Object.create(base, Object.getOwnPropertyDescriptors(own)) as Domain;
}

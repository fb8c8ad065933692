// Enforces the constraints of domains, as ordinary expressions.
import type { ScalarFunction } from '../../builtins/entry.js';
import { type Domain, isDomain } from '../../catalog/domain.js';
import { arrayOf, type SqlType } from '../../types/index.js';
import {
  choose,
  columnFor,
  compute,
  field,
  inline,
  isNotNull,
  isNull,
  not,
  ref,
  share,
  SINGLE_ROW,
} from '../../ir/build.js';
import type { Column } from '../../ir/column.js';
import type { Call, Expr } from '../../ir/expression.js';
import type { Compute } from '../../ir/plan.js';
import { cloneRelation } from '../../ir/substitute.js';
import { fit, mapElements, relabel } from './coerce.js';

/** The casts that `checkDomain` made, by which a stored expression's checks can be found again. */
const checkingCasts = new WeakSet<ScalarFunction>();

const FAILURE = 'domain failure';

export function isDomainFailure({ fn }: Call): boolean {
  return fn.name === FAILURE;
}

/** A copy of a stored expression in which `value` takes the place of `column`. */
function applied(condition: Expr, column: Column, value: Column): Expr {
  const holder = compute(SINGLE_ROW, [{ column: columnFor('condition', condition), value: condition }]);
  const { plan } = cloneRelation({ plan: holder, columns: [] }, new Map([[column, value]]));
  return (plan as Compute).items[0].value;
}

/** Converts a value of the domain's own base type. Checks run in the order of their names. */
export function checkDomain(value: Expr, domain: Domain): Expr {
  const column = columnFor('value', value);
  const checked = ref(column, value.at);
  // A failure takes the value and is not immutable, so that it is neither folded nor moved off the row that it is about.
  const failure = (fail: string, ...names: string[]): Expr =>
    inline(FAILURE, `${fail}(${names.map((name) => JSON.stringify(name)).join(', ')})`, [checked], value.type, {
      strict: false,
      neverNull: true,
      volatility: 'stable',
    });
  const branches = [
    ...(domain.notNull ? [isNull(checked), failure('failDomainNull', domain.catalogName)] : []),
    ...domain.checks.flatMap((check) => [
      not(applied(check.condition, check.column, column)),
      failure('failDomainCheck', domain.catalogName, check.name),
    ]),
  ];
  const body: Expr = branches.length > 0 ? { kind: 'Case', args: [...branches, checked], type: value.type } : checked;
  const cast = relabel({ kind: 'Let', column, args: [value, body], type: value.type, at: value.at }, domain) as Call;
  checkingCasts.add(cast.fn);
  return cast;
}

/** Gives a conversion to `domain` the constraints that the domain has now. Other expressions stay as they are. */
export function recheckDomain(expr: Expr, domain: Domain): Expr {
  const isCheck = expr.kind === 'Call' && expr.type === domain && checkingCasts.has(expr.fn);
  return isCheck ? checkDomain(expr.args[0].args[0], domain) : expr;
}

/** Whether there is more to a value of this type than its `parse` and `fromJs` check. */
export function needsConforming(type: SqlType): boolean {
  if (type.base) return true;
  if (type.element) return needsConforming(type.element);
  if (type.family) return needsConforming(type.family.subtype);
  return type.fields?.some((part) => part.modifiers !== undefined || needsConforming(part.type)) ?? false;
}

/** Enforces the domains within a value that came from outside, and the modifiers of its fields. */
export function conform(value: Expr): Expr {
  const { type } = value;
  if (!needsConforming(type)) return value;
  if (isDomain(type)) {
    const base = conform(relabel(value, type.base));
    return checkDomain(type.baseModifiers ? fit(base, type.baseModifiers, false) : base, type);
  }
  if (type.element) return mapElements(value, type, conform);
  if (type.family) return share(value, conformBounds);
  return share(value, (record) => {
    const args = type.fields!.map(({ modifiers }, i) => {
      const part = conform({ ...field(record, i), modifiers: undefined });
      return modifiers ? fit(part, modifiers, false) : part;
    });
    return choose(isNotNull(record), { kind: 'Row', args, type, at: value.at });
  });
}

function conformBounds(value: Expr): Expr {
  const { range, subtype } = value.type.family!;
  const bounds = inline('bounds', value.type === range ? 'boundsIn([$1])' : 'boundsIn($1)', [value], arrayOf(subtype));
  return inline('checked', '$2 && $1', [value, conform(bounds)], value.type, { neverNull: true });
}

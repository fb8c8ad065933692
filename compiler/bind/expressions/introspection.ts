// Functions that ask about types. The compiler answers them, since a running query has no catalog.
import { notSupported } from '../../../runtime/errors.js';
import type { Catalog } from '../../catalog/catalog.js';
import { baseOf, bool, regtype, text, unknown } from '../../types/index.js';
import { choose, constant, isNotNull, ref } from '../../ir/build.js';
import { collationOf, isCollatable } from '../../ir/collation.js';
import { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import { parseTypeName } from '../../syntax/index.js';
import * as errors from '../errors.js';
import { coerce } from '../typing/coerce.js';
import type { CallShape } from '../typing/functions.js';
import { resolveTypeName } from '../typing/type-name.js';

function collationName(value: Expr): string | null {
  if (value.type === unknown) return null;
  if (!isCollatable(value.type)) throw errors.notCollatable(value.type, value.at);
  const { name = 'default', rival } = collationOf(value) ?? {};
  return rival ? null : /^[a-z_]+$/.test(name) && name !== 'default' ? name : `"${name}"`;
}

export function bindIntrospection({ name, args, at }: CallShape, catalog: Catalog): Expr | undefined {
  if (name.at(-1) === 'pg_typeof' && args.length === 1) return constant(args[0].type.name, regtype);
  if (name.at(-1) === 'pg_collation_for' && args.length === 1) return constant(collationName(args[0]), text);
  if (name.at(-1) !== 'pg_input_is_valid' || args.length !== 2) return undefined;
  const [input, typeName] = args.map((arg) => coerce(arg, text, 'implicit'));
  if (typeName.kind !== 'Const') throw notSupported('pg_input_is_valid with a type name that is not a constant', at);
  if (typeName.value === null) return constant(null, bool);
  const { type, modifiers } = resolveTypeName(parseTypeName(typeName.value as string), catalog);
  const column = new Column('input', text);
  const read = coerce(coerce(ref(column), baseOf(type), 'explicit'), type, 'assignment', modifiers);
  const verdict = choose(isNotNull(ref(column)), { kind: 'Succeeds', args: [read], type: bool });
  return { kind: 'Let', column, args: [input, verdict], type: bool };
}

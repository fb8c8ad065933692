// sqlc's other spellings of `@name`: `sqlc.arg(name)`, and `sqlc.narg(name)` for one that may be left out.
import { SqlError } from '../../../runtime/errors.js';
import type { Expression } from '../ast/index.js';

/** Letter case is kept, as in `@name`, since the name is a JavaScript property. */
function nameOf(arg: Expression, text: string): string | undefined {
  if (arg.kind === 'Literal' && arg.form === 'string') return arg.text;
  if (arg.kind !== 'ColumnRef' || arg.parts.length > 1) return undefined;
  const [name] = arg.parts;
  const written = text.slice(arg.at, arg.at + name.length);
  return written.toLowerCase() === name.toLowerCase() ? written : name;
}

/** Any other call is returned as it is. `text` is the SQL that its offsets point into. */
export function asSqlcParameter(call: Expression, text: string): Expression {
  if (call.kind !== 'Call' || call.name.length !== 2) return call;
  const {
    name: [schema, macro],
    args,
    at,
  } = call;
  if (schema !== 'sqlc' || (macro !== 'arg' && macro !== 'narg')) return call;
  const key = args.length === 1 && !call.over && !call.filter ? nameOf(args[0], text) : undefined;
  if (!key) throw new SqlError('42601', `sqlc.${macro} takes only the name of a parameter`, { at });
  return { kind: 'Parameter', at, key, optional: macro === 'narg' };
}

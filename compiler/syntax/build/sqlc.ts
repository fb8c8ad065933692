// sqlc's macros. `sqlc.arg(name)` is `@name`, `narg` may be left out, `slice` is a list, and `embed` is a whole row.
import { SqlError } from '../../../runtime/errors.js';
import type { Expression, Target } from '../ast/index.js';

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
  if (schema !== 'sqlc' || !['arg', 'narg', 'slice'].includes(macro)) return call;
  const key = args.length === 1 && !call.over && !call.filter ? nameOf(args[0], text) : undefined;
  if (!key) throw new SqlError('42601', `sqlc.${macro} takes only the name of a parameter`, { at });
  return { kind: 'Parameter', at, key, optional: macro === 'narg', isList: macro === 'slice' };
}

/** `sqlc.embed(t)` is one column named `t`, which holds the row. Any other target is returned as it is. */
export function asSqlcEmbedding(target: Target): Target {
  const { value, alias } = target;
  if (value.kind !== 'Call' || value.name.join('.') !== 'sqlc.embed') return target;
  const { args, at } = value;
  const [table] = args;
  if (args.length !== 1 || table.kind !== 'ColumnRef')
    throw new SqlError('42601', 'sqlc.embed takes only the name of a table', { at });
  // Inside an expression, `t.*` is one value, and no column named `t` can hide it.
  const row: Expression = { kind: 'Star', at: table.at, qualifier: table.parts };
  return { value: { kind: 'Conditional', name: 'coalesce', at, args: [row] }, alias: alias ?? table.parts.at(-1) };
}

// PREPARE, EXECUTE and DEALLOCATE. No rollback undoes them.
import type { Value } from '../../../runtime/values.js';
import { bindExpression } from '../../bind/expressions/index.js';
import { materialize } from '../../bind/queries/query.js';
import { inBody, parameterAt } from '../../bind/routines/late.js';
import { rootScope, type Scope, type Variables } from '../../bind/scope.js';
import { coerceFor } from '../../bind/typing/coerce.js';
import { resolveTypeName } from '../../bind/typing/type-name.js';
import { typeOfParameter } from '../../emit/index.js';
import { type SqlType, text, unknown } from '../../types/index.js';
import { constant, SINGLE_ROW } from '../../ir/build.js';
import type { Expr } from '../../ir/expression.js';
import type * as ast from '../../syntax/ast/index.js';
import { withVariables } from '../binding.js';
import type { StatementContext } from '../context.js';
import * as errors from '../errors.js';
import { command, type Executable } from '../executable.js';
import { compileQuery } from '../query.js';

type Preparer = (statement: ast.Statement) => Executable;

/** Has `read` say what `$1`, `$2`, … stand for. */
function numbered(read: (position: number, scope: Scope) => Expr): Variables {
  return {
    conflict: 'use_column',
    find: ([name], scope) => (/^\$[1-9]\d{0,3}$/.test(name) ? read(Number(name.slice(1)) - 1, scope) : undefined),
  };
}

/** A parameter beyond `types` takes its type from where it stands. */
function withTypes(prepare: Preparer, statement: ast.Statement, types: SqlType[]): Executable {
  const read = (position: number, scope: Scope): Expr =>
    parameterAt(position, scope.context.parameters!.get(position + 1)?.type ?? types[position] ?? unknown, scope);
  return withVariables(numbered(read), () => prepare(statement));
}

export function preparePrepare(
  { catalog, prepared }: StatementContext,
  node: ast.Prepare,
  prepare: Preparer,
): Executable {
  const { name, statement, at } = node;
  return command('PREPARE', () => {
    const types = node.types.map((type) => resolveTypeName(type, catalog).type);
    for (const parameter of withTypes(prepare, statement, types).parameters)
      types[(parameter.key as number) - 1] = typeOfParameter(parameter);
    if (prepared.has(name)) throw errors.duplicatePrepared(name, at);
    prepared.set(name, { statement, types: Array.from(types, (type) => type ?? text) });
  });
}

export function prepareDeallocate({ prepared }: StatementContext, { name, at }: ast.Deallocate): Executable {
  return command('DEALLOCATE', () => {
    if (name === undefined) prepared.clear();
    else if (!prepared.delete(name)) throw errors.undefinedPrepared(name, at);
  });
}

export function prepareExecute(context: StatementContext, node: ast.ExecutePrepared, prepare: Preparer): Executable {
  const { name, into, at } = node;
  const found = context.prepared.get(name);
  if (!found) throw errors.undefinedPrepared(name, at);
  const { statement, types } = found;
  const isStale = (): boolean => context.prepared.get(name) !== found;
  const readArguments = argumentReader(context, node, types);
  if (into) {
    if (statement.kind !== 'Query') throw errors.preparedWithoutQuery(name, at);
    const create = (): number | undefined => {
      const values = readArguments();
      const given = numbered((position) => constant(values[position], types[position]));
      return withVariables(given, () => prepare({ ...into, query: statement }).start([], Infinity)).count;
    };
    return { ...command('SELECT', create), isStale };
  }
  const inner = inBody(() => withTypes(prepare, statement, types));
  return {
    command: inner.command,
    parameters: [],
    fields: inner.fields,
    get compiled() {
      return inner.compiled;
    },
    isStale,
    start(_, batchRows) {
      const values = readArguments();
      return inner.start(
        inner.parameters.map(({ key }) => values[(key as number) - 1]),
        batchRows,
      );
    },
  };
}

function argumentReader(
  context: StatementContext,
  { name, args, at }: ast.ExecutePrepared,
  types: SqlType[],
): () => Value[] {
  if (types.length === 0) return () => [];
  if (args.length !== types.length) throw errors.wrongArgumentCount(name, types.length, args.length, at);
  const scope = rootScope({ catalog: context.catalog }, { name: 'an argument of EXECUTE', subqueries: false });
  const values = args.map((arg, i) => coerceFor(`parameter $${i + 1}`, bindExpression(arg, scope), types[i]));
  const query = compileQuery(context, {
    ...materialize(SINGLE_ROW, values),
    names: values.map(() => 'argument'),
    parameters: [],
  });
  return () => query.batch([]).columns.map((column) => column.get(0));
}

// A script of one-row writes would spend nearly all its time compiling, so those of one shape are compiled once.
import { SqlError } from '../../../runtime/errors.js';
import type { Datum, Value } from '../../../runtime/values.js';
import { locating } from '../../bind/errors.js';
import { bindLiteral } from '../../bind/expressions/literals.js';
import { attempt } from '../../bind/routines/body.js';
import { rootScope } from '../../bind/scope.js';
import { bindDataStatement } from '../../bind/writes/statement.js';
import { evaluateCode } from '../../builtins/evaluate.js';
import { type SqlType, unknown } from '../../types/index.js';
import type { Const, Parameter } from '../../ir/expression.js';
import type * as ast from '../../syntax/ast/index.js';
import type { DataContext } from '../context.js';
import type { Executable } from '../executable.js';
import { liftLiterals, fingerprintOf } from './literals.js';
import { compileDataStatement } from './statement.js';

const MOST_SHAPES = 200;

/** By fingerprint. A shape is compiled when it is met again; `unfit` is one that needs its literals. */
type Shapes = Map<string, Executable | 'met' | 'unfit'>;

const known = new WeakMap<DataContext, { version: number; shapes: Shapes }>();

function shapesOf(context: DataContext): Shapes {
  const { version } = context.catalog;
  let entry = known.get(context);
  if (entry?.version !== version || entry.shapes.size > MOST_SHAPES)
    known.set(context, (entry = { version, shapes: new Map() }));
  return entry.shapes;
}

/** `compileAlone` compiles the statement as it was written. */
export function withSharedCode(context: DataContext, written: ast.Write, compileAlone: () => Executable): Executable {
  const lifted = liftLiterals(written);
  if (!lifted) return compileAlone();
  const { node, literals } = lifted;
  const { fingerprint, parameters } = fingerprintOf(node);
  if (parameters > literals.length) return compileAlone();

  const constants = literals.map((literal) => bindLiteral(literal) as Const);
  const key = `${fingerprint}${constants.map(({ type }) => type.catalogName).join()}`;
  const shapes = shapesOf(context);
  if (shapes.get(key) === 'met') shapes.set(key, compileShape(context, node, constants));
  else if (!shapes.has(key)) shapes.set(key, 'met');
  const shared = shapes.get(key)!;
  if (typeof shared === 'string') return compileAlone();

  const readValues = (): Value[] =>
    constants.map(({ type, value }, i) => {
      if (type !== unknown || value === null) return value;
      const parse = evaluateCode<(text: string) => Datum>(shared.parameters[i].type.code.parse);
      return locating(literals[i].at, () => parse(value as string));
    });
  const values = readValues();
  const dependsOnSession = shared.parameters.some(({ type }) => type.sessionDependent);
  return {
    command: shared.command,
    fields: shared.fields,
    parameters: [],
    alone: compileAlone,
    get compiled() {
      return compileAlone().compiled;
    },
    start(_, batchRows) {
      const outcome = shared.start(dependsOnSession ? readValues() : values, batchRows);
      // A constant that does not fit its column is an error even where no row is to have it.
      if (outcome.count === 0 && node.kind === 'Update') compileAlone();
      return outcome;
    },
  };
}

function compileShape(context: DataContext, node: ast.Write, constants: Const[]): Executable | 'unfit' {
  const parameters = constants.map(({ type }, i): Parameter => ({ key: i + 1, type }));
  const scope = rootScope({ catalog: context.catalog, parameters: new Map(parameters.map((one) => [one.key, one])) });
  const compiled = attempt(() => {
    const statement = bindDataStatement(node, scope);
    return parameters.every(({ type }) => isReadAlike(type))
      ? compileDataStatement(context, statement, parameters)
      : 'unfit';
  });
  return compiled instanceof SqlError ? 'unfit' : compiled;
}

/** Whether a literal of the type means the same wherever it stands. An interval's depends on its column's fields. */
function isReadAlike(type: SqlType): boolean {
  return type.category !== 'pseudo' && !type.parseWith && (!type.element || isReadAlike(type.element));
}

// A query of one value as a plain function, which needs no generator and no column.
import type { Expression } from 'estree';
import { voidType } from '../types/index.js';
import { NULL } from './code/logic.js';
import type { ModuleBuilder } from './code/module.js';
import { js, object, statements } from './code/quote.js';
import { Emitter, type EmitOptions } from './emitter/index.js';
import { emitParameters, OBJECT_ROWS, type QueryPlan } from './index.js';
import { produce } from './operators/index.js';
import { fillExpression } from './values/template.js';
import { boxed, valueOf } from './values/value.js';

/** Adds the function to a module, and returns the ScalarCode that the runtime calls it by. */
export function emitScalar(
  module: ModuleBuilder,
  name: string,
  query: QueryPlan,
  options: EmitOptions,
  format = OBJECT_ROWS,
): Expression {
  const { plan, columns, parameters } = query;
  const [column] = columns;
  const run = module.names.fresh(`run ${name}`);
  const out = new Emitter(module, plan, options);
  const parameterNames = parameters.map((parameter) => out.parameter(parameter));

  const body = out.functionBody(() => {
    const result = out.variable('result', NULL);
    produce(out, plan, { outer: new Map(), needed: new Set(columns) }, (row) => {
      out.write`${result} = ${boxed(valueOf(row, column))};`;
    });
    if (column.type === voidType) return;
    const toJs = format.converterOf({ name: column.name, type: column.type });
    out.write`return ${toJs === 'identity' ? result : js`unlessNull(${result}, ${typeof toJs === 'string' ? fillExpression(out, `once(${toJs})`) : toJs})`};`;
  });
  module.body.push(...statements`function ${run}(${out.tables.parameter}, [${parameterNames}]) { ${body} }`);
  return object([
    ['run', run],
    ['parameters', emitParameters(module, parameters)],
  ]);
}

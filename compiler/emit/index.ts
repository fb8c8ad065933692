import type { Expression } from 'estree';
import { baseOf, type Field, json, jsonb, text, unknown } from '../types/index.js';
import type { Parameter } from '../ir/expression.js';
import type { Relation } from '../ir/plan.js';
import type { ModuleBuilder } from './code/module.js';
import { Names } from './code/names.js';
import { js, literal, object, statements } from './code/quote.js';
import { MemoryMeter } from './state/memory-meter.js';
import { appendTo, builderCode } from './values/columns.js';
import { Emitter, type EmitOptions } from './emitter/index.js';
import { produce } from './operators/index.js';
import { fromJsCode, holdsJsonb } from './inputs/row-readers.js';
import { countLayout } from './state/row-store.js';
import { asFunction, fillExpression } from './values/template.js';
import { type ValueCode, valueOf } from './values/value.js';

export interface QueryPlan extends Relation {
  names: string[];
  parameters: Parameter[];
}

/** How each value reaches the caller: source for a function of it, as in a type's `code`. */
export interface RowFormat {
  asArray?: boolean;
  converterOf(field: Field): string | Expression;
}

export const OBJECT_ROWS: RowFormat = { converterOf: ({ type }) => type.code.toJs };

export function fieldsOf({ columns, names }: QueryPlan): Field[] {
  return columns.map(({ type }, i) => ({ name: names[i], type }));
}

export function typeOfParameter({ type }: Parameter): Field['type'] {
  return type === unknown ? text : type;
}

export function takesJson({ type }: Parameter): boolean {
  return [json, jsonb].includes(baseOf(type));
}

export function emitParameters(module: ModuleBuilder, parameters: Parameter[]): Expression | undefined {
  if (parameters.length === 0) return undefined;
  const space = { module, names: new Names(module.names) };
  const specs = parameters.map((parameter) =>
    object([
      ['key', literal(parameter.key)],
      ['optional', parameter.optional ? literal(true) : undefined],
      ['isJson', takesJson(parameter) ? literal(true) : undefined],
      ['fromJs', asFunction(space, fromJsCode({ type: typeOfParameter(parameter) }))],
    ]),
  );
  const given = space.names.fresh('given');
  return js`(${given}) => readParameters([${specs}], ${given})`;
}

/** Adds a query's generator to a module, and returns the QueryCode that the runtime runs it by. */
export function emitQuery(
  module: ModuleBuilder,
  name: string,
  query: QueryPlan,
  options: EmitOptions = {},
  format = OBJECT_ROWS,
): Expression {
  const run = emitGenerator(module, name, query, options);
  const fields = fieldsOf(query);
  return object([
    ['run', run],
    ['parameters', emitParameters(module, query.parameters)],
    [
      'fields',
      js`[${fields.map((field) =>
        object([
          ['name', literal(field.name)],
          ['type', literal(baseOf(field.type).name)],
        ]),
      )}]`,
    ],
    ['readRow', emitRowReader(module, fields, format)],
  ]);
}

/** An array that lies in a column or a list goes into the result an element at a time, and is never made. */
function output(out: Emitter, builder: Expression, value: ValueCode): void {
  const { view } = value;
  if (!view || !out.isInLoop) return appendTo(out, builder, value);
  out.branch(
    value.isNull,
    () => out.write`${builder}.pushNull();`,
    () => {
      const items = out.constant('items out', js`${builder}.items`);
      out.loops.over({ name: 'copy elements', to: view.count }, (position) =>
        appendTo(out, items, view.item(position)),
      );
      out.write`${builder}.endRow(${view.shape});`;
    },
  );
}

export function emitGenerator(
  module: ModuleBuilder,
  name: string,
  { plan, columns, names, parameters }: QueryPlan,
  options: EmitOptions,
): Expression {
  const generator = module.names.fresh(`run ${name}`);
  const out = new Emitter(module, plan, { ...options, sharesJsonb: !columns.some(({ type }) => holdsJsonb(type)) });
  const batchRows = out.names.fresh('batch rows');
  const parameterNames = parameters.map((parameter) => out.parameter(parameter));

  const body = out.generatorBody(() => {
    const newBuilder = (i: number): Expression => fillExpression(out, builderCode(columns[i].type));
    const builders = columns.map((_, i) => out.variable(`${names[i]} out`, newBuilder(i)));
    const count = out.variable('row count', literal(0), countLayout(columns));
    const meter = new MemoryMeter(out);
    const yieldBatch = (): void =>
      out.write`yield { length: ${count}, columns: [${builders.map((builder) => js`${builder}.view()`)}] };`;
    const flush = (): void =>
      out.branch(js`${count} >= ${batchRows}`, () => {
        yieldBatch();
        builders.forEach((builder, i) => out.write`${builder} = ${newBuilder(i)};`);
        out.write`${count} = 0;`;
        meter.clear();
      });

    produce(out, plan, { outer: new Map(), needed: new Set(columns) }, (row) => {
      out.loops.note('output');
      meter.add(
        columns.map((column) => valueOf(row, column)),
        columns.map(({ type }) => type),
      );
      columns.forEach((column, i) => output(out, builders[i], valueOf(row, column)));
      out.write`${count}++;`;
      out.loops.afterChunk(flush);
      out.loops.forecast(builders);
    });
    yieldBatch();
  });
  module.body.push(
    ...statements`function* ${generator}(${out.tables.parameter}, [${parameterNames}], ${batchRows}) { ${body} }`,
  );
  return generator;
}

export function emitRowReader(module: ModuleBuilder, fields: Field[], { asArray, converterOf }: RowFormat): Expression {
  const space = { module, names: new Names(module.names) };
  const [columns, row] = [space.names.fresh('columns'), space.names.fresh('row')];
  const values = fields.map((field, i) => {
    const value = js`${columns}[${i}].get(${row})`;
    const converter = converterOf(field);
    if (converter === 'identity') return value;
    return js`unlessNull(${value}, ${typeof converter === 'string' ? fillExpression(space, `once(${converter})`) : converter})`;
  });
  // Of columns that share a name the last one wins, as in other PostgreSQL clients.
  return js`(${columns}, ${row}) => ${asArray ? js`[${values}]` : object([...new Map(fields.map((field, i) => [field.name, values[i]]))])}`;
}

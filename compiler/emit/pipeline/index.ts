/**
 * The query is a generator, but V8 optimises loops far better in plain functions. So each outermost loop becomes a
 * function, a pipeline, which the generator calls a chunk of rows at a time and may yield after.
 *
 * It is a function of the module where it can be: a closure made anew by each run of the query starts unoptimised,
 * and checks at each call of the runtime that the name still means the same.
 */
import type { Expression, Identifier, Node, Statement } from 'estree';
import type { Layout } from '../../types/index.js';
import type { Names } from '../code/names.js';
import { id, js, statements, walk } from '../code/quote.js';
import { mergeGuards } from './guards.js';
import { shareLoads } from './shared-loads.js';
import { survey } from './survey.js';

/** What is declared around a pipeline, in the query's function. */
export interface Surroundings {
  names: Names;
  /** Variables that only the pipeline can change while it runs. */
  variables: ReadonlyMap<string, Layout>;
  /** Functions, which may change the other variables. */
  closures: ReadonlySet<string>;
  /** Names that a pipeline declares again for itself. */
  properties: ReadonlyMap<string, Expression>;
  loads: ReadonlyMap<Node, string>;
}

export interface PipelineFunction {
  /** Those after `from` and `to`. Each is passed the variable of its own name. */
  parameters: Identifier[];
  body: Statement[];
  /** Every name that it takes from outside. */
  free: string[];
  /** Where what it returns is to go. */
  target?: Node;
  /** Absent if it can stand outside the query's function. */
  redeclared?: ReadonlySet<string>;
}

/** Tells V8 what kind of number a parameter is, or the loop would hold it boxed and check it in every round. */
function unboxing(parameter: Identifier, layout: Layout | undefined): Statement[] {
  if (layout === 'int32') return statements`${parameter} |= 0;`;
  return layout === 'float64' ? statements`${parameter} = +${parameter};` : [];
}

export function pipelineFunction(loop: Statement, bounds: Identifier[], around: Surroundings): PipelineFunction {
  const { free, assigned, lists } = survey(loop);
  mergeGuards(loop, lists);
  shareLoads(loop, around.loads, around.names);

  const properties = free.filter((name) => around.properties.has(name));
  const locals = new Set(free.filter((name) => around.names.has(name)));
  for (const name of properties) {
    walk(around.properties.get(name), (node) => void (node.type === 'Identifier' && locals.add(node.name)));
  }
  for (const name of [...properties, ...bounds.map((bound) => bound.name)]) locals.delete(name);

  const standsAlone = !free.some((name) => around.closures.has(name));
  // Variables that the loop changes pass in and out, since a captured one would box every double stored in it.
  const state = [...locals].filter((name) => assigned.has(name) && (standsAlone || around.variables.has(name))).map(id);
  const given = standsAlone ? [...locals].filter((name) => !assigned.has(name)).map(id) : [];
  return {
    parameters: [...given, ...state],
    body: [
      ...properties.flatMap((name) => statements`const ${id(name)} = ${around.properties.get(name)!};`),
      ...[...bounds, ...given, ...state].flatMap((variable) => unboxing(variable, around.variables.get(variable.name))),
      loop,
      ...(state.length > 0 ? statements`return ${state.length > 1 ? js`[${state}]` : state[0]};` : []),
    ],
    free,
    target: state.length > 1 ? { type: 'ArrayPattern', elements: state } : state[0],
    redeclared: standsAlone ? undefined : new Set(properties),
  };
}

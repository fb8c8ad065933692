/**
 * The query is a generator, but V8 optimises loops far better in plain functions. So each outermost loop becomes a
 * function, a pipeline, which the generator calls a chunk of rows at a time and may yield after.
 *
 * Where possible it is declared at the top of the module: a closure made anew by each run of the query starts unoptimised,
 * and checks at each call of the runtime that the name still means the same.
 */
import type { Identifier, Node, Statement } from 'estree';
import type { Layout } from '../../types/index.js';
import type { Names } from '../code/names.js';
import { id, js, statements, walk } from '../code/quote.js';
import { mergeGuards } from './guards.js';
import type { Locals } from './locals.js';
import { shareLoads } from './shared-loads.js';
import { survey } from './survey.js';

export interface PipelineFunction {
  /** The parameters after `from` and `to`. The caller passes its variables of the same names. */
  parameters: Identifier[];
  body: Statement[];
  /** Every name that it takes from outside. */
  free: string[];
  /** The variables that the caller assigns its result to. */
  target?: Node;
  /** Present if it must be declared inside the query's function: the outer names that it declares again. */
  redeclared?: ReadonlySet<string>;
}

/** Tells V8 what kind of number a parameter is, or the loop would hold it boxed and check it in every round. */
function unboxing(parameter: Identifier, layout: Layout | undefined): Statement[] {
  if (layout === 'int32') return statements`${parameter} |= 0;`;
  return layout === 'float64' ? statements`${parameter} = +${parameter};` : [];
}

export function pipelineFunction(
  loop: Statement,
  bounds: Identifier[],
  names: Names,
  around: Locals,
): PipelineFunction {
  const { free, assigned, lists } = survey(loop);
  mergeGuards(loop, lists);
  shareLoads(loop, around.sharedLoads, names);

  const properties = free.filter((name) => around.propertyOf(name));
  const locals = new Set(free.filter((name) => names.has(name)));
  for (const name of properties) {
    walk(around.propertyOf(name), (node) => void (node.type === 'Identifier' && locals.add(node.name)));
  }
  for (const name of [...properties, ...bounds.map((bound) => bound.name)]) locals.delete(name);

  const standsAlone = !free.some((name) => around.isClosure(name));
  if (standsAlone) for (const name of free) around.buildNamed(name)?.handTo(lists, free);
  // Variables that the loop changes pass in and out, since a captured one would box every double stored in it.
  const state = [...locals].filter((name) => assigned.has(name) && (standsAlone || around.layoutOf(name))).map(id);
  const given = standsAlone ? [...locals].filter((name) => !assigned.has(name)).map(id) : [];
  return {
    parameters: [...given, ...state],
    body: [
      ...properties.flatMap((name) => statements`const ${id(name)} = ${around.propertyOf(name)!};`),
      ...[...bounds, ...given, ...state].flatMap((variable) => unboxing(variable, around.layoutOf(variable.name))),
      loop,
      ...(state.length > 0 ? statements`return ${state.length > 1 ? js`[${state}]` : state[0]};` : []),
    ],
    free,
    target: state.length > 1 ? { type: 'ArrayPattern', elements: state } : state[0],
    redeclared: standsAlone ? undefined : new Set(properties),
  };
}

// `setof/runtime/2/jsonpath`: reads paths as a query runs. It loads ohm, so only a module that needs it imports it.
import { remember } from '../datetime/memo.js';
import { wrongJsValue } from '../errors.js';
import { pathMadeObjects } from '../json/path/key-values.js';
import type { Jsonb } from '../json/value.js';
import { link } from './link.js';
import { type Goal, lowerPath } from './lower.js';
import { readPath } from './parse.js';
import { printPath } from './print.js';
import { makesObjects } from './traits.js';

type Run = (root: Jsonb, variables: Jsonb | null) => unknown;

let standardTexts: Map<string, string> | undefined;

/** A value of the type is its standard text. */
export function parseJsonPath(text: string): string {
  return remember((standardTexts ??= new Map<string, string>()), text, () => printPath(readPath(text)));
}

export function jsonPathFromJs(value: unknown): string {
  if (typeof value !== 'string') throw wrongJsValue('jsonpath', value);
  return parseJsonPath(value);
}

/** Evaluates any path for one goal, and keeps the paths that it has met. */
export function jsonPathRunner(goal: Goal, usesZone: boolean): (text: string, ...inputs: Parameters<Run>) => unknown {
  const runs = new Map<string, Run>();
  const prepare = (text: string): Run => {
    const path = readPath(text);
    const [evaluate, countsObjects] = [link(lowerPath(path, goal, usesZone)), makesObjects(path)];
    return (root, variables) => evaluate([root, variables, countsObjects && pathMadeObjects()]);
  };
  return (text, root, variables) => remember(runs, text, prepare)(root, variables);
}

// What can be told of a path without a document.
import { isDatetimeMethod, partsOf, type Path, type PathNode, type Step, usesMethod } from './ast.js';

/** The index of a step such as `[0]`. */
export function fixedIndex(step: Step): number | undefined {
  if (step.kind !== 'subscripts' || step.subscripts.length > 1) return undefined;
  const [{ from, to }] = step.subscripts;
  if (to || from.kind !== 'literal' || typeof from.value !== 'number') return undefined;
  return (from.value | 0) === from.value ? from.value : undefined;
}

function stepCanFail(step: Step): boolean {
  if (step.kind === 'method') return step.name !== 'type' && step.name !== 'size';
  return step.kind === 'subscripts' && fixedIndex(step) === undefined;
}

/** Whether some document makes a node fail. None makes a predicate or a filter fail. */
export function canFail(node: PathNode, isLax: boolean): boolean {
  if (node.kind !== 'chain') return node.kind === 'sign' || node.kind === 'arithmetic';
  return !isLax || canFail(node.base, isLax) || node.steps.some(stepCanFail);
}

export function mayGiveDatetimes(node: PathNode): boolean {
  if (node.kind !== 'chain') return node.kind === 'variable';
  return (
    node.base.kind === 'variable' || node.steps.some((step) => step.kind === 'method' && isDatetimeMethod(step.name))
  );
}

export function makesObjects({ body }: Path): boolean {
  return usesMethod(body, (name) => name === 'keyvalue');
}

function comparesDatetimes(node: PathNode): boolean {
  return node.kind === 'comparison' ? usesMethod(node, isDatetimeMethod) : partsOf(node).some(comparesDatetimes);
}

/** Whether it may convert a date or time to another type, which can depend on the session's time zone. */
export function convertsDatetimes({ body }: Path): boolean {
  return usesMethod(body, (name) => name !== 'datetime' && isDatetimeMethod(name)) || comparesDatetimes(body);
}

// Makes closures of a term, for a path that is known only at run time.
import * as operations from '../json/path/index.js';
import type { Item } from '../json/path/items.js';
import type { Operation, Stage, Term } from './terms.js';

type Slots = unknown[];
type Evaluate = (slots: Slots) => unknown;
/** Tells whether to leave all the loops. */
type Visit = (slots: Slots, items: unknown[]) => boolean;

function operationNamed(name: Operation): (...args: unknown[]) => unknown {
  // oxlint-disable-next-line import/namespace
  return operations[name] as (...args: unknown[]) => unknown;
}

function linkStage(next: Visit, stage: Stage): Visit {
  const evaluate = link(stage.term);
  if (stage.kind === 'when') return (slots, items) => evaluate(slots) === true && next(slots, items);
  const { index } = stage.slot;
  const visit = (value: unknown, slots: Slots, items: unknown[]): boolean => {
    slots[index] = value;
    return value !== null && next(slots, items);
  };
  if (stage.kind === 'let') return (slots, items) => visit(evaluate(slots), slots, items);
  return (slots, items) => {
    const value = evaluate(slots);
    const list = stage.kind === 'each' ? (value as unknown[]) : operations.pathLaxArray(value as Item);
    return list.some((item) => visit(item, slots, items));
  };
}

export function link(term: Term): Evaluate {
  switch (term.kind) {
    case 'slot':
      return (slots) => slots[term.index];
    case 'constant':
      return () => term.value;
    case 'call': {
      const operation = operationNamed(term.operation);
      const args = term.args.map(link);
      return (slots) => operation(...args.map((arg) => arg(slots)));
    }
    case 'shortCircuit': {
      const [operation, left, right] = [operationNamed(term.operation), link(term.left), link(term.right)];
      return (slots) => {
        const first = left(slots);
        return first === term.decisive ? first : operation(first, right(slots));
      };
    }
    case 'kept': {
      const value = link(term.term)([]);
      return () => value;
    }
    case 'deferred': {
      const evaluate = link(term.term);
      return (slots) => () => evaluate(slots);
    }
    case 'fill': {
      const result = link(term.result);
      const visit = term.stages.reduceRight(linkStage, (slots, items) => {
        items.push(result(slots));
        return false;
      });
      return (slots) => (items: unknown[]) => visit(slots, items);
    }
    case 'search': {
      const visit = term.stages.reduceRight(linkStage, () => true);
      return (slots) => visit(slots, []);
    }
  }
}

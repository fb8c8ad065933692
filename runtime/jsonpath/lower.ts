// What a path means, as a term. Constant paths and those known only at run time both come this way.
import { formatJsonb } from '../json/format.js';
import {
  isPredicate,
  type Method,
  type Operator,
  type Path,
  type PathNode,
  type Predicate,
  regexFlags,
  type Step,
  type Subscript,
} from './ast.js';
import {
  call,
  deferred,
  FIRST_FREE_SLOT,
  kept,
  MADE_OBJECTS,
  type Operation,
  ROOT,
  type Slot,
  type Stage,
  type Term,
  termOf,
  VARIABLES,
} from './terms.js';
import { canFail, fixedIndex, mayGiveDatetimes } from './traits.js';

/** What is wanted of a path: its items as a list of jsonb, as a `Found`, or whether it has any. */
export type Goal = 'items' | 'items before an error' | 'found' | 'exists';

const ARITHMETIC: Record<Operator, Operation> = {
  '+': 'pathAdd',
  '-': 'pathSubtract',
  '*': 'pathMultiply',
  '/': 'pathDivide',
  '%': 'pathRemainder',
};

/** The methods that need only an item and their own arguments. */
const PLAIN_METHODS: Partial<Record<Method, Operation>> = {
  abs: 'pathAbs',
  bigint: 'pathBigint',
  boolean: 'pathBoolean',
  ceiling: 'pathCeiling',
  datetime: 'pathDatetime',
  decimal: 'pathDecimal',
  double: 'pathDouble',
  floor: 'pathFloor',
  integer: 'pathInteger',
  number: 'pathNumber',
  string: 'pathString',
};

/** Where in a path a node stands. */
interface Place {
  /** A step that does not suit its item finds nothing. So it is in lax mode, and after `.**`. */
  isLenient: boolean;
  /** `@` */
  current?: Term;
  /** The array whose `last` is meant. */
  array?: Term;
}

class Lowering {
  private slotCount = FIRST_FREE_SLOT;

  constructor(
    private readonly isLax: boolean,
    private readonly usesZone: boolean,
  ) {}

  /** The list of a node's items. That of `$.a[*]` is the document's own array. */
  items(node: PathNode, place: Place): Term {
    if (node.kind === 'chain' && node.steps.at(-1)?.kind === 'anyElement') {
      const arrays = this.withoutLoops({ ...node, steps: node.steps.slice(0, -1) }, place);
      if (arrays) return this.isLax ? call('pathLaxElements', arrays) : call('pathStrictArray', arrays, false);
    }
    const found = this.withoutLoops(node, place);
    return found ? call('pathItems', found) : call('pathGather', this.fill(node, place));
  }

  fill(node: PathNode, place: Place, finish?: Operation): Term {
    const stages: Stage[] = [];
    const item = this.loop(node, place, stages);
    return { kind: 'fill', stages, result: finish ? call(finish, item) : item };
  }

  found(node: PathNode, place: Place): Term {
    return this.withoutLoops(node, place) ?? call('pathFound', call('pathGather', this.fill(node, place)));
  }

  /** Lax mode stops at the first item. Strict mode goes on, in case there is an error. */
  exists(node: PathNode, place: Place): Term {
    if (!this.isLax || this.withoutLoops(node, place)) return call('pathIsFound', this.found(node, place));
    const stages: Stage[] = [];
    if (node.kind !== 'sign') this.loop(node, place, stages);
    else stages.push({ kind: 'when', term: call('isPathNumber', this.eachOperand(node.arg, place, stages)) });
    return { kind: 'search', stages };
  }

  /** A `Found`, for a node that gives one item, or whose steps can take a whole sequence at once. */
  private withoutLoops(node: PathNode, place: Place): Term | undefined {
    if (node.kind === 'sign') return undefined;
    if (node.kind !== 'chain') return this.single(node, place);
    let found = this.withoutLoops(node.base, place);
    for (const step of node.steps) {
      if (!found) break;
      const index = fixedIndex(step);
      if (step.kind !== 'key')
        found = this.isLax && index !== undefined ? call('pathLaxElement', found, index) : undefined;
      else if (this.isLax) found = call('pathLaxField', found, step.key);
      else found = place.isLenient ? undefined : call('pathStrictField', found, step.key);
    }
    return found;
  }

  private single(node: Exclude<PathNode, { kind: 'chain' | 'sign' }>, place: Place): Term {
    if (isPredicate(node)) return call('pathTruthItem', this.test(node, place));
    switch (node.kind) {
      case 'literal':
        return typeof node.value === 'object' ? kept(call('parseJsonb', formatJsonb(node.value))) : termOf(node.value);
      case 'root':
        return ROOT;
      case 'current':
        return place.current!;
      case 'last':
        return call('pathLast', place.array!);
      case 'variable':
        return call('pathVariable', VARIABLES, node.name);
      case 'arithmetic':
        return call(ARITHMETIC[node.symbol], this.operand(node.left, place), this.operand(node.right, place));
    }
  }

  private operand(node: PathNode, place: Place): Term {
    const found = this.found(node, place);
    return this.isLax && node.kind !== 'literal' ? call('pathUnwrapped', found) : found;
  }

  private eachOperand(node: PathNode, place: Place, stages: Stage[]): Slot {
    return this.add(stages, 'each', call('pathItems', this.operand(node, place)));
  }

  private add(stages: Stage[], kind: 'let' | 'each' | 'unwrap', term: Term): Slot {
    if (kind === 'let' && term.kind === 'slot') return term;
    const slot: Slot = { kind: 'slot', index: this.slotCount++ };
    stages.push({ kind, slot, term });
    return slot;
  }

  /** Adds the stages that visit a node's items, and gives the slot of the item in hand. */
  private loop(node: PathNode, outer: Place, stages: Stage[]): Slot {
    if (node.kind === 'sign')
      return this.add(
        stages,
        'let',
        call('pathSigned', this.eachOperand(node.arg, outer, stages), node.symbol === '-'),
      );
    if (node.kind !== 'chain') return this.add(stages, 'let', this.single(node, outer));
    let [item, place] = [this.loop(node.base, outer, stages), outer];
    for (const step of node.steps) {
      item = this.step(step, item, place, stages);
      if (step.kind === 'descendants') place = { ...place, isLenient: true };
    }
    return item;
  }

  private unwrapped(item: Slot, stages: Stage[]): Slot {
    return this.isLax ? this.add(stages, 'unwrap', item) : item;
  }

  private asArray(item: Slot, { isLenient }: Place, stages: Stage[]): Slot {
    return this.add(stages, 'let', this.isLax ? call('pathLaxArray', item) : call('pathStrictArray', item, isLenient));
  }

  private step(step: Step, item: Slot, place: Place, stages: Stage[]): Slot {
    const { isLenient } = place;
    switch (step.kind) {
      case 'key':
        return this.add(
          stages,
          'let',
          call(isLenient ? 'pathField' : 'pathStrictField', this.unwrapped(item, stages), step.key),
        );
      case 'anyKey':
        return this.add(stages, 'each', call('pathValues', this.unwrapped(item, stages), isLenient));
      case 'anyElement':
        return this.isLax ? this.unwrapped(item, stages) : this.add(stages, 'each', this.asArray(item, place, stages));
      case 'subscripts':
        return this.subscripts(step.subscripts, { ...place, array: this.asArray(item, place, stages) }, stages);
      case 'descendants':
        return this.add(stages, 'each', call('pathDescendants', item, step.from, step.to));
      case 'filter': {
        const current = this.unwrapped(item, stages);
        stages.push({ kind: 'when', term: this.test(step.test, { ...place, current }) });
        return current;
      }
      case 'method':
        return this.method(step, item, place, stages);
    }
  }

  /** A subscript is evaluated only once the items of those before it have been used. */
  private subscripts(subscripts: Subscript[], place: Place, stages: Stage[]): Slot {
    const slices = subscripts.map(({ from, to }) => {
      const ends = (to ? [from, to] : [from]).map((end) => call('pathIndex', this.found(end, place)));
      return call('pathSlice', place.array!, place.isLenient, ...ends);
    });
    if (slices.length === 1) return this.add(stages, 'each', slices[0]);
    const slice = this.add(stages, 'each', call('pathList', ...slices.map(deferred)));
    return this.add(stages, 'each', call('pathEvaluate', slice));
  }

  private method({ name, args }: Extract<Step, { kind: 'method' }>, whole: Slot, place: Place, stages: Stage[]): Slot {
    if (name === 'type') return this.add(stages, 'let', call('pathType', whole));
    if (name === 'size') return this.add(stages, 'let', call('pathSize', this.asArray(whole, place, stages)));
    const item = this.unwrapped(whole, stages);
    if (name === 'keyvalue')
      return this.add(stages, 'each', call('pathKeyValues', item, ROOT, VARIABLES, MADE_OBJECTS));
    const values = args.map((arg) => (typeof arg === 'string' ? arg : Number(arg)));
    const plain = PLAIN_METHODS[name];
    return this.add(
      stages,
      'let',
      plain ? call(plain, item, ...values) : call('pathDatetimeAs', item, name, this.usesZone, ...values),
    );
  }

  private test(node: Predicate, place: Place): Term {
    const { isLax, usesZone } = this;
    const attempted = (operands: PathNode[], term: Term): Term =>
      operands.some((operand) => canFail(operand, isLax)) ? call('pathAttempt', deferred(term)) : term;
    switch (node.kind) {
      case 'logic': {
        const decisive = node.symbol === '||';
        const [left, right] = [this.test(node.left, place), this.test(node.right, place)];
        return { kind: 'shortCircuit', decisive, operation: decisive ? 'pathOr' : 'pathAnd', left, right };
      }
      case 'not':
        return call('pathNot', this.test(node.arg, place));
      case 'isUnknown':
        return call('pathIsUnknown', this.test(node.arg, place));
      case 'exists':
        return attempted([node.arg], this.exists(node.arg, place));
      case 'comparison': {
        const [left, right] = [this.operand(node.left, place), this.operand(node.right, place)];
        return attempted([node.left, node.right], call('pathCompare', node.symbol, left, right, isLax, usesZone));
      }
      case 'startsWith':
        return attempted(
          [node.left],
          call('pathStartsWith', this.operand(node.left, place), this.found(node.right, place), isLax),
        );
      case 'likeRegex': {
        const matcher = kept(call('compileRegex', node.pattern, regexFlags(node.flags)));
        return attempted([node.arg], call('pathLikeRegex', this.operand(node.arg, place), matcher, isLax));
      }
    }
  }
}

/** With `usesZone`, values with and without a time zone may be converted to each other. */
export function lowerPath({ isStrict, body }: Path, goal: Goal, usesZone: boolean): Term {
  const lowering = new Lowering(!isStrict, usesZone);
  const place = { isLenient: !isStrict };
  if (goal === 'found' || goal === 'exists') return lowering[goal](body, place);
  const finish = mayGiveDatetimes(body) ? 'pathJsonb' : undefined;
  if (goal === 'items before an error') return call('pathGatherSilently', lowering.fill(body, place, finish));
  return finish ? call('pathGather', lowering.fill(body, place, finish)) : lowering.items(body, place);
}

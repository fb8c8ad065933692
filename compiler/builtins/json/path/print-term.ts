// A constant path's term as JavaScript, in which its stages are plain loops.
import { MADE_OBJECTS, ROOT, type Slot, type Stage, type Term, VARIABLES } from '../../../../runtime/jsonpath/terms.js';
import { memberCode } from '../readers.js';

type Call = Extract<Term, { kind: 'call' }>;

const FIXED_NAMES = new Map([
  [ROOT, 'root'],
  [VARIABLES, 'variables'],
  [MADE_OBJECTS, 'made'],
]);

/** The code names `root` and `variables`, and needs the printer's `declarations` before it. */
export class TermPrinter {
  private readonly used = new Set<Slot>();
  private readonly scratch: string[] = [];

  get usesVariables(): boolean {
    return this.used.has(VARIABLES);
  }

  get declarations(): string {
    const made = this.used.has(MADE_OBJECTS) ? 'const made = pathMadeObjects(); ' : '';
    return made + (this.scratch.length > 0 ? `let ${this.scratch.join(', ')}; ` : '');
  }

  print(term: Term): string {
    switch (term.kind) {
      case 'slot':
        return this.name(term);
      case 'constant':
        return typeof term.value === 'string' ? JSON.stringify(term.value) : String(term.value);
      case 'call':
        return this.field(term) ?? this.comparison(term) ?? this.call(term);
      case 'shortCircuit': {
        const left = this.newScratch('truth');
        const combined = `${term.operation}(${left}, ${this.print(term.right)})`;
        return `((${left} = ${this.print(term.left)}) === ${term.decisive} ? ${left} : ${combined})`;
      }
      case 'kept':
        return `once(${this.print(term.term)})`;
      case 'deferred':
        return `() => ${this.print(term.term)}`;
      case 'fill':
        return `(items) => { ${this.loops(term.stages, `items.push(${this.print(term.result)});`)} }`;
      case 'search':
        return `(() => { ${this.loops(term.stages, 'return true;')} return false; })()`;
    }
  }

  private call({ operation, args }: Call): string {
    return `${operation}(${args.map((arg) => this.print(arg)).join(', ')})`;
  }

  /** JavaScript itself compares an integer with another, and a string for equality. The rest goes to the operation. */
  private comparison({ operation, args: [comparator, left, right, ...options] }: Call): string | undefined {
    if (operation !== 'pathCompare' || comparator.kind !== 'constant' || right.kind !== 'constant') return undefined;
    const isEquality = comparator.value === '==' || comparator.value === '!=';
    if (typeof right.value !== 'number' && !isEquality) return undefined;
    const name = this.newScratch('operand');
    const isUnwrapped = left.kind === 'call' && left.operation === 'pathUnwrapped';
    const test = `typeof (${name} = ${this.print(isUnwrapped ? left.args[0] : left)}) === '${typeof right.value}'`;
    const native = `${name} ${comparator.value}${isEquality ? '=' : ''} ${this.print(right)}`;
    const rest = [right, ...options].map((arg) => this.print(arg)).join(', ');
    return `(${test} ? ${native} : ${operation}(${this.print(comparator)}, ${isUnwrapped ? `pathUnwrapped(${name})` : name}, ${rest}))`;
  }

  private name(slot: Slot): string {
    this.used.add(slot);
    return FIXED_NAMES.get(slot) ?? `item${slot.index}`;
  }

  private newScratch(stem: string): string {
    const name = stem + this.scratch.length;
    this.scratch.push(name);
    return name;
  }

  /** A key of an object is read here, where V8 specialises the read. Any other item goes to the operation. */
  private field({ operation, args: [whole, key] }: Call): string | undefined {
    if (!operation.endsWith('Field') || key.kind !== 'constant') return undefined;
    const name = whole.kind === 'slot' ? this.name(whole) : this.newScratch('object');
    const test = `${whole === ROOT ? 'isJsonbObject' : 'isPathObject'}(${whole.kind === 'slot' ? name : `${name} = ${this.print(whole)}`})`;
    const [read, otherwise] = [memberCode(name, String(key.value)), `${operation}(${name}, ${this.print(key)})`];
    return operation === 'pathStrictField'
      ? `((${test} ? ${read} : null) ?? ${otherwise})`
      : `(${test} ? ${read} : ${otherwise})`;
  }

  loops(stages: Stage[], innermost: string): string {
    return stages.reduceRight((body, stage) => this.stage(stage, body), innermost);
  }

  private stage(stage: Stage, body: string): string {
    const value = this.print(stage.term);
    if (stage.kind === 'when') return `if (${value} === true) { ${body} }`;
    const item = this.name(stage.slot);
    if (stage.kind === 'let') return `const ${item} = ${value}; if (${item} !== null) { ${body} }`;
    if (stage.kind === 'each') return `for (const ${item} of ${value}) { ${body} }`;
    const [at, isArray] = [`at${stage.slot.index}`, `Array.isArray(${value})`];
    return `for (let ${at} = 0; ${at} < (${isArray} ? ${value}.length : 1); ${at}++) {
      const ${item} = ${isArray} ? ${value}[${at}] : ${value}; ${body} }`;
  }
}

// A constant path's term as JavaScript, in which its stages are plain loops.
import { MADE_OBJECTS, ROOT, type Slot, type Stage, type Term, VARIABLES } from '../../../../runtime/jsonpath/terms.js';
import { memberCode } from '../readers.js';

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
        return this.field(term) ?? `${term.operation}(${term.args.map((arg) => this.print(arg)).join(', ')})`;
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
  private field({ operation, args: [whole, key] }: Extract<Term, { kind: 'call' }>): string | undefined {
    if (!operation.endsWith('Field') || key.kind !== 'constant') return undefined;
    const name = whole.kind === 'slot' ? this.name(whole) : this.newScratch('object');
    const test = `isPathObject(${whole.kind === 'slot' ? name : `${name} = ${this.print(whole)}`})`;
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
    const at = `at${stage.slot.index}`;
    return `for (let ${at} = 0; ${at} < pathUnwrappedCount(${value}); ${at}++) {
      const ${item} = pathUnwrappedItem(${value}, ${at}); ${body} }`;
  }
}

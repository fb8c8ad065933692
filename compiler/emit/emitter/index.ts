// Writes one function: a query's generator, or a program. Loops, frames and programs each have a part of their own.
import type { Expression, Identifier, Statement } from 'estree';
import type { Layout } from '../../types/index.js';
import type { Parameter } from '../../ir/expression.js';
import type { Plan } from '../../ir/plan.js';
import type { ModuleBuilder } from '../code/module.js';
import { js } from '../code/quote.js';
import type { TableOptions } from '../inputs/table-spec.js';
import { TableInputs } from '../inputs/tables.js';
import { Frames } from './frames.js';
import { Loops } from './loops.js';
import { Place } from './place.js';
import { Profile } from './profile.js';
import { Programs } from './programs.js';
import { Writer } from './writer.js';

export interface EmitOptions extends TableOptions {
  /** Makes every loop watch the session's deadline. */
  interruptible?: boolean;
  /** In bytes. Makes sorts, hash tables, aggregates and results count what they hold. */
  memoryLimit?: number;
  profile?: Profile;
}

export class Emitter extends Writer {
  readonly tables: TableInputs;
  readonly loops: Loops;
  readonly frames: Frames;
  readonly programs: Programs;
  private budget?: Identifier;
  private readonly place = new Place();
  private readonly parameters = new Map<Parameter, Identifier>();

  constructor(
    module: ModuleBuilder,
    readonly plan: Plan,
    readonly options: EmitOptions,
  ) {
    super(module);
    this.tables = new TableInputs(this, plan);
    this.loops = new Loops(this, this.place, options.interruptible === true, options.profile);
    this.frames = new Frames(this, this.place);
    this.programs = new Programs(this, this.place, this.frames);
  }

  /** Runs `work`, which writes the function's body, and returns that body. */
  functionBody(work: () => void): Statement[] {
    const body: Statement[] = [];
    this.frames.enter(new Map(), () => this.into(body, work));
    const all = [...this.prologue, ...body];
    this.optional.removeUnused(all);
    return all;
  }

  /** As `functionBody`, for a generator. */
  generatorBody(work: () => void): Statement[] {
    return this.place.within({ canYield: true }, () => this.functionBody(work));
  }

  /** The run's MemoryBudget. */
  get memory(): Identifier {
    return (this.budget ??= this.atTop(() =>
      this.constant('memory', js`new MemoryBudget(${this.options.memoryLimit!})`),
    ));
  }

  get canYield(): boolean {
    return this.place.now.canYield;
  }

  get isInLoop(): boolean {
    return this.place.now.depth > 0;
  }

  /** How many copies of the code being written the function will hold. */
  get copies(): number {
    return this.place.now.copies;
  }

  /** Runs `work`, which writes one of `count` copies of the same code. */
  asOneOf(count: number, work: () => void): void {
    this.place.within({ copies: this.copies * count }, work);
  }

  parameter(parameter: Parameter): Identifier {
    if (!this.parameters.has(parameter)) {
      const { key } = parameter;
      this.parameters.set(parameter, this.names.fresh(typeof key === 'number' ? `param${key}` : key));
    }
    return this.parameters.get(parameter)!;
  }

  variable(hint: string, initial: Expression, layout: Layout = 'object'): Identifier {
    const name = this.names.fresh(hint);
    this.write`let ${name} = ${initial};`;
    if (!this.place.now.pipeline) this.locals.addVariable(name, layout);
    return name;
  }

  /** Returns a way to declare variables here later on, from inside the loops that follow. */
  bookmark(): <T>(work: () => T) => T {
    const { current } = this;
    const { pipeline } = this.place.now;
    return (work) => this.place.within({ pipeline }, () => this.into(current, work));
  }
}

/**
 * The state of emitting one query, and the three things that operators cannot do with plain statements:
 * loop, leave a loop early, and compute something once.
 */
import type { BlockStatement, Expression, Identifier, Node, Statement } from 'estree';
import type { Layout } from '../../types/index.js';
import type { Column, ColumnSet } from '../../ir/column.js';
import type { Parameter } from '../../ir/expression.js';
import type { Plan } from '../../ir/plan.js';
import type { ModuleBuilder } from '../code/module.js';
import { commented, js, literal, statements } from '../code/quote.js';
import { pipelineFunction } from '../pipeline/index.js';
import type { TableOptions } from '../inputs/table-spec.js';
import { TableInputs } from '../inputs/tables.js';
import type { Row, ValueCode } from '../values/value.js';
import { Writer } from './writer.js';

export interface EmitOptions extends TableOptions {
  /** Makes every loop watch the session's deadline. */
  interruptible?: boolean;
}

export interface Loop {
  /** Names the function, if the loop becomes a pipeline. */
  name: string;
  index?: string;
  from?: Expression;
  /** Exclusive. */
  to: Expression;
  step?: Expression;
  /** `to` is a number of stored rows, and so fits 32 bits. */
  overRows?: boolean;
  /** Rounds between chances to yield. */
  chunk?: number;
}

interface Pipeline {
  /** What it does, for its comment. */
  steps: string[];
  exit: Identifier;
  exits: boolean;
  /** What the generator does after each chunk. */
  after: Set<() => void>;
  /** Builders that it fills at an even rate. */
  builders: Set<Expression>;
}

/** A place where values can be kept for as long as `row` stays the same. */
interface Frame {
  row: Row;
  block: Statement[];
  pipeline?: Pipeline;
  depth: number;
  copies: number;
  kept: Map<object, { ensure: () => void; result: unknown }>;
}

/** Where the code being written stands. Each field is described in Emitter. */
interface Place {
  frames: Frame[];
  pipeline?: Pipeline;
  depth: number;
  copies: number;
  canYield: boolean;
  isInProgram: boolean;
}

/** Stores a value where it outlives the code that computes it. */
export type Keep = (hint: string, value: Expression) => Identifier;

const CHUNK_ROWS = 2048;

const breakTo = (label: Identifier): Statement => ({ type: 'BreakStatement', label });
const labelled = (label: Identifier, body: Statement): Statement => ({ type: 'LabeledStatement', label, body });

export class Emitter extends Writer {
  readonly tables: TableInputs;
  /** How many loops are around the code being written. */
  depth = 0;
  /** How many times the code being written is written. */
  copies = 1;
  /** Whether the code being written, outside any pipeline, is the body of a query's generator. */
  canYield = false;
  private readonly parameters = new Map<Parameter, Identifier>();
  /** Whether the code being written belongs to the program of a SQL or PL/pgSQL function. */
  isInProgram = false;
  private pipeline?: Pipeline;
  private stoppables = 0;
  private outermost?: Frame;
  private frames: Frame[] = [];
  /** Variables declared outside any pipeline. */
  readonly variables = new Map<string, Layout>();
  /** Functions declared inside the one being written. */
  readonly closures = new Set<string>();
  readonly loads = new Map<Node, string>();

  constructor(
    module: ModuleBuilder,
    readonly plan: Plan,
    readonly options: EmitOptions,
  ) {
    super(module);
    this.tables = new TableInputs(this, plan);
  }

  /** Writes the function's body. */
  finish(row: Row, work: () => void): Statement[] {
    const body: Statement[] = [];
    this.frame(row, () => {
      [this.outermost] = this.frames;
      this.into(body, work);
    });
    const all = [...this.prologue, ...body];
    this.optional.removeUnused(all);
    return all;
  }

  parameter(parameter: Parameter): Identifier {
    if (!this.parameters.has(parameter)) {
      this.parameters.set(
        parameter,
        this.names.fresh(typeof parameter.key === 'number' ? `param${parameter.key}` : parameter.key),
      );
    }
    return this.parameters.get(parameter)!;
  }

  variable(hint: string, initial: Expression, layout: Layout = 'object'): Identifier {
    const name = this.names.fresh(hint);
    this.write`let ${name} = ${initial};`;
    if (!this.pipeline) this.variables.set(name.name, layout);
    return name;
  }

  /** Returns a way to declare variables here later on, from inside the loops that follow. */
  bookmark(): <T>(work: () => T) => T {
    const { current, pipeline } = this;
    return (work) => {
      const inner = this.pipeline;
      this.pipeline = pipeline;
      const result = this.into(current, work);
      this.pipeline = inner;
      return result;
    };
  }

  /** Has a value that lies in a column read only once, however often it is used. Its position must be a valid one. */
  loadOnce(value: ValueCode, hint: string): ValueCode {
    if (value.load) this.loads.set(value.load, value.coded ? `${hint} code` : hint);
    return value;
  }

  /** Adds to the comment on the current pipeline. */
  note(step: string): void {
    if (this.pipeline && !this.pipeline.steps.includes(step)) this.pipeline.steps.push(step);
  }

  /** Has the generator run `work` after each chunk of the current pipeline. */
  afterChunk(work: () => void): void {
    this.pipeline?.after.add(work);
  }

  /** Has builders told, after each chunk of the current pipeline, how many more such chunks to expect. */
  forecast(builders: Expression[]): void {
    for (const builder of builders) this.pipeline?.builders.add(builder);
  }

  /** The body of a loop. */
  repeated(work: () => void): Statement {
    this.depth++;
    const body = this.block(() => {
      if (this.options.interruptible) this.write`checkDeadline();`;
      work();
    });
    this.depth--;
    return body;
  }

  loop(loop: Loop, body: (index: Identifier) => void): void {
    const step = loop.step ?? literal(1);
    const index = this.names.fresh(loop.index ?? 'i');
    const over = (from: Expression, to: Expression): Statement => {
      const update = loop.step ? js`${index} += ${step}` : js`${index}++`;
      return statements`for (let ${index} = ${from}; ${index} < ${to}; ${update}) ${this.repeated(() => body(index))}`[0];
    };
    if (this.pipeline) this.current.push(over(loop.from ?? literal(0), loop.to));
    else this.asPipeline(loop, over);
  }

  private newPipeline(label: string): Pipeline {
    return { steps: [], exit: this.names.fresh(label), exits: false, after: new Set(), builders: new Set() };
  }

  private asPipeline(
    { name: hint, from: first = literal(0), to: end, step, overRows, chunk = CHUNK_ROWS }: Loop,
    over: (from: Expression, to: Expression) => Statement,
  ): void {
    const [from, to] = ['from', 'to'].map((word) => this.names.fresh(word));
    if (overRows) for (const { name } of [from, to]) this.variables.set(name, 'int32');
    const pipeline = this.newPipeline('rows');
    this.pipeline = pipeline;
    const loop = over(from, to);
    this.pipeline = undefined;

    this.optional.removeUnused([loop]);
    const whole = pipeline.exits ? labelled(pipeline.exit, loop) : loop;
    const { parameters, body, free, target, redeclared } = pipelineFunction(whole, [from, to], this);
    for (const name of free) this.module.usedInLoops.add(name);
    const name = (redeclared ? this.names : this.module.names).fresh(hint);
    const [declaration] = statements`function ${name}(${[from, to, ...parameters]}) { ${body} }`;
    if (redeclared) this.optional.shadow(declaration, redeclared);
    (redeclared ? this.current : this.module.body).push(commented(declaration, pipeline.steps.join(' → ')));

    const stride = step ? js`${chunk} * ${step}` : literal(chunk);
    const call = js`${name}(${from}, Math.min(${from} + ${stride}, ${end}), ${parameters})`;
    const isEndless = end.type === 'Identifier' && end.name === 'Infinity';
    const perChunk = this.block(() => {
      if (target) this.write`${target} = ${call};`;
      else this.write`${call};`;
      for (const work of pipeline.after) work();
      if (isEndless) return;
      const chunksLeft = this.alias('chunks left', js`(${end} - ${from}) / ${stride} - 1`);
      for (const builder of pipeline.builders) this.write`${builder}.expect(${chunksLeft});`;
    });
    this.write`for (let ${from} = ${first}; ${from} < ${end}; ${from} += ${stride}) ${perChunk}`;
  }

  /** Runs `work` in a block that `stop` leaves, from however deep, even from inside a pipeline. */
  stoppable(hint: string, work: (stop: () => void) => void): void {
    const label = this.names.fresh(hint);
    const home = this.pipeline;
    const stopped = home ? undefined : this.cell(`${hint} done`);
    const leave = (): void => this.write`if (${stopped!}) ${breakTo(label)}`;
    let isUsed = false;
    this.stoppables++;
    const body = this.block(() =>
      work(() => {
        isUsed = true;
        const { pipeline } = this;
        if (pipeline === home) {
          this.current.push(breakTo(label));
          return;
        }
        this.write`${stopped!} = true; ${breakTo(pipeline!.exit)}`;
        pipeline!.exits = true;
        pipeline!.after.add(leave);
      }),
    );
    this.stoppables--;
    this.append(isUsed ? [labelled(label, body)] : body.body);
  }

  /** Whether the code being written is in a pipeline, and nothing above can break out of it. */
  get runsToTheEnd(): boolean {
    return this.pipeline !== undefined && this.stoppables === 0;
  }

  /** Runs `work` with the current block as a place to keep what depends only on `row`. */
  frame<T>(row: Row, work: () => T): T {
    const outer = this.frames;
    this.frames = [
      ...outer,
      { row, block: this.current, pipeline: this.pipeline, depth: this.depth, copies: this.copies, kept: new Map() },
    ];
    const result = work();
    this.frames = outer;
    return result;
  }

  /** The body of a program's function. It is a plain function already, so its loops need no pipelines. */
  program(work: () => void): BlockStatement {
    const place = { frames: [], pipeline: this.newPipeline('program'), depth: 1, copies: 1, canYield: false };
    return this.within({ ...place, isInProgram: true }, () => this.block(work));
  }

  /** Returns a way to write code of the present place from inside a program that is written here. */
  surroundings(): (work: () => void) => void {
    const { frames, pipeline, depth, copies, isInProgram } = this;
    return (work) =>
      this.within({ frames, pipeline, depth: depth + 1, copies: copies * this.copies, isInProgram }, work);
  }

  private within<T>(place: Partial<Place>, work: () => T): T {
    const { frames, pipeline, depth, copies, canYield, isInProgram } = this;
    Object.assign(this, place);
    const result = work();
    Object.assign(this, { frames, pipeline, depth, copies, canYield, isInProgram } satisfies Place);
    return result;
  }

  /**
   * One step of a program. Variables change between steps, so what depends on them is kept no longer than this.
   * With `keeps`, what depends on none of them lasts for the whole query.
   */
  step<T>(row: Row, keeps: boolean, work: () => T): T {
    return this.within({ frames: keeps ? [this.outermost!] : [] }, () => this.frame(row, work));
  }

  /** The outermost frame in which some columns have the values that they have in `row`. */
  frameFor(columns: Iterable<Column>, row: Row): Frame | undefined {
    const wanted = [...columns];
    return this.frames.find((frame) => wanted.every((column) => frame.row.get(column)?.code === row.get(column)?.code));
  }

  /** Whether something that reads `columns` would be evaluated again with the same values. */
  isInvariant(columns: ColumnSet, row: Row): boolean {
    const frame = this.frameFor(columns, row);
    return frame !== undefined && (frame.depth < this.depth || frame.copies < this.copies);
  }

  /**
   * Emits `build` as a function that runs when first needed, and again only after `columns` have changed.
   * What it makes is reached through `keep`. Asking again with the same `key` gives the same result.
   */
  once<T>(key: object, hint: string, columns: ColumnSet, row: Row, build: (row: Row, keep: Keep) => T): T {
    const frame = this.frameFor(columns, row);
    if (!frame) return this.frame(row, () => this.once(key, hint, columns, row, build));
    let entry = frame.kept.get(key);
    if (!entry) frame.kept.set(key, (entry = this.declareBuilder(frame, hint, build)));
    entry.ensure();
    return entry.result as T;
  }

  private declareBuilder<T>(
    frame: Frame,
    hint: string,
    build: (row: Row, keep: Keep) => T,
  ): { ensure: () => void; result: T } {
    const { pipeline, depth, copies } = frame;
    const frames = this.frames.slice(0, this.frames.indexOf(frame) + 1);
    const keep: Keep = (name, value) => {
      const cell = this.into(frame.block, () => this.cell(name));
      this.append(this.optional.mark(statements`${cell} = ${value};`, cell));
      return cell;
    };
    const body: Statement[] = [];
    const result = this.within({ frames, pipeline, depth, copies, canYield: false }, () =>
      this.into(body, () => build(frame.row, keep)),
    );

    const [name, isReady] = [`build ${hint}`, `has ${hint}`].map((words) => this.names.fresh(words));
    this.closures.add(name.name);
    frame.block.push(...statements`let ${isReady} = false; function ${name}() { ${body}; ${isReady} = true; }`);
    return { ensure: () => this.write`if (!${isReady}) ${name}();`, result };
  }
}

// Loops, and leaving them early. An outermost loop becomes a pipeline, which ../pipeline/index.ts explains.
import type { Expression, Identifier, Statement } from 'estree';
import { commented, js, literal, statements } from '../code/quote.js';
import { type PipelineFunction, pipelineFunction } from '../pipeline/index.js';
import type { Place } from './place.js';
import { Profile } from './profile.js';
import type { Writer } from './writer.js';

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
  /** How many rounds a pipeline runs in one call. The generator can yield only between calls. */
  chunk?: number;
}

export interface Pipeline {
  /** What it does, for its comment. */
  readonly notes: Set<string>;
  /** The label of its loop. */
  readonly exit: Identifier;
  /** Whether anything breaks to `exit`. */
  exits: boolean;
  /** What the generator does after each chunk. */
  readonly after: Set<() => void>;
  /** Builders that it fills at an even rate. */
  readonly builders: Set<Expression>;
}

type PipelineCall = { name: Identifier } & Pick<PipelineFunction, 'parameters' | 'target'>;

const CHUNK_ROWS = 2048;

const breakTo = (label: Identifier): Statement => ({ type: 'BreakStatement', label });
const labelled = (label: Identifier, body: Statement): Statement => ({ type: 'LabeledStatement', label, body });

export function newPipeline(exit: Identifier): Pipeline {
  return { notes: new Set(), exit, exits: false, after: new Set(), builders: new Set() };
}

export class Loops {
  private openStoppables = 0;

  /** With `checksDeadline`, every round of every loop looks at the session's deadline. */
  constructor(
    private readonly out: Writer,
    private readonly place: Place,
    private readonly checksDeadline: boolean,
    private readonly profile?: Profile,
  ) {}

  private get pipeline(): Pipeline | undefined {
    return this.place.now.pipeline;
  }

  /** A counting loop. */
  over(loop: Loop, body: (index: Identifier) => void): void {
    const index = this.out.names.fresh(loop.index ?? 'i');
    const between = (from: Expression, to: Expression): Statement => {
      const update = loop.step ? js`${index} += ${loop.step}` : js`${index}++`;
      return statements`for (let ${index} = ${from}; ${index} < ${to}; ${update}) ${this.body(() => body(index))}`[0];
    };
    if (this.pipeline) this.out.appendUnlocated(between(loop.from ?? literal(0), loop.to));
    else this.asPipeline(loop, between);
  }

  /** The body of a loop whose head the caller writes. */
  body(work: () => void): Statement {
    return this.place.within({ depth: this.place.now.depth + 1 }, () =>
      this.out.block(() => {
        if (this.checksDeadline) this.out.write`checkDeadline();`;
        work();
      }),
    );
  }

  /** Runs `work` in a block that `stop` leaves, from however deep, even from inside a pipeline. */
  stoppable(hint: string, work: (stop: () => void) => void): void {
    const { out, pipeline: home } = this;
    const label = out.names.fresh(hint);
    // A pipeline cannot break to a label outside its function, so it sets this for the generator to act on.
    const stopped = home ? undefined : out.cell(`${hint} done`);
    const leave = (): void => out.write`if (${stopped!}) ${breakTo(label)}`;
    let isUsed = false;
    const stop = (): void => {
      isUsed = true;
      const { pipeline } = this;
      if (pipeline === home) return out.appendUnlocated(breakTo(label));
      out.write`${stopped!} = true; ${breakTo(pipeline!.exit)}`;
      pipeline!.exits = true;
      pipeline!.after.add(leave);
    };
    this.openStoppables++;
    const body = out.block(() => work(stop));
    this.openStoppables--;
    out.append(isUsed ? [labelled(label, body)] : body.body);
  }

  get isInPipeline(): boolean {
    return this.pipeline !== undefined;
  }

  /** Whether the code being written is in a pipeline, and nothing above can break out of it. */
  get runsToTheEnd(): boolean {
    return this.pipeline !== undefined && this.openStoppables === 0;
  }

  /** Adds to the comment on the current pipeline. */
  note(step: string): void {
    this.pipeline?.notes.add(step);
  }

  /** Has the generator run `work` after each chunk of the current pipeline. */
  afterChunk(work: () => void): void {
    this.pipeline?.after.add(work);
  }

  /** Has builders told, after each chunk of the current pipeline, how many more such chunks to expect. */
  forecast(builders: Expression[]): void {
    for (const builder of builders) this.pipeline?.builders.add(builder);
  }

  private asPipeline(loop: Loop, between: (from: Expression, to: Expression) => Statement): void {
    const { out } = this;
    const { from: first = literal(0), to: end, step, chunk = CHUNK_ROWS } = loop;
    const [from, to] = ['from', 'to'].map((word) => out.names.fresh(word));
    if (loop.overRows) for (const bound of [from, to]) out.locals.addVariable(bound, 'int32');
    const pipeline = newPipeline(out.names.fresh('rows'));
    const written = this.place.within({ pipeline }, () => between(from, to));
    const { name, parameters, target } = this.declare(loop.name, pipeline, written, [from, to]);

    const stride = step ? js`${chunk} * ${step}` : literal(chunk);
    const call = js`${name}(${from}, Math.min(${from} + ${stride}, ${end}), ${parameters})`;
    const isEndless = end.type === 'Identifier' && end.name === 'Infinity';
    const tally = this.profile?.tallyOfPipeline(out.module, [...pipeline.notes].join(' → '));
    const perChunk = out.block(() => {
      if (tally) out.write`${tally} -= performance.now();`;
      if (target) out.write`${target} = ${call};`;
      else out.write`${call};`;
      if (tally) out.write`${tally} += performance.now();`;
      for (const work of pipeline.after) work();
      if (isEndless) return;
      const chunksLeft = out.alias('chunks left', js`(${end} - ${from}) / ${stride} - 1`);
      for (const builder of pipeline.builders) out.write`${builder}.expect(${chunksLeft});`;
    });
    out.write`for (let ${from} = ${first}; ${from} < ${end}; ${from} += ${stride}) ${perChunk}`;
  }

  /** Declares a pipeline's function: in the module if it can stand there, and otherwise in the current block. */
  private declare(hint: string, pipeline: Pipeline, loop: Statement, bounds: Identifier[]): PipelineCall {
    const { out } = this;
    out.optional.removeUnused([loop]);
    const whole = pipeline.exits ? labelled(pipeline.exit, loop) : loop;
    const { parameters, body, free, target, redeclared } = pipelineFunction(whole, bounds, out.names, out.locals);
    for (const name of free) out.module.usedInLoops.add(name);

    const name = (redeclared ? out.names : out.module.names).fresh(hint);
    const [declaration] = statements`function ${name}(${[...bounds, ...parameters]}) { ${body} }`;
    const described = commented(declaration, [...pipeline.notes].join(' → '));
    if (redeclared) {
      out.optional.shadow(declaration, redeclared);
      out.appendUnlocated(described);
    } else out.module.body.push(described);
    return { name, parameters, target };
  }
}

// Code that counts each node's rows and times each pipeline, for EXPLAIN ANALYZE.
import type { Expression } from 'estree';
import type { Plan } from '../../ir/plan.js';
import type { ModuleBuilder } from '../code/module.js';
import { js } from '../code/quote.js';

export interface NodeTally {
  runs: number;
  /** In all its runs together. */
  rows: number;
}

export interface PipelineTally {
  /** What it does. */
  steps: string;
  /** Includes what it builds on first need. */
  milliseconds: number;
}

export class Profile {
  readonly nodes = new Map<Plan, NodeTally>();
  readonly pipelines: PipelineTally[] = [];

  tallyOfNode(module: ModuleBuilder, node: Plan): Expression {
    if (!this.nodes.has(node)) this.nodes.set(node, { runs: 0, rows: 0 });
    return module.external({ value: this.nodes.get(node) }, 'tally');
  }

  tallyOfPipeline(module: ModuleBuilder, steps: string): Expression {
    this.pipelines.push({ steps, milliseconds: 0 });
    return js`${module.external({ value: this.pipelines.at(-1) }, 'tally')}.milliseconds`;
  }
}

import { generate } from 'astring';
import type { Expression, Identifier, Node, Statement } from 'estree';
import { SqlError } from '../../../runtime/errors.js';
import type { External } from '../../builtins/entry.js';
import { Names, RUNTIME_NAMES } from './names.js';
import { js, statements, walk } from './quote.js';

/** What the queries of one module share: its imports and its top-level declarations. */
export class ModuleBuilder {
  readonly names = new Names();
  readonly body: Statement[] = [];
  readonly externals = new Map<External, Identifier>();
  /** The names from outside that its pipelines use. */
  readonly usedInLoops = new Set<string>();
  private readonly shared = new Map<string, Identifier>();
  private readonly kept = new Map<string, Expression>();

  /** `linked` code runs in the compiler's own process, so values can be handed to it instead of printed. */
  constructor(readonly linked: boolean) {}

  /** Evaluates a constant expression when first needed, so that loading a module runs nothing. */
  once(expression: Expression, hint: string): Expression {
    if (expression.type === 'Identifier') return expression;
    const source = print(expression);
    if (!this.kept.has(source)) {
      const name = this.names.fresh(hint);
      this.body.unshift(...statements`let ${name};`);
      this.kept.set(source, js`${name} ??= ${expression}`);
    }
    return this.kept.get(source)!;
  }

  /** Names an expression that has no effects at the top of the module, once however many queries have it. */
  constant(hint: string, expression: Expression): Identifier {
    const source = print(expression);
    if (!this.shared.has(source)) {
      this.shared.set(source, this.names.fresh(hint));
      this.body.push(...statements`const ${this.shared.get(source)!} = ${expression};`);
    }
    return this.shared.get(source)!;
  }

  external(external: External, hint: string): Identifier {
    if (!this.linked && 'value' in external && external.needsEngine) throw onlyInDatabase(external.needsEngine());
    if (!this.externals.has(external)) this.externals.set(external, this.names.fresh(hint));
    return this.externals.get(external)!;
  }
}

function onlyInDatabase(feature: string): SqlError {
  return new SqlError('0A000', `${feature} cannot be compiled ahead of time`, {
    detail: 'A compiled module holds no compiler, and its tables are read-only.',
    hint: 'Run this function in a Database.',
  });
}

export function runtimeNamesIn(tree: Node | Node[]): string[] {
  const used = new Set<string>();
  walk(tree, (node) => {
    if (node.type === 'Identifier' && RUNTIME_NAMES.has(node.name)) used.add(node.name);
  });
  return [...used].sort();
}

/** Tells bundlers that the call can go if its result is unused. */
export function pure(call: Expression): Expression {
  return Object.assign(call, { pure: true });
}

/** A node that knows where in the SQL it came from, for source maps. */
export interface Located {
  at?: number;
}

/** Quickly, for code that nobody reads. */
export function print(node: Node): string {
  return generate(node);
}

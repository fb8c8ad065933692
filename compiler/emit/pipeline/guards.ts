/**
 * Each statement that uses a nullable value tests it for NULL. Consecutive ones are put under a single test:
 *
 *     const isNull = …; const step = isNull ? 0 : a - b; if (!isNull) total += step;
 *     if (!(…)) { const step = a - b; total += step; }
 */
import type { Expression, Identifier, Node, Statement } from 'estree';
import { negate } from '../code/logic.js';
import { block, walk } from '../code/quote.js';

interface Guarded {
  /** What it does where the guard is false. */
  body: Statement[];
  declares?: string;
}

function isName(node: Node, name: string): boolean {
  return node.type === 'Identifier' && node.name === name;
}

function constantOf(statement: Statement): { id: Identifier; init: Expression } | undefined {
  if (statement.type !== 'VariableDeclaration' || statement.kind !== 'const') return undefined;
  const [{ id, init }, another] = statement.declarations;
  return id.type === 'Identifier' && init && !another ? { id, init } : undefined;
}

function guardedBy(guard: string, statement: Statement): Guarded | undefined {
  if (statement.type === 'IfStatement') {
    const { test, consequent, alternate } = statement;
    if (alternate || !isName(negate(test), guard)) return undefined;
    return { body: consequent.type === 'BlockStatement' ? consequent.body : [consequent] };
  }
  const { id, init } = constantOf(statement) ?? {};
  if (!id || init?.type !== 'ConditionalExpression') return undefined;
  if (!isName(init.test, guard) || init.consequent.type !== 'Literal') return undefined;
  const declarations = [{ type: 'VariableDeclarator', id, init: init.alternate }];
  return { body: [{ ...statement, declarations } as Statement], declares: id.name };
}

function countNames(tree: unknown): Map<string, number> {
  const counts = new Map<string, number>();
  walk(tree, (node) => void (node.type === 'Identifier' && counts.set(node.name, (counts.get(node.name) ?? 0) + 1)));
  return counts;
}

function runAfter(list: Statement[], position: number, guard: string): Guarded[] {
  const run: Guarded[] = [];
  for (let next = position + 1; next < list.length; next++) {
    const guarded = guardedBy(guard, list[next]);
    if (!guarded) break;
    run.push(guarded);
  }
  return run;
}

/** `lists` are the bodies of the blocks in `loop`, each before those inside it. */
export function mergeGuards(loop: Statement, lists: Statement[][]): void {
  let everywhere: Map<string, number> | undefined;
  for (const list of lists.toReversed()) {
    for (let position = 0; position < list.length; position++) {
      const guard = constantOf(list[position]);
      const run = guard ? runAfter(list, position, guard.id.name) : [];
      if (!guard || run.length < 2) continue;

      everywhere ??= countNames(loop);
      const body = run.flatMap((guarded) => guarded.body);
      const inside = countNames(body);
      if (run.some(({ declares }) => declares && inside.get(declares) !== everywhere!.get(declares))) continue;
      const isReadElsewhere = everywhere.get(guard.id.name)! > run.length + 1;
      const test = negate(isReadElsewhere ? guard.id : guard.init);
      const merged: Statement = { type: 'IfStatement', test, consequent: block(body) };
      list.splice(position, run.length + 1, ...(isReadElsewhere ? [list[position], merged] : [merged]));
    }
  }
}

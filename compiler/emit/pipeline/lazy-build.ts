/**
 * A function of the query that builds something when it is first needed, and leaves it in the query's variables.
 * A pipeline has its own copies of those variables, so the function also returns them to it:
 *
 *     if (!hasLookup) [hasLookup, starts, rows] = buildLookup();
 */
import type { FunctionDeclaration, Identifier, IfStatement, Node, Statement } from 'estree';
import { statements } from '../code/quote.js';

export class LazyBuild {
  private readonly calls = new Set<Node>();
  /** The variables that some pipeline wants, in the order in which the function returns them. */
  private readonly returned: Identifier[] = [];

  constructor(
    readonly name: Identifier,
    private readonly isReady: Identifier,
    private readonly cells: Identifier[],
    private readonly declaration: FunctionDeclaration,
  ) {}

  ensure(): Statement {
    const [call] = statements`if (!${this.isReady}) ${this.name}();`;
    this.calls.add(call);
    return call;
  }

  /** Has the calls among `lists`, a pipeline's statements, fetch those variables that are among its `free` names. */
  handTo(lists: Statement[][], free: string[]): void {
    const { isReady, returned } = this;
    if (returned.length === 0) this.startReturning();
    returned.push(...this.cells.filter((cell) => free.includes(cell.name) && !returned.includes(cell)));
    const elements = returned.map((cell) => (cell === isReady || free.includes(cell.name) ? cell : null));
    for (const call of lists.flat().filter((statement) => this.calls.has(statement)))
      [(call as IfStatement).consequent] = statements`${{ type: 'ArrayPattern', elements }} = ${this.name}();`;
  }

  /** Another function may have called it since the pipeline was given its copies. */
  private startReturning(): void {
    const { isReady, returned, declaration } = this;
    returned.push(isReady);
    const result = { type: 'ArrayExpression', elements: returned } as const;
    declaration.body.body = statements`if (!${isReady}) { ${declaration.body.body} } return ${result};`;
  }
}

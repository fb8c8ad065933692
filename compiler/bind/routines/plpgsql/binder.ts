// The state of binding one PL/pgSQL body.
import type { Routine } from '../../../catalog/routine.js';
import { bool, int8, record, type SqlType } from '../../../types/index.js';
import { constant, ref } from '../../../ir/build.js';
import { Column } from '../../../ir/column.js';
import { sameShape } from '../../../ir/equivalence.js';
import type { Expr } from '../../../ir/expression.js';
import type { Label, Site } from '../../../ir/program.js';
import type { PlExpression, PlFunction } from '../../../syntax/plpgsql/index.js';
import { BodyBinder } from '../body.js';
import type { Runner } from '../late.js';
import { retyped } from '../values.js';
import type { Variable } from '../variables.js';
import { bindValue, converted } from './values.js';

/** The row type of a record at some point in the body. `mixed` depends on the way there. */
type Shape = SqlType | 'mixed';

/** By each record's key. One that is absent has been given no row. */
type Shapes = Map<object, Shape>;

function mergeShape(shapes: Shapes, key: object, shape: Shape): boolean {
  const known = shapes.get(key);
  if (known === 'mixed' || (known && shape !== 'mixed' && sameShape(known, shape))) return false;
  shapes.set(key, known ? 'mixed' : shape);
  return true;
}

/** What an earlier part of a body needs to know of a later one. The body is bound again until nothing more is learnt. */
export class Findings {
  isGrowing = false;
  altersCatalog = false;
  /** The records whose type is not known where it is needed, and that carry it with them. */
  readonly tagged = new Set<object>();
  /** The counters of loops that are assigned to. */
  readonly reassigned = new Set<object>();
  /** For each statement that holds others, what is assigned to records inside it. */
  readonly shapesInside = new Map<object, Shapes>();

  add(set: Set<object>, key: object): void {
    this.isGrowing ||= !set.has(key);
    set.add(key);
  }
}

export interface Exit {
  name?: string;
  end: Label;
  /** Of a loop. */
  next?: Label;
  /** A FOR or FOREACH loop, which sets FOUND however it is left, unless by an error. */
  setsFound?: boolean;
}

export class PlBinder extends BodyBinder {
  readonly found = new Column('found', bool);
  readonly rowCount = new Column('row count', int8);
  readonly outputs: Variable[] = [];
  /** The blocks and loops around the statement, innermost last. */
  readonly exits: Exit[] = [];
  /** In a handler, the error that it has caught. */
  caught?: Column;
  /** The types of what is returned, where the result is a bare `record`. */
  readonly returned: SqlType[] = [];
  /** How many blocks with handlers are around the statement. */
  guards = 0;
  private shapes: Shapes = new Map();
  private readonly regions: Shapes[] = [];

  constructor(
    runner: Runner,
    routine: Routine,
    site: Site,
    conflict: PlFunction['variableConflict'],
    readonly findings: Findings,
  ) {
    super(runner, routine, site, conflict);
    this.altersCatalog = findings.altersCatalog;
  }

  override get mayEndTransaction(): boolean {
    return this.routine.isProcedure === true && this.routine.settings.length === 0 && this.guards === 0;
  }

  override read(variable: Variable): Expr {
    const { column, key } = variable;
    if (column.type !== record) return ref(column);
    const shape = this.shapes.get(key);
    if (shape === 'mixed') this.findings.add(this.findings.tagged, key);
    return shape && shape !== 'mixed' ? retyped(ref(column), shape) : constant(null, record);
  }

  setShape({ key }: Variable, shape: SqlType | undefined): void {
    if (!shape) {
      this.shapes.delete(key);
      return;
    }
    this.shapes.set(key, shape);
    for (const region of this.regions) if (mergeShape(region, key, shape)) this.findings.isGrowing = true;
  }

  /**
   * Binds a statement whose parts may be skipped, left or repeated. After it, and wherever `work` calls `anywhere`,
   * a record has any of the types that it had before or is given inside. `restart` goes back to how things were before.
   */
  region<T>(node: object, work: (flow: { restart(): void; anywhere(): void }) => T): T {
    const { shapesInside } = this.findings;
    const inside = shapesInside.get(node) ?? new Map<object, Shape>();
    shapesInside.set(node, inside);
    const before = new Map(this.shapes);
    const restart = (): void => void (this.shapes = new Map(before));
    const anywhere = (): void => {
      restart();
      for (const [key, shape] of inside) mergeShape(this.shapes, key, shape);
    };
    this.regions.push(inside);
    const result = work({ restart, anywhere });
    this.regions.pop();
    anywhere();
    return result;
  }

  /** Binds something that has names of its own, under a label that EXIT may name. */
  nested<T>(label: string | undefined, exit: Exit | undefined, work: () => T): T {
    const { namespace } = this;
    this.namespace = { label, outer: namespace };
    if (exit) this.exits.push(exit);
    const result = work();
    if (exit) this.exits.pop();
    this.namespace = namespace;
    return result;
  }

  /** In whatever type it has. */
  untyped(node: PlExpression): Expr {
    return this.value(node, undefined, (scope) => bindValue(node, scope));
  }

  typed(node: PlExpression, type: SqlType): Expr {
    return this.value(node, type, (scope) => converted(bindValue(node, scope), { type }));
  }
}

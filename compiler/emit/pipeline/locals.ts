import type { Expression, Identifier, Node } from 'estree';
import type { Layout } from '../../types/index.js';
import type { ValueCode } from '../values/value.js';
import { LazyBuild } from './lazy-build.js';

/** What the query's function declares around its pipelines. This decides how a pipeline gets at each name. */
export class Locals {
  private readonly variables = new Map<string, Layout>();
  private readonly closures = new Set<string>();
  private readonly builds = new Map<string, LazyBuild>();
  private readonly properties = new Map<string, Expression>();
  private readonly loads = new Map<Node, string>();

  /** A variable that nothing but a pipeline can change while that pipeline runs. */
  addVariable({ name }: Identifier, layout: Layout): void {
    this.variables.set(name, layout);
  }

  /** Undefined for a name that is not such a variable. */
  layoutOf(name: string): Layout | undefined {
    return this.variables.get(name);
  }

  /** A function declared inside the query's. A pipeline that calls it must be declared there too. */
  addClosure({ name }: Identifier): void {
    this.closures.add(name);
  }

  isClosure(name: string): boolean {
    return this.closures.has(name);
  }

  addBuild(build: LazyBuild): void {
    this.builds.set(build.name.name, build);
  }

  buildNamed(name: string): LazyBuild | undefined {
    return this.builds.get(name);
  }

  /** A constant that each pipeline declares again for itself. */
  addProperty({ name }: Identifier, value: Expression): void {
    this.properties.set(name, value);
  }

  propertyOf(name: string): Expression | undefined {
    return this.properties.get(name);
  }

  /** Has a value that lies in a column read only once, however often it is used. Its position must be a valid one. */
  loadOnce(value: ValueCode, hint: string): ValueCode {
    if (value.load) this.loads.set(value.load, value.coded ? `${hint} code` : hint);
    if (value.isNull?.type === 'LogicalExpression') this.loads.set(value.isNull, `${hint} is null`);
    return value;
  }

  /** The reads that `loadOnce` was given, each with a hint for its name. */
  get sharedLoads(): ReadonlyMap<Node, string> {
    return this.loads;
  }
}

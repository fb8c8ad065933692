import { mentionsIn } from './dependencies.js';
import { ReverseIndex } from './reverse-index.js';
import { notSupported } from '../../runtime/errors.js';
import type { Builtin } from '../builtins/entry.js';
import { builtinFunctions, fileCast } from '../builtins/index.js';
import { quoteIdentifier } from '../syntax/index.js';
import * as errors from './errors.js';
import { Extensions } from './extensions.js';
import { Journal } from './journal.js';
import { FIRST_RELATION_OID, Oids } from './oids.js';
import { isSystemRelation, postgresRelationOid, SYSTEM_SCHEMA, type SystemObjects } from './postgres.js';
import type { OwnedForeignKey } from './reactions.js';
import { type CatalogFunction, isCatalogFunction } from './routine.js';
import { type NameKind, SetAside } from './set-aside.js';
import { indexesOf, isRelation, type TableDefinition, type TableIndex } from './table.js';
import { arrayOf, pseudoTypes, rangeTypes, refcursor, scalarTypes, type SqlType } from '../types/index.js';

export interface FoundIndex {
  table: TableDefinition;
  index: TableIndex;
}

function indexKey(schema: string, name: string): string {
  return `${schema}\0${name}`;
}

export class Schema {
  readonly relations = new Map<string, TableDefinition>();
  readonly types = new Map<string, SqlType>();
  readonly functions = new Map<string, Builtin[]>();

  constructor(
    public name: string,
    /** Absent for a system schema, which has no indexes. */
    private readonly indexNames?: ReverseIndex<string>,
  ) {}

  findIndex(name: string): FoundIndex | undefined {
    const table = this.indexNames?.entriesWith(indexKey(this.name, name)).find(isRelation);
    return table && { table, index: indexesOf(table).find((candidate) => candidate.name === name)! };
  }

  /** Indexes share their names with relations. */
  hasRelationNamed(name: string): boolean {
    return this.relations.has(name) || this.findIndex(name) !== undefined;
  }
}

export const TEMPORARY_SCHEMA = 'pg_temp';
export const DEFAULT_SEARCH_PATH = ['$user', 'public'];

/** Everything that has a name. */
export class Catalog {
  /** Every change goes through it, so that a failed statement or a rollback can undo it. */
  readonly journal = new Journal();
  readonly indexNames = new ReverseIndex<string>(this.journal, (entry) => {
    if (!isRelation(entry) || !this.holds(entry)) return undefined;
    const within = indexesOf(entry);
    return { within, keys: within.map(({ name }) => indexKey(entry.schema, name)) };
  });
  /** The entries by each object that they are made of, belong to or use. */
  readonly mentions: ReverseIndex<object> = new ReverseIndex(this.journal, (entry) => mentionsIn(this, entry));
  readonly schemas: Map<string, Schema> = new Map(
    [SYSTEM_SCHEMA, TEMPORARY_SCHEMA, 'public'].map((name) => [name, new Schema(name, this.indexNames)]),
  );
  searchPath = DEFAULT_SEARCH_PATH;
  /** Rises with every change that could make a statement compile differently. */
  version = 0;
  /** A module is being compiled: its tables will hold its caller's rows, which no INSERT has checked. */
  rowsFromCaller = false;
  /** Foreign keys are checked, and keep what they refer to from being dropped. */
  strict = false;
  /** The foreign keys that have yet to find what they refer to. */
  unlinkedKeys: OwnedForeignKey[] = [];
  readonly extensions = new Extensions();
  readonly setAside = new SetAside();
  /** For an object that was made as a part of another, such as a range type's constructor: that other. */
  readonly wholes = new WeakMap<object, object>();
  /** How many relations have been given an oid. */
  relationsNumbered = 0;
  private readonly numbers = new WeakMap<TableDefinition, number>();
  private readonly byNumber = new Map<number, TableDefinition>();
  readonly oids = new Oids();
  /** What COMMENT ON has said of each object. */
  readonly comments = new Map<object, string>();
  /** Present in an engine's catalog. */
  system?: SystemObjects;

  constructor() {
    const { types } = this.schema(SYSTEM_SCHEMA);
    for (const type of [...scalarTypes, ...rangeTypes, ...pseudoTypes, refcursor]) types.set(type.catalogName, type);
  }

  /** Raises the version, now and again if the change is undone. */
  changed(): void {
    this.version++;
    this.journal.record(() => this.version++);
  }

  schema(name: string, at?: number): Schema {
    const schema = this.schemas.get(name);
    if (!schema) throw errors.undefinedSchema(name, at);
    return schema;
  }

  enterRelation(relation: TableDefinition): void {
    const schema = this.schema(relation.schema);
    this.journal.put(schema.relations, relation.name, relation);
    this.journal.put(this.byNumber, this.numberOf(relation), relation);
    this.enterType(schema, relation.rowType);
  }

  removeRelation(relation: TableDefinition): void {
    const { schema, name, rowType } = relation;
    this.journal.put(this.byNumber, this.numberOf(relation), undefined);
    this.journal.put(this.schema(schema).relations, name, undefined);
    this.removeType(rowType);
  }

  enterType(schema: Schema, type: SqlType): void {
    this.journal.put(schema.types, type.catalogName, type);
    this.journal.assign(type, 'schema', schema.name);
    Object.defineProperty(type, 'name', { get: () => this.spell(type), configurable: true });
    this.changed();
  }

  removeType({ schema, catalogName }: SqlType): void {
    this.journal.put(this.schema(schema!).types, catalogName, undefined);
  }

  /** Enters the functions and casts that come with a type or an extension, and go with it. */
  enterParts(schema: Schema, whole: object, entries: Builtin[]): void {
    for (const entry of entries) {
      this.wholes.set(entry, whole);
      if ('context' in entry) fileCast(entry);
      else this.journal.put(schema.functions, entry.name, [...(schema.functions.get(entry.name) ?? []), entry]);
    }
  }

  removeFunction({ functions }: Schema, fn: Builtin): void {
    const others = functions.get(fn.name)!.filter((other) => other !== fn);
    this.journal.put(functions, fn.name, others.length > 0 ? others : undefined);
  }

  /** With its schema, unless the search path finds it. */
  private spell(type: SqlType): string {
    const { schema, catalogName } = type;
    return (this.findType([catalogName]) === type ? [catalogName] : [schema!, catalogName])
      .map(quoteIdentifier)
      .join('.');
  }

  userSchemas(): Schema[] {
    return [...this.schemas.values()].filter(({ name }) => name !== SYSTEM_SCHEMA);
  }

  userTypes(): SqlType[] {
    return this.userSchemas().flatMap(({ types }) => [...types.values()]);
  }

  userFunctions(): CatalogFunction[] {
    return this.userSchemas().flatMap(({ functions }) => [...functions.values()].flat().filter(isCatalogFunction));
  }

  allRelations(): TableDefinition[] {
    return this.userSchemas().flatMap(({ relations }) => [...relations.values()]);
  }

  numberOf(relation: TableDefinition): number {
    if (isSystemRelation(relation)) return postgresRelationOid(relation.schema, relation.name)!;
    if (!this.numbers.has(relation)) this.numbers.set(relation, FIRST_RELATION_OID + this.relationsNumbered++);
    return this.numbers.get(relation)!;
  }

  /** Undefined once the relation has been dropped. */
  relationNumbered(number: number): TableDefinition | undefined {
    return this.byNumber.get(number);
  }

  holds(relation: TableDefinition): boolean {
    return this.schemas.get(relation.schema)?.relations.get(relation.name) === relation;
  }

  /** For a name that was not found: fails if that is because its object was set aside. */
  checkNotSetAside(kind: NameKind, parts: string[], at?: number): void {
    this.setAside.checkName(kind, parts.length > 1 ? [parts[0]] : this.searchPath, parts.at(-1)!, at);
  }

  findIndex(parts: string[], at?: number): FoundIndex | undefined {
    return this.first(parts, at, (schema, name) => schema.findIndex(name));
  }

  findRelation(parts: string[], at?: number): TableDefinition | undefined {
    if (parts.length === 2 && !this.schemas.has(parts[0])) return undefined;
    return this.first(parts, at, (schema, name) => schema.relations.get(name));
  }

  /** One of PostgreSQL's own views, which can only be read. It is an error if setof lacks it. */
  findSystemRelation(parts: string[], at?: number): TableDefinition | undefined {
    const name = parts.at(-1)!;
    const schemas = parts.length > 1 ? [parts.at(-2)!] : [SYSTEM_SCHEMA, ...this.searchPath];
    const schema = schemas.find((candidate) => postgresRelationOid(candidate, name));
    if (schema === undefined) return undefined;
    const relation = this.system?.relation(schema, name);
    if (!relation) throw notSupported(`the system relation ${schema}.${name}`, at);
    return relation;
  }

  findType(parts: string[], at?: number): SqlType | undefined {
    return this.first(parts, at, (schema, name) => {
      const element = name.startsWith('_') ? schema.types.get(name.slice(1)) : undefined;
      return schema.types.get(name) ?? (element && arrayOf(element));
    });
  }

  /** The overloads of a name, a list for each schema in the order in which they are searched. */
  findFunctions(parts: string[], at?: number): Builtin[][] {
    const name = parts.at(-1)!;
    return this.searched(parts, at)
      .filter((schema) => parts.length > 1 || schema.name !== TEMPORARY_SCHEMA)
      .map((schema) =>
        schema.name === SYSTEM_SCHEMA ? this.systemFunctions(name) : (schema.functions.get(name) ?? []),
      );
  }

  private systemFunctions(name: string): Builtin[] {
    const own = builtinFunctions(name);
    return own.length > 0 ? own : (this.system?.functions(name) ?? []);
  }

  /** The tables that need no schema before their name. */
  visibleRelations(): TableDefinition[] {
    return this.searched([''], undefined).flatMap((schema) => [...schema.relations.values()]);
  }

  creationSchema(parts: string[], temporary: boolean, at?: number): Schema {
    if (parts.length > 1) {
      const [schema] = this.searched(parts, at);
      if (schema.name === SYSTEM_SCHEMA) throw errors.systemSchema(at);
      if (temporary && schema.name !== TEMPORARY_SCHEMA) throw errors.temporaryInSchema(at);
      return schema;
    }
    const name = temporary ? TEMPORARY_SCHEMA : this.searchPath.find((candidate) => this.schemas.has(candidate));
    if (name === undefined) throw errors.noCreationSchema(at);
    if (name === SYSTEM_SCHEMA) throw errors.systemSchema(at);
    return this.schema(name);
  }

  private first<T>(
    parts: string[],
    at: number | undefined,
    find: (schema: Schema, name: string) => T | undefined,
  ): T | undefined {
    for (const schema of this.searched(parts, at)) {
      const found = find(schema, parts.at(-1)!);
      if (found) return found;
    }
    return undefined;
  }

  private searched(parts: string[], at: number | undefined): Schema[] {
    if (parts.length > 2) throw errors.tooManyDots(parts, at);
    if (parts.length === 2) return [this.schema(parts[0], at)];
    const implicit = [TEMPORARY_SCHEMA, SYSTEM_SCHEMA].filter((name) => !this.searchPath.includes(name));
    return [...new Set([...implicit, ...this.searchPath])].flatMap((name) => this.schemas.get(name) ?? []);
  }
}

import { sql } from './fragment.js';

/** About how many rows a query may visit, if every join is a nested loop. */
const BUDGET = 30_000;

/**
 * A place in a query under construction.
 *
 * A column is `{ sql, type }`, marked `ordinal` if it numbers rows, and `local` if a subquery may not repeat it.
 * A relation is `{ sql, columns, rows, key }`: `rows` is an estimate, and `key` lists columns on which no two rows agree.
 */
export class Scope {
  columns = [];
  outer = [];
  /** Relations that can be read by name. */
  ctes = [];
  budget = BUDGET;
  /** How many more queries may nest here. */
  depth = 2;
  names = { count: 0 };
  /** Makes the FROM clause of the outermost query, if that is not left to chance. */
  idiom;

  constructor(random, tables) {
    this.random = random;
    this.tables = tables;
  }

  with(changes) {
    return Object.assign(new Scope(), this, changes);
  }

  /** For what is evaluated on each row of a relation. */
  over({ columns, rows }) {
    return this.with({ columns, budget: this.budget / Math.max(rows, 1) });
  }

  /** For a subquery or a lateral item. */
  inner() {
    const outer = [...this.outer, ...this.columns.filter(({ local }) => !local)];
    return this.with({ columns: [], outer, depth: this.depth - 1 });
  }

  get canNest() {
    return this.depth > 0 && this.budget > 8;
  }

  fresh(prefix) {
    return `${prefix}${++this.names.count}`;
  }

  /** Undefined if there is none of that type. */
  column(type) {
    const [own, outer] = [this.columns, this.outer].map((all) => all.filter((column) => column.type === type));
    return this.random.pick(own.length === 0 || (outer.length > 0 && this.random.chance(0.25)) ? outer : own)?.sql;
  }
}

/** Adds a test of the whole row, which tells padding from a row that has some value. */
export function withWholeRow(scope, relation) {
  const test = { sql: `(${relation.alias} IS NULL)`, type: 'bool', local: true };
  return scope.random.chance(0.15) ? { ...relation, columns: [...relation.columns, test] } : relation;
}

/** A relation over something whose `columns` have a `name`, and whose `key` lists names. */
export function aliased(scope, source, { columns, key, rows }) {
  const alias = scope.fresh('r');
  const visible = columns.map(({ name, type, ordinal }) => ({ sql: `${alias}.${name}`, name, type, ordinal }));
  return {
    sql: sql`${source} ${alias}`,
    alias,
    columns: visible,
    key: key?.map((name) => visible.find((column) => column.name === name)),
    rows,
  };
}

// Each check answers a query in two ways that must agree. `reference` is the one that is trusted to say it is valid.
import { Engine } from '../../dist/compiler/engine/engine.js';
import { bindStatementQuery } from '../../dist/compiler/engine/binding.js';
import { compile, Database } from '../../dist/compiler/index.js';
import { planChecker } from '../../dist/compiler/optimize/check.js';
import { optimize, RULE_NAMES } from '../../dist/compiler/optimize/index.js';
import { parseScript } from '../../dist/compiler/syntax/index.js';
import { asArrow } from './arrow.js';
import { schemaOf, scriptOf } from './data.js';

const TIME_LIMIT_MS = 3000;
const RUNTIME = new URL('../../dist/runtime/index.js', import.meta.url).href;

const made = new WeakMap();

/** What `make` gives, once for each set of tables. */
function cached(tables, name, make) {
  if (!made.has(tables)) made.set(tables, new Map());
  const known = made.get(tables);
  if (!known.has(name)) known.set(name, make());
  return known.get(name);
}

function asColumns({ columns, rows }) {
  return Object.fromEntries(columns.map(({ name }) => [name, rows.map((row) => row[name])]));
}

const INPUTS = {
  objects: ({ rows }) => rows,
  columns: asColumns,
  Arrow: asArrow,
  iterators: ({ rows }) => rows.values(),
};

/** The JIT, with tables filled by INSERT unless `input` says otherwise. */
function jit({ disabledRules = [], input, rowMode = 'text' } = {}) {
  return (tables, text) => {
    const db = cached(tables, `${disabledRules} ${input}`, () => {
      const fresh = new Database({
        disabledRules,
        observer: planChecker,
        fewestRowsStudied: 1,
        timeoutMs: TIME_LIMIT_MS,
      });
      fresh.exec(input ? schemaOf(tables) : scriptOf(tables));
      if (input) for (const table of tables) fresh.table(table.name, INPUTS[input](table));
      return fresh;
    });
    return db.query(text, [], { rowMode });
  };
}

function compiled(input, method) {
  return async (tables, text) => {
    const source = compile(text, { schema: schemaOf(tables) }).js.replace('setof/runtime/2', RUNTIME);
    const { default: query } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
    const data = Object.fromEntries(tables.map((table) => [table.name, INPUTS[input](table)]));
    const rows = Array.from(method ? query[method](data) : query(data), Object.values);
    return { fields: jit({ rowMode: 'array' })(tables, text).fields, rows };
  };
}

export function againstPostgres(postgres) {
  return { name: 'PostgreSQL', reference: postgres.query, subject: jit() };
}

function withoutRules(name, disabledRules) {
  return { name: `${name} off`, reference: jit({ disabledRules, input: 'objects' }), subject: jit() };
}

function firedRules(tables, text) {
  const { catalog } = cached(tables, 'engine', () => {
    const engine = new Engine({});
    engine.exec(schemaOf(tables));
    return engine;
  });
  return optimize(bindStatementQuery(catalog, parseScript(text)[0])).fired.filter((name) => RULE_NAMES.includes(name));
}

/** The checks that need no server, in groups of one kind. */
export const OWN_CHECKS = [
  (tables, text) => firedRules(tables, text).map((name) => withoutRules(name, [name])),
  () => [withoutRules('every rule', RULE_NAMES)],
  () =>
    [['objects'], ['columns', 'all'], ['Arrow', 'all'], ['iterators', 'columns']].map(([input, method]) => ({
      name: `a compiled module on ${input}`,
      reference: jit({ rowMode: 'array' }),
      subject: compiled(input, method),
    })),
  () =>
    ['columns', 'Arrow'].map((input) => ({
      name: `${input} as input`,
      reference: jit({ input: 'objects' }),
      subject: jit({ input }),
    })),
];

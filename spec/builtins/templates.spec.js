// A template is text, so the type checker cannot see a mistake in one.
import { runInNewContext } from 'node:vm';
import { parse } from 'acorn';
import { expect } from 'chai';
import { SqlError } from 'setof';
import { aggregate, scalar } from '../../dist/compiler/builtins/entry.js';
import { evaluateCode } from '../../dist/compiler/builtins/evaluate.js';
import { builtins } from '../../dist/compiler/builtins/index.js';
// Not the joined module, which has its own copy of the entries.
import { Database } from '../../dist/compiler/jit/database.js';
import { int4, record } from '../../dist/compiler/types/index.js';
import { callsOf, extensionEntries, sampleTexts, sampleValues, SCHEMA, signatureOf } from './samples.js';
import { inSession, siteOf, TEMPLATE_FIELD, templateAt, variations } from './sites.js';

const withTemplates = builtins.filter(({ kind }) => kind in TEMPLATE_FIELD);

function typeName(type) {
  return type.element ? `${typeName(type.element)}[]` : `"${type.catalogName}"`;
}

function callText({ name, notation, variadic, withinGroup, args: declared }, { args, result, spread }) {
  const operands = args.map((type, i) => `$${i + 1}::${typeName(type)}`);
  if (notation === 'cast') return `${operands[0]}::${typeName(result)}`;
  if (notation === 'operator') return operands.toSpliced(-1, 0, name).join(' ');
  if (withinGroup) {
    const direct = withinGroup === 'rows' ? operands : operands.slice(0, -1);
    return `"${name}"(${direct}) WITHIN GROUP (ORDER BY ${operands.at(-1)})`;
  }
  const passesArray = spread || (variadic && declared.at(-1).element);
  const list = passesArray ? operands.with(-1, `VARIADIC ${operands.at(-1)}`) : operands;
  return `"${name}"(${list})`;
}

/** A running window takes an aggregate's `snapshot`, and a sliding one its `merge`. */
function queryText(entry, call) {
  const text = callText(entry, call);
  if (entry.kind === 'aggregate') {
    const aggregated = text.replace('()', '(*)');
    const windows = ['UNBOUNDED', '1'].map((start) => `${aggregated} OVER (ORDER BY n ROWS ${start} PRECEDING)`);
    return `SELECT ${aggregated}, ${windows} FROM generate_series(1, 3) n GROUP BY n`;
  }
  if (entry.returns === record) return `SELECT * FROM ${text} AS t(a int, b text)`;
  return entry.kind === 'set' ? `SELECT * FROM ${text} LIMIT 3` : `SELECT ${text}`;
}

/** Runs `work`, and tells whether it read the entry's template. */
function readsTemplate(entry, work) {
  const field = TEMPLATE_FIELD[entry.kind];
  const original = Object.getOwnPropertyDescriptor(entry, field);
  let wasRead = false;
  const get = () => {
    wasRead = true;
    return original.value;
  };
  Object.defineProperty(entry, field, { get });
  try {
    work();
  } finally {
    Object.defineProperty(entry, field, original);
  }
  return wasRead;
}

/** An entry may refuse a call's types, and fail on its values, but only with an error meant for the user. */
function compileAndRun(db, entry, call, isRefused) {
  let mayFail = isRefused;
  try {
    const query = db.prepare(queryText(entry, call));
    expect(query.source).to.be.a('string');
    mayFail = true;
    query.all(call.args.map((type) => sampleTexts(type)[0]));
  } catch (error) {
    if (!mayFail || !(error instanceof SqlError) || error.code.startsWith('XX')) throw error;
  }
}

function isReached(db, entry) {
  const reached = callsOf(entry).map((call) => {
    const cannotSort = entry.withinGroup && !call.args.at(-1).code.compare;
    const isRefused = cannotSort || templateAt(entry, siteOf(call, [])) === undefined;
    return readsTemplate(entry, () => compileAndRun(db, entry, call, isRefused));
  });
  // The emitter passes such a cast's argument on as it is.
  return reached.includes(true) || entry.meaning === 'same value';
}

/** Gathers the names that a tree reads, and those that it declares. */
function gatherNames(node, names, role = 'read') {
  if (typeof node !== 'object' || node === null) return names;
  if (node.type === 'Identifier') names[role].add(node.name);
  for (const [key, child] of Object.entries(node)) {
    if ((key === 'property' || key === 'key') && !node.computed) continue;
    gatherNames(child, names, ['id', 'param', 'params'].includes(key) ? 'declared' : role);
  }
  return names;
}

/** All of an entry's code at one site, as statements. */
function sourceOf({ kind, inPlace = 0 }, template) {
  if (kind === 'scalar') return `(${template}); (${inPlace});`;
  if (kind === 'set') return `let $source, $i, sliceOf; [${Object.values(template)}];`;
  const { state, step, merge = '', final, snapshot = 0 } = template;
  const variables = Object.entries(state).map(([name, { initial }]) => `let ${name} = ${initial};`);
  const merging = merge.replace(/\bother\.(?=\w)/g, '');
  return `${variables.join(' ')} { ${step} } { ${merging} } (${final}); (${snapshot});`;
}

const LANGUAGE_GLOBALS = new Set(runInNewContext('Object.getOwnPropertyNames(globalThis)'));

function isKnown(name, entry, call) {
  if (/^\$\d+$/.test(name)) return Number(name.slice(1)) <= call.args.length + (entry.inPlace ? 1 : 0);
  if (name === '$external') return entry.external !== undefined;
  if (name === '$order') return entry.withinGroup === 'rows';
  return LANGUAGE_GLOBALS.has(name) || (!(name in globalThis) && evaluateCode(`typeof ${name}`) !== 'undefined');
}

/** Looks at every branch, with no constants and with each sample as one, since a template may vary with them. */
function unknownNamesOf(entry) {
  return callsOf(entry).flatMap((call) => {
    const samples = call.args.map(sampleValues);
    const constants = [...variations(samples.map((values) => [undefined, ...values])), ...variations(samples)];
    const templates = constants.flatMap((known) => templateAt(entry, siteOf(call, known)) ?? []);
    // The group is one argument more than such an aggregate declares.
    const passed = entry.withinGroup === 'rows' ? { args: [...call.args, record] } : call;
    return [...new Set(templates.map((template) => sourceOf(entry, template)))].flatMap((source) => {
      const { read, declared } = gatherNames(parse(source, { ecmaVersion: 2022 }), {
        read: new Set(),
        declared: new Set(),
      });
      return [...read].filter((name) => !declared.has(name) && !isKnown(name, entry, passed));
    });
  });
}

/** One line for each entry about which `check` returns or throws a complaint. */
function complaints(check) {
  const lines = withTemplates.flatMap((entry) => {
    try {
      const complaint = check(entry);
      return complaint ? `${signatureOf(entry)}: ${complaint}` : [];
    } catch (error) {
      return `${signatureOf(entry)}: ${error.message}`;
    }
  });
  return lines.join('\n');
}

describe("every built-in's template", () => {
  it('compiles and runs in a query', () => {
    const db = new Database();
    db.exec(SCHEMA);
    const check = (entry) => !isReached(db, entry) && `not reached by ${queryText(entry, callsOf(entry)[0])}`;
    expect(complaints(check)).to.equal('');
  });

  it('names only what exists, even in a branch that is seldom taken', () => {
    expect(inSession(() => complaints((entry) => unknownNamesOf(entry).join(', ')))).to.equal('');
  });

  it('names only what exists in an extension too', () => {
    expect(inSession(() => extensionEntries.flatMap(unknownNamesOf))).to.deep.equal([]);
  });

  it('would be caught naming anything else', () => {
    const state = { total: { layout: 'int32', initial: '0' } };
    const sum = { state, step: 'total += $1;', merge: 'total += other.totl;', final: 'total', snapshot: 'copy(total)' };
    expect(unknownNamesOf(aggregate('sum', [int4], int4, sum))).to.deep.equal(['totl', 'copy']);
    expect(unknownNamesOf(scalar('f', [int4], int4, '$1 ? chekInt4($2) : process.pid'))).to.deep.equal([
      'chekInt4',
      '$2',
      'process',
    ]);
  });
});

// The optimiser trusts `neverFails` and `neverNull`. Here each claim meets the edge values of its arguments' types.
import { inspect } from 'node:util';
import { expect } from 'chai';
import { SqlError } from 'setof';
import { aggregate, scalar, setOf } from '../../dist/compiler/builtins/entry.js';
import { evaluateCode } from '../../dist/compiler/builtins/evaluate.js';
import { builtins } from '../../dist/compiler/builtins/index.js';
import { int4, text } from '../../dist/compiler/types/index.js';
import { callsOf, extensionEntries, sampleValues, signatureOf } from './samples.js';
import { combinations, inSession, siteOf, templateAt } from './sites.js';

const MOST_ELEMENTS = 5;

/** For each kind of entry, the statements that return the values which its template gives. */
const BODIES = {
  scalar: (code) => `return [${code}];`,
  aggregate({ state, step, final, snapshot = final }, { definedWhenEmpty }) {
    const variables = Object.entries(state).map(([name, { initial }]) => `let ${name} = ${initial};`);
    return `${variables.join(' ')} return [${definedWhenEmpty ? `(${snapshot}),` : ''} ...[1, 2].map(() => { ${step}; return ${final}; })];`;
  },
  set: ({ open, length, advance, element }) => `
    const sliceOf = (fields) => fields.field(), $source = ${open}, $values = [];
    for (let $i = 0; $i < ${MOST_ELEMENTS} && (${advance ?? `$i < (${length})`}); $i++) $values.push(${element});
    return $values;`,
};

/** Running out of memory, or past a limit on size, does not count as failing. */
const isLimit = (error) => /^5[34]/.test(error.code);

function faultOf(entry, { run, neverFails }, values) {
  try {
    const results = run(...values);
    if (results.includes(undefined)) return 'gives undefined';
    return entry.neverNull && results.includes(null) ? 'gives NULL' : undefined;
  } catch (error) {
    const isAllowed = error instanceof SqlError && (!neverFails || isLimit(error));
    return isAllowed ? undefined : `fails with "${error.message}"`;
  }
}

/** What the compiler may know of the arguments: nothing, or all of them but one, or one alone. */
function knowledgeOf(entry, picks) {
  const nothing = picks.map(() => undefined);
  if (typeof entry.neverFails !== 'function') return [nothing];
  const allButOne = picks.length > 2 ? picks.map((_, i) => picks.with(i, undefined)) : [];
  const oneAlone = picks.map((pick, i) => nothing.with(i, pick));
  return [nothing, ...allButOne, ...oneAlone];
}

/** What the entry claims at a site, with its template as a function. Undefined where that is not worth running. */
function claimAt(entry, site) {
  const neverFails = typeof entry.neverFails === 'function' ? entry.neverFails(site) : entry.neverFails;
  const isGeneral = site.constants.every((constant) => constant === undefined);
  const template = neverFails || (entry.neverNull && isGeneral) ? templateAt(entry, site) : undefined;
  if (template === undefined) return undefined;
  const parameters = site.args.map((_, i) => `$${i + 1}`);
  return { neverFails, run: evaluateCode(`(${parameters}) => { ${BODIES[entry.kind](template, entry)} }`) };
}

function firstFaultIn(entry, call) {
  const lists = call.args.map((type) => [...sampleValues(type), ...(entry.strict === false ? [null] : [])]);
  const valuesAt = (picks) => picks.map((pick, i) => lists[i][pick]);
  const claims = new Map();
  for (const picks of combinations(lists.map((list) => [...list.keys()]))) {
    const values = valuesAt(picks);
    for (const known of knowledgeOf(entry, picks)) {
      const key = known.join();
      if (!claims.has(key)) claims.set(key, claimAt(entry, siteOf(call, valuesAt(known))));
      const fault = claims.get(key) && faultOf(entry, claims.get(key), values);
      if (fault) return `${signatureOf(entry)} ${fault} for ${inspect(values, { breakLength: Infinity })}`;
    }
  }
  return undefined;
}

function faultsOf(entries) {
  const { stackTraceLimit } = Error;
  // Many of the calls fail, as they may, and recording their stacks would take most of the time.
  Error.stackTraceLimit = 0;
  try {
    return inSession(() =>
      entries.flatMap((entry) => callsOf(entry).flatMap((call) => firstFaultIn(entry, call) ?? [])),
    );
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

describe('what built-ins claim', () => {
  // An aggregate WITHIN GROUP takes a gathered group, which is of no SQL type.
  const claiming = [...builtins, ...extensionEntries].filter(
    (entry) => (entry.neverFails || entry.neverNull) && !entry.withinGroup,
  );

  for (const kind of Object.keys(BODIES)) {
    it(`holds at the edges, for each ${kind}`, () => {
      const entries = claiming.filter((entry) => entry.kind === kind);
      expect(entries.length).to.be.above(0);
      expect(faultsOf(entries).join('\n')).to.equal('');
    });
  }

  it('is not immutability, for one that reads the session', () => {
    const readsSession = /\b(session[A-Z]\w*|localNow|(transaction|statement|clock)Timestamp|currentSetting)\(/;
    const immutable = builtins.filter(
      ({ kind, volatility = 'immutable' }) => kind in BODIES && volatility === 'immutable',
    );
    const offenders = immutable.filter((entry) =>
      callsOf(entry).some((call) => readsSession.test(JSON.stringify(templateAt(entry, siteOf(call, []))))),
    );
    expect(offenders.map(signatureOf)).to.deep.equal([]);
  });

  it('is found out where it is false', () => {
    const nonZero = ({ constants }) => Boolean(constants[1]);
    const last = { state: { last: { layout: 'object', initial: 'null' } }, step: 'last = $1;', final: 'last' };
    const liars = [
      scalar('next', [int4], int4, 'checkInt4($1 + 1)', { neverFails: true }),
      scalar('divide', [int4, int4], int4, 'checkInt4(Math.trunc($1 / $2))', { neverFails: nonZero }),
      scalar('initial', [text], text, '$1[0] ?? null', { neverNull: true }),
      aggregate('last', [int4], int4, last, { strict: false, neverNull: true }),
      setOf('items', [text], text, { length: '2', element: '$1[$i] ?? null' }, { neverNull: true }),
    ];
    for (const liar of liars) expect(faultsOf([liar]), liar.name).to.have.length(1);
  });

  it('cannot be checked for a type without samples', () => {
    const entry = scalar('size', [{ ...text, catalogName: 'novel' }], int4, '$1.length', { neverFails: true });
    expect(() => faultsOf([entry])).to.throw('the type novel has no sample values');
  });
});

import { expect } from 'chai';
import { toNativeRegex } from '../../dist/compiler/builtins/text/native-regex.js';
import { Database } from '../../dist/compiler/index.js';
import { compileRegex, NativeMatcher, RegexMatches } from '../../dist/runtime/index.js';
import { parseRegex } from '../../dist/runtime/text/regex/parser.js';

const nativeForm = (pattern) => toNativeRegex(parseRegex(pattern, ''));

function allMatches(text, matcher) {
  const found = [];
  for (const matches = new RegexMatches(text, matcher, true); matches.advance();) {
    found.push([matches.match.index, ...matches.match]);
  }
  return found;
}

/** Picks from lists in a sequence that is the same on every run. */
function picker() {
  let seed = 1;
  return (choices) => choices[(seed = (seed * 48271) % 2147483647) % choices.length];
}

describe('the choice of a regular expression engine', () => {
  for (const pattern of ['\\s+', '[^a-z0-9]+', '^\\d{3}-\\d{4}$', '(\\w+)@(\\w+)\\.org', '\\s*,\\s*', 'cat|dog']) {
    it(`gives ${pattern} to RegExp`, () => expect(nativeForm(pattern)).to.have.property('source'));
  }

  const refused = {
    'a|ab': 'the first branch is not the longest',
    '(|a)': 'an empty branch comes first',
    '(a*)(a*)': 'the next character does not decide',
    'a+?': 'it is not greedy',
    '^(a+)+$': 'backtracking is exponential',
    '<[^>]+>': 'every start would read the same run again',
    '(a)\\1': 'it refers back',
    '(a){0}(b)': 'a group is dropped',
    'a(?=.*b)': 'the lookahead has no bound',
  };
  for (const [pattern, reason] of Object.entries(refused)) {
    it(`keeps ${pattern} from RegExp, as ${reason}`, () => expect(nativeForm(pattern)).to.equal(undefined));
  }

  it('leaves the general engine out of a query that RegExp serves', () => {
    const sourceFor = (pattern) => new Database().prepare(`SELECT regexp_replace($1, '${pattern}', '-', 'g')`).source;
    expect(sourceFor('\\s+')).to.include('NativeMatcher').and.not.include('compileRegex');
    expect(sourceFor('a|ab')).to.include('compileRegex');
  });

  it('never changes an answer', () => {
    const pick = picker();
    const quantifier = () => pick(['', '', '', '*', '+', '?', '{2}', '{1,2}']);
    const atom = () => pick(['a', 'b', '\\d', '\\s', '\\w', '[^a]', '😀', 'é']) + quantifier();
    const constraint = () => pick(['^', '$', '\\y', '\\Y', '(?=a)', '(?<!b)']);
    const group = () => `(${atom()}${pick(['', '|'])}${atom()})${quantifier()}`;
    let compared = 0;
    for (let round = 0; round < 1500; round++) {
      const pattern = Array.from({ length: pick([1, 2, 3]) }, () => pick([atom, atom, group, constraint])()).join('');
      const native = nativeForm(pattern);
      if (!native) continue;
      const text = Array.from({ length: 12 }, () => pick([...'aab1 😀é'])).join('');
      const found = allMatches(text, new NativeMatcher(native.source, '', native.guard));
      expect(found, `${pattern} on ${text}`).to.deep.equal(allMatches(text, compileRegex(pattern, '')));
      compared++;
    }
    expect(compared).to.be.above(500);
  });
});

// Any of these would outlast the test's time limit if it took quadratic time.
describe('regular expressions on a long text', () => {
  const text = `${'a'.repeat(500_000)}!`;

  for (const pattern of ['^(a+)+$', '(a|aa)+b', '(a*)*b', 'a(?=.*b)', '(?<=b.*)a', '.*.*.*b']) {
    it(`rejects ${pattern}`, () => expect(compileRegex(pattern, '').find(text, 0)).to.equal(null));
  }

  it('finds the last round of a lazy loop', () => {
    expect(compileRegex('(a+?)*!', '').find(text, 0)[1]).to.equal('a');
  });

  it('does not retry a leading run with RegExp', () => {
    const { source, guard } = nativeForm('a+b');
    expect(new NativeMatcher(source, '', guard).test(text)).to.equal(false);
  });

  it('stays right when the automaton has more states than it keeps', () => {
    const pick = picker();
    const noise = Array.from({ length: 20_000 }, () => pick(['a', 'b'])).join('');
    const matcher = compileRegex('a[ab]{14}c', '');
    expect(matcher.test(`${noise}a${'b'.repeat(14)}c`)).to.equal(true);
    expect(matcher.test(`${noise}${'b'.repeat(15)}c`)).to.equal(false);
  });

  it('gives up on back references that need too long a search', () => {
    const search = () => compileRegex('^(a*)(a*)(a*)\\3\\2\\1!', '').test(`${'a'.repeat(2001)}!`);
    expect(search).to.throw().with.property('code', '54000');
  });

  it('stops at the time limit when each character needs a large new state', () => {
    const search = () => new Database({ timeoutMs: 50 }).query("SELECT $1 ~ '(a{255}){255}b'", [text]);
    expect(search).to.throw().with.property('code', '57014');
  });

  it('refuses a pattern that would take too much memory', () => {
    const search = () => compileRegex('((a{255}){255}){255}', '').test('a');
    expect(search).to.throw().with.property('code', '2201B');
  });
});

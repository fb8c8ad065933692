import { expect } from 'chai';
import { parseExpression, parseScript } from '../../dist/compiler/syntax/index.js';
import { refusal, show } from './support.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const nest = (depth, open, inner, close) => open.repeat(depth) + inner + close.repeat(depth);

describe('parsing at scale', () => {
  const nestings = {
    parentheses: (depth) => `select ${nest(depth, '(', '1', ')')}`,
    subqueries: (depth) => nest(depth, 'select * from (', 'select 1', ') t'),
    joins: (depth) => `select from ${nest(depth, '(', 'a', ' cross join b)')}`,
    CASE: (depth) => `select ${nest(depth, 'case when a then ', '1', ' end')}`,
  };
  for (const [name, make] of Object.entries(nestings)) {
    it(`nests ${name} 100 deep, and no deeper`, () => {
      expect(parseScript(make(100))).to.have.length(1);
      refusal(make(101), '54001');
    });
  }

  it('finds an error deep in parentheses', () => refusal(`select ${nest(60, '(', '1 »1', ')')}`));
  it('refuses a chain of prefixes that outgrows the stack', () => refusal(`select ${'not '.repeat(50_000)}a`, '54001'));
  it('refuses a statement of too many tokens', () => refusal(`select ${times(60_000, () => 'a')}`, '54001'));

  it('keeps a long OR flat', () => {
    expect(parseExpression(times(2000, (n) => `a = ${n}`).join(' or ')).args).to.have.length(2000);
  });

  it('keeps the items and positions of a long list', () => {
    const sql = `a in (${times(50_000, (n) => (n % 2 ? n : `f(${n}, b)`))}) and c`;
    const [{ items }, after] = parseExpression(sql).args;
    expect(items.slice(-2).map(show)).to.deep.equal(['f(49998, b)', '49999']);
    expect([items.length, items[49_999].at, show(after)]).to.deep.equal([50_000, sql.indexOf('49999'), 'c']);
  });

  it('reads long lists within long lists', () => {
    const row = `array[${times(9, (n) => n).join(', ')}]`;
    const sql = `array[${times(9, () => row).join(', ')}]`;
    expect(show(parseExpression(sql))).to.equal(sql);
    expect(show(parseExpression(`array${sql.replaceAll('array', '')}`))).to.equal(sql);
  });

  it('does not take the columns of a subquery for a list', () => {
    expect(parseExpression(`a in (select ${times(20, (n) => n)})`).right.body.targets).to.have.length(20);
  });

  it('reads an INSERT of 200,000 rows', () => {
    const [insert] = parseScript(`insert into t values ${times(200_000, (n) => `(${n}, 'x')`)} returning a`);
    expect(insert.source.body.rows.at(-1).map(show)).to.deep.equal(['199999', "'x'"]);
    expect(insert.returning).to.have.length(1);
  });

  it('gives statements of one shape their own values', () => {
    const inserts = parseScript(times(20_000, (n) => `insert into t${n} values (${n})`).join(';'));
    const { table, source } = inserts[12_345];
    expect([table.name[0], show(source.body.rows[0][0])]).to.deep.equal(['t12345', '12345']);
  });

  it('reads a string of megabytes', () => {
    expect(parseExpression(`'${"a''".repeat(1_000_000)}'`).text).to.have.length(2_000_000);
  });
});

import { expect } from 'chai';
import { refusal, show, statement } from './support.js';

function setShape({ body }) {
  if (body.kind !== 'SetOperation') return show(body.targets[0].value);
  return `(${setShape(body.left)} ${body.operator}${body.all ? ' all' : ''} ${setShape(body.right)})`;
}

function joinShape(item) {
  return item.kind === 'Join' ? `(${joinShape(item.left)} ${item.type} ${joinShape(item.right)})` : item.name.join('.');
}

const fromItem = (sql) => statement(`select from ${sql}`).body.from[0];

describe('parsing queries', () => {
  it('binds INTERSECT tighter than UNION and EXCEPT', () => {
    const query = statement('select 1 union all select 2 intersect select 3 except (select 4 union select 5)');
    expect(setShape(query)).to.equal('((1 union all (2 intersect 3)) except (4 union 5))');
  });

  it('merges the clauses around parentheses', () => {
    const query = statement('with a as (table t) ((select 1 order by 1) offset 2 rows) fetch first row with ties');
    expect([query.with.ctes[0].name, query.orderBy.length, query.withTies]).to.deep.equal(['a', 1, true]);
    expect([query.limit, query.offset].map(show)).to.deep.equal(['1', '2']);
  });

  it('drops locking', () => {
    expect(statement('select * from t for no key update of t skip locked')).to.deep.equal(statement('table t'));
  });

  it('reads grouping sets', () => {
    const { groupBy, groupDistinct } = statement('select group by distinct a, grouping sets ((), cube (a, b))').body;
    expect(groupDistinct).to.equal(true);
    expect(groupBy[1].items.map(({ form, items }) => `${form} ${items.length}`)).to.deep.equal(['empty 0', 'cube 2']);
  });

  it('reads SEARCH and CYCLE', () => {
    const [cte] = statement(`
      with recursive t(a) as not materialized (select 1)
      search breadth first by a set o cycle a, b set c to 1 default 0 using p select`).with.ctes;
    expect(cte).to.deep.include({ materialized: false, search: { order: 'breadth', by: ['a'], set: 'o' } });
    expect(cte.cycle).to.deep.include({ by: ['a', 'b'], set: 'c', using: 'p' });
  });

  const joins = {
    'a join b on x left outer join c using (k)': '((a inner b) left c)',
    'a full join b join c on x on y': '(a full (b inner c))',
    'a cross join ((b natural right join c))': '(a inner (b right c))',
  };
  for (const [sql, shape] of Object.entries(joins)) it(sql, () => expect(joinShape(fromItem(sql))).to.equal(shape));

  it('tells column names from column definitions', () => {
    expect(fromItem('f() with ordinality t(a, b)')).to.deep.include({
      ordinality: true,
      alias: { name: 't', columns: ['a', 'b'] },
    });
    expect(fromItem('f() as (a int)').definitions[0].name).to.equal('a');
    const { calls } = fromItem('lateral rows from (f() as (a int), coalesce(1))');
    expect(calls.map(({ definitions }) => definitions?.length)).to.deep.equal([1, undefined]);
  });
});

describe('parsing writes', () => {
  it('reads INSERT … ON CONFLICT', () => {
    const insert = statement(`
      insert into t as x (a, b[1][2].c) overriding user value values (default, 1)
      on conflict (a, lower(b) text_ops) where p do update set (a, b) = (1, 2) where q returning *`);
    expect(insert.table.alias.name).to.equal('x');
    expect(insert.overriding).to.equal('user');
    expect(insert.columns[1].path.map((step) => step.length)).to.deep.equal([2, 1]);
    const { target, targetWhere, update } = insert.onConflict;
    expect([...target, targetWhere, update.where].map(show)).to.deep.equal(['a', 'lower(b)', 'p', 'q']);
    expect(update.assignments[0].multiple).to.equal(true);
  });

  it('does not take a query for a column list', () => {
    expect(statement('insert into t (values (1))')).to.not.have.property('columns');
  });

  it('does not take SET for an alias', () => {
    expect(statement('update t set set = 1').table).to.deep.equal({ kind: 'TableRef', name: ['t'] });
  });

  it('reads a write in a CTE', () => {
    const update = statement('with d as (delete from t using u returning a) update t set a = 1 from d');
    expect(update.with.ctes[0].query.using).to.have.length(1);
    expect(update.from).to.have.length(1);
  });
});

describe('syntax errors', () => {
  const refused = [
    '»selec 1',
    'select 1 +»',
    'select 1 + »;',
    'select 1; select a group »a',
    '(select 1 limit 1) »limit 2',
    'select 1 »fetch first 1 row with ties',
    'select from a join b»',
    'select from (a)',
    'values (1), (2), (3), (4), (5), (6), (7), (8 »9), (10)',
    'select a in (1, 2, 3, 4, 5, 6, 7, 8, »)',
  ];
  for (const sql of refused) it(sql, () => refusal(sql));

  it('names the token as it was written', () => expect(refusal('select a b »Cde').message).to.include('"Cde"'));

  const hints = {
    'select a, »from t': 'comma',
    'select (1 + 2»': 'parenthesis',
    'create table »order (a int)': 'double quotes',
    'select 1 from t »select 2': 'semicolon',
    'select 1 »limit 1, 2': 'OFFSET',
  };
  for (const [sql, hint] of Object.entries(hints))
    it(`hints at ${hint}`, () => expect(refusal(sql).hint).to.include(hint));
});

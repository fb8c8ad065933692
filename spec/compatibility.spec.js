// What each release promised. The files under compatibility/ are frozen: add a folder, never change one.
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { Database } from 'setof';

describe('a program written against 0.1', () => {
  const list = ['a', 'x', null, 'x'].map((entry) => ({ entry }));
  const ways = [
    {
      id: 1,
      nodes: [5, 9, 20],
      tags: ['red road'],
      price: '1.50',
      seen: '2024-02-28',
      doc: { k: 'v' },
      ok: true,
      mood: 'low',
    },
    {
      id: 2,
      nodes: [2n ** 60n, null],
      tags: ['road', '7'],
      price: '2.00',
      seen: null,
      doc: [1],
      ok: false,
      mood: 'high',
    },
  ];

  it('finds every name that it could import', async () => {
    const promised = JSON.parse(readFileSync(new URL('compatibility/0.1/exports.json', import.meta.url), 'utf8'));
    for (const [entry, names] of Object.entries(promised))
      expect(Object.keys(await import(entry)), entry).to.include.members(names);
  });

  it('runs the module that it compiled', async () => {
    const module = await import('./compatibility/0.1/queries.js');
    const db = new Database();
    db.table(
      'ways',
      ways,
      'id bigint, nodes bigint[], tags text[], price numeric, seen date, doc jsonb, ok boolean, mood text',
    );

    expect([...module.before({ list }, { role: 'x' })]).to.deep.equal([{ entry: 'a' }, { entry: null }]);
    expect([module.twice(21), ...module.steps([1, 4])]).to.deep.equal([42, 3]);
    for (const data of [ways, db.prepare('SELECT * FROM ways').columns()]) {
      const tables = { ways: data };
      expect([...module.everything.columns(tables)]).to.deep.equal(ways.toReversed());
      expect(module.totals.all(tables)).to.deep.equal([
        { id: 1, cost: '6.00', nodes: [20, 5], rate: 0.5 },
        { id: 2, cost: '2.00', nodes: [2n ** 60n], rate: 1.5 },
      ]);
      expect(module.words.all(tables)).to.deep.equal([
        { word: 'red', count: 1, pair: '1' },
        { word: 'road', count: 2, pair: '3' },
      ]);
      expect(module.summary(tables)).to.deep.equal({ count: 4, next_day: '2024-02-29', k: 'v', climb: '15' });
    }
  });
});

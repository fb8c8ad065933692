// What each release promised. The files under compatibility/ are frozen: add a folder, never change one.
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { compile, Database, SqlError } from 'setof';
import * as runtime1 from 'setof/runtime';
import * as runtime2 from 'setof/runtime/2';

const frozen = (file) => JSON.parse(readFileSync(new URL(`compatibility/${file}`, import.meta.url), 'utf8'));

describe('the versions of the runtime', () => {
  it('keep setof/runtime to exactly the names of 0.1', () => {
    expect(Object.keys(runtime1)).to.have.members(frozen('0.1/exports.json')['setof/runtime']);
  });

  it('keep the methods that modules of 0.1 call', () => {
    for (const [name, methods] of Object.entries(frozen('0.1/methods.json')))
      for (const method of methods) expect(runtime1[name], name).to.respondTo(method);
  });

  it('share their classes with the JIT', () => {
    const Table = new Database().prepare('SELECT 1').columns().constructor;
    for (const runtime of [runtime1, runtime2]) expect(runtime).to.include({ SqlError, Table });
  });

  it('give new modules setof/runtime/2', () => {
    const { js, dts } = compile('SELECT 1');
    for (const text of [js, dts]) expect(text.match(/setof\/[\w/]+/g)).to.deep.equal(['setof/runtime/2']);
  });
});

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
    for (const [entry, names] of Object.entries(frozen('0.1/exports.json')))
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

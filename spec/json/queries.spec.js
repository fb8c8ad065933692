import { expect } from 'chai';
import { Database } from '../../dist/compiler/index.js';

describe('JSON in queries', () => {
  it('takes nested lists as the elements of a jsonb array, and as the dimensions of any other', () => {
    const lists = [
      [1, 2],
      [3, 4],
    ];
    const { rows } = new Database().query('SELECT cardinality($1::jsonb[]) AS json, cardinality($2::int[]) AS int', [
      lists,
      lists,
    ]);
    expect(rows).to.deep.equal([{ json: 2, int: 4 }]);
  });

  it('reads only the fields of a record set that the query uses', () => {
    const db = new Database();
    db.table('orders', [{ items: [{ sku: 'a', qty: 2 }, { qty: 3 }] }], 'items jsonb');
    const query = db.prepare('SELECT qty FROM orders, jsonb_to_recordset(items) AS item(sku text, qty int)');
    expect(query.all()).to.deep.equal([{ qty: 2 }, { qty: 3 }]);
    expect(query.source).not.to.include('sku');
  });
});

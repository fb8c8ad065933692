import { expect } from 'chai';
import { Database } from '../../dist/compiler/index.js';

describe('grouping the fields of a text', () => {
  it('keeps apart words that are alike in their packed form', () => {
    const short = ['', 'a', '\u0001a', 'ÿ', 'ǿ', 'Ā', '\u0001', 'é', '😀', 'ab', 'ba'];
    const aroundTheLongest = [10, 11, 12, 13].flatMap((length) => ['a', 'b'].map((first) => first.padEnd(length, 'z')));
    const many = Array.from({ length: 3000 }, (_, i) => `w${i}`);
    const words = [...short, ...aroundTheLongest, ...many];

    const db = new Database();
    db.exec('CREATE TABLE docs (body text)');
    db.query('INSERT INTO docs VALUES ($1), ($1), ($1)', [words.join(' ')]);
    const { rows } = db.query(
      "SELECT word, count(*) AS uses FROM docs, string_to_table(body, ' ') AS word GROUP BY word",
    );

    expect(new Map(rows.map(({ word, uses }) => [word, uses]))).to.deep.equal(new Map(words.map((w) => [w, 3])));
  });
});

import { expect } from 'chai';
import { randomTables } from '../scripts/differential/data.js';
import { list, optional, sql } from '../scripts/differential/fragment.js';
import { Random } from '../scripts/differential/random.js';
import { QUERIES_PER_SEED, runSeed } from '../scripts/differential/run.js';
import { shrink } from '../scripts/differential/shrink.js';
import { runStory, STEPS_PER_STORY } from '../scripts/differential/stories/run.js';

describe('the differential tester', () => {
  for (const seed of [1, 2, 3]) {
    it(`finds that setof agrees with itself on seed ${seed}`, async () => {
      let agreements = 0;
      for await (const { failure, agreed } of runSeed(seed)) {
        if (failure) expect.fail(failure);
        if (agreed) agreements++;
      }
      expect(agreements).to.be.above(QUERIES_PER_SEED * 0.8);
    });
  }

  it('finds that setof agrees with itself through a story', async () => {
    let agreements = 0;
    for await (const { failure } of runStory(1)) {
      if (failure) expect.fail(failure);
      agreements++;
    }
    expect(agreements).to.be.above(STEPS_PER_STORY);
  });

  it('shrinks a failure to the parts that cause it', async () => {
    const query = sql`SELECT id${list([optional(', u'), optional(', 7')], '')} FROM t0`;
    const hasRow = (tables) => tables.some(({ name, rows }) => name === 't0' && rows.some(({ id }) => id === 2));
    const tables = await shrink(randomTables(new Random(1)), query, (data, text) => hasRow(data) && text.includes('7'));
    expect(String(query)).to.equal('SELECT id, 7 FROM t0');
    expect(tables.map(({ columns, rows }) => [columns.length, rows.length])).to.deep.equal([[1, 1]]);
  });
});

import { expect } from 'chai';
import { Database } from 'setof';

describe('partitions that keep their own rows', () => {
  it('refuse a cascade that would miss them', () => {
    const db = new Database();
    db.exec(`
      CREATE TABLE shops (id int PRIMARY KEY);
      CREATE TABLE sales (shop int REFERENCES shops ON DELETE CASCADE, year int) PARTITION BY LIST (year);
      CREATE TABLE sales_2025 PARTITION OF sales (CHECK (shop > 0)) FOR VALUES IN (2025);
      INSERT INTO shops VALUES (1);
      INSERT INTO sales_2025 VALUES (1, 2025)`);
    expect(() => db.exec('DELETE FROM shops'))
      .to.throw()
      .with.property('code', '0A000');
    expect(db.query('SELECT id FROM shops').rows).to.deep.equal([{ id: 1 }]);
  });
});

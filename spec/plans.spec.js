// Runs spec/plans/<rule>.txt. With UPDATE=1 it rewrites the expected plans instead; the diff is what gets reviewed.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'chai';
import { Database, SqlError } from '../dist/compiler/index.js';
import { planChecker } from '../dist/compiler/optimize/check.js';
import { RULE_NAMES } from '../dist/compiler/optimize/index.js';

const folder = new URL('plans/', import.meta.url);
const fileOf = (rule) => `${rule.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}.txt`;

const SCHEMA = `
  CREATE TABLE list (entry text);
  CREATE TABLE t (id int PRIMARY KEY, code text UNIQUE, g int, v int, f float8, xs int[]);
  CREATE TABLE loose (id int, g int, xs int[]);
  CREATE TABLE big (id int, g int);
  INSERT INTO list VALUES ('a'), ('b'), (NULL), ('b'), ('c');
  INSERT INTO t VALUES (3, NULL, 1, 5, 0, '{4,NULL,6}'), (1, NULL, 1, 7, '-0', '{9}'), (2, 'x', NULL, NULL, 2.5, '{}'), (4, 'y', NULL, 1, NULL, NULL);
  INSERT INTO loose VALUES (1, 1, '{1,2,3}'), (1, 2, '{7,8}'), (NULL, 2, '{5}');
  INSERT INTO big SELECT i, i % 5 FROM generate_series(1, 20000) i;
  CREATE TABLE dated (id int PRIMARY KEY, at int, price numeric(6, 2), mixed numeric);
  CREATE INDEX ON dated (at);
  INSERT INTO dated SELECT i, nullif(i * 37 % 1000, 0), i % 9 * 0.5, round(i / 8.0, i % 3) FROM generate_series(1, 2000) i;`;

function database(disabledRules) {
  const db = new Database({ disabledRules, observer: planChecker });
  db.exec(SCHEMA);
  return db;
}

/** A case is a comment, `fires` or `skips`, a query, and after `----` the plan where the rule fires. */
function readCase(text) {
  const [, comment, verdict, sql, plan] = /^((?:#[^\n]*\n)+)(fires|skips)\n(.*?)(?:\n----\n(.*))?$/s.exec(text.trim());
  return { comment, verdict, sql, plan };
}

/** The rows, in any order unless the query ends in an ORDER BY, or else the error's code. */
function outcomeOf(db, sql) {
  const parameters = sql.includes('$1') ? [sql.includes('ANY') ? [1, 2] : 1] : [];
  try {
    const rows = db.query(sql, parameters, { rowMode: 'text' }).rows.map((row) => JSON.stringify(row));
    return /ORDER BY [^()]*$/.test(sql) ? rows : rows.sort();
  } catch (error) {
    if (!(error instanceof SqlError)) throw error;
    return error.code;
  }
}

describe('plans', () => {
  const optimised = database([]);

  it('has a file for each rule, and no other', () => {
    expect(readdirSync(folder)).to.have.members(RULE_NAMES.map(fileOf));
  });

  for (const rule of RULE_NAMES.filter((name) => readdirSync(folder).includes(fileOf(name)))) {
    describe(rule, () => {
      const file = new URL(fileOf(rule), folder);
      const cases = readFileSync(file, 'utf8')
        .split(/\n\n(?=#)/)
        .map(readCase);
      let without;
      before(() => (without = database([rule])));

      if (process.env.UPDATE) {
        for (const each of cases)
          each.plan = each.verdict === 'fires' ? optimised.prepare(each.sql).explain() : undefined;
        writeFileSync(
          file,
          cases
            .map(({ comment, verdict, sql, plan }) => `${comment}${verdict}\n${sql}\n${plan ? `----\n${plan}\n` : ''}`)
            .join('\n'),
        );
      }

      it('is shown both firing and not', () =>
        expect([...new Set(cases.map(({ verdict }) => verdict))]).to.have.members(['fires', 'skips']));

      for (const { comment, verdict, sql, plan } of cases) {
        it(`${verdict}: ${comment.replace(/^# |\n/gm, ' ').trim()}`, () => {
          const [on, off] = [optimised, without].map((db) => db.prepare(sql).explain());
          if (verdict === 'skips') expect(on).to.equal(off);
          else expect(on).to.equal(plan).and.not.equal(off);
          expect(outcomeOf(optimised, sql)).to.deep.equal(outcomeOf(without, sql));
        });
      }
    });
  }
});

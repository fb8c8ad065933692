// Runs spec/plans/<rule>.txt. With UPDATE=1 it rewrites the expected plans instead; the diff is what gets reviewed.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'chai';
import { Database, SqlError } from '../dist/compiler/index.js';
import { planChecker } from '../dist/compiler/optimize/check.js';
import { REQUIRED_RULE_NAMES, RULE_NAMES } from '../dist/compiler/optimize/index.js';

const folder = new URL('plans/', import.meta.url);
const fileOf = (rule) => `${rule.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}.txt`;

const SCHEMA = `
  CREATE SEQUENCE s;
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

/** The rules that have changed a plan since this was last cleared. */
const fired = new Set();

function database(disabledRules) {
  const rewritten = (rule, before, after) => {
    fired.add(rule);
    planChecker.rewritten(rule, before, after);
  };
  const db = new Database({ disabledRules, observer: { ...planChecker, rewritten } });
  db.exec(SCHEMA);
  return db;
}

/** A comment, `fires` or `skips`, perhaps `error <code>`, a query, and after `----` the plan where the rule fires. */
const CASE =
  /^(?<comment>(?:#[^\n]*\n)+)(?<verdict>fires|skips)(?: error (?<error>\w+))?\n(?<sql>.*?)(?:\n----\n(?<plan>.*))?$/s;

const readCase = (text) => ({ ...CASE.exec(text.trim()).groups });

const writeCase = ({ comment, verdict, error, sql, plan }) =>
  `${comment}${verdict}${error ? ` error ${error}` : ''}\n${sql}\n${plan ? `----\n${plan}\n` : ''}`;

/** The rows, in any order unless the query ends in an ORDER BY, and how often it called nextval; or the error's code. */
function outcomeOf(db, sql) {
  const parameters = sql.includes('$1') ? [sql.includes('ANY') ? [1, 2] : 1] : [];
  db.query(`SELECT setval('s', 1, false)`);
  try {
    const rows = db.query(sql, parameters, { rowMode: 'text' }).rows.map((row) => JSON.stringify(row));
    const [{ calls }] = db.query(`SELECT nextval('s')::int - 1 AS calls`).rows;
    return { rows: /ORDER BY [^()]*$/.test(sql) ? rows : rows.sort(), calls };
  } catch (error) {
    if (!(error instanceof SqlError)) throw error;
    return { error: error.code };
  }
}

describe('plans', () => {
  const optimised = database([]);
  const rules = [...RULE_NAMES, ...REQUIRED_RULE_NAMES];

  it('has a file for each rule, and no other', () => {
    expect(readdirSync(folder)).to.have.members(rules.map(fileOf));
  });

  for (const rule of rules.filter((name) => readdirSync(folder).includes(fileOf(name)))) {
    describe(rule, () => {
      const file = new URL(fileOf(rule), folder);
      const cases = readFileSync(file, 'utf8')
        .split(/\n\n(?=#)/)
        .map(readCase);
      // A required rule cannot be switched off, so all the others are.
      const isRequired = REQUIRED_RULE_NAMES.includes(rule);
      let without;
      before(() => (without = database(isRequired ? RULE_NAMES : [rule])));

      if (process.env.UPDATE) {
        for (const each of cases)
          each.plan = each.verdict === 'fires' ? optimised.prepare(each.sql).explain() : undefined;
        writeFileSync(file, cases.map(writeCase).join('\n'));
      }

      it('is shown both firing and not', () =>
        expect([...new Set(cases.map(({ verdict }) => verdict))]).to.have.members(['fires', 'skips']));

      for (const { comment, verdict, error, sql, plan } of cases) {
        it(`${verdict}: ${comment.replace(/^# |\n/gm, ' ').trim()}`, () => {
          fired.clear();
          // The comment keeps a plan that was made earlier from being used again.
          const explained = optimised.prepare(`${sql} -- ${rule}`).explain();
          const hasFired = isRequired ? fired.has(rule) : explained !== without.prepare(sql).explain();
          expect(hasFired ? 'fires' : 'skips').to.equal(verdict);
          if (hasFired) expect(explained).to.equal(plan);

          const outcome = outcomeOf(optimised, sql);
          expect(outcome.error).to.equal(error);
          expect(outcome).to.deep.equal(outcomeOf(without, sql));
        });
      }
    });
  }
});

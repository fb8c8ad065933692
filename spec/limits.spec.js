// Sizes that people bring. Each runs in a process with a small heap; none is timed.
import { spawnSync } from 'node:child_process';
import { expect } from 'chai';
import { ROOT } from './support/project.js';

const RUNNER = `
  import { readFileSync } from 'node:fs';
  import { Database } from 'setof';
  const db = new Database();
  db.exec('CREATE TABLE t (id int PRIMARY KEY, v int, day date); INSERT INTO t VALUES (-1, 1), (-2, 2)');
  const [script, query] = JSON.parse(readFileSync(0, 'utf8'));
  try {
    db.exec(script);
    console.log(db.query(query, [], { rowMode: 'text' }).rows.at(-1).at(-1));
  } catch (error) {
    console.log(error.code, db.query('SELECT count(*) FROM t').rows[0].count);
  }`;

const list = (length, item, separator = ', ') => Array.from({ length }, (_, i) => item(i)).join(separator);

const chain = (length, step) =>
  `WITH c0 AS (SELECT v FROM t), ${list(length, (i) => `c${i + 1} AS (${step(`c${i}`)})`)}`;
const doubling = (source) => `SELECT (v + v) % 7 AS v FROM ${source}`;

const CASES = [
  ['60 levels of parentheses', '', `SELECT ${'('.repeat(60)}v${' + 1)'.repeat(60)} FROM t`, '62'],
  ['60 nested subqueries', '', `${'SELECT v + 1 AS v FROM ('.repeat(60)}SELECT v FROM t${') s'.repeat(60)}`, '62'],
  ['2,000 OR terms', '', `SELECT count(*) FROM t WHERE ${list(2000, (i) => `v + 1 = ${i + 3}`, ' OR ')}`, '1'],
  [
    '2,000 arms of CASE',
    '',
    `SELECT CASE v * 900 ${list(2000, (i) => `WHEN ${i} THEN 'x${i}'`, ' ')} END FROM t`,
    'x1800',
  ],
  ['an IN list of 50,000', '', `SELECT count(*) FROM t WHERE v IN (${list(50000, (i) => i + 2)})`, '1'],
  [
    'an INSERT of 200,000 rows',
    `INSERT INTO t VALUES ${list(200000, (i) => `(${i}, 1, '2020-01-01')`)}`,
    'SELECT count(day) FROM t',
    '200000',
  ],
  [
    '20,000 one-row INSERTs',
    list(20000, (i) => `INSERT INTO t VALUES (${i}, 1)`, ';'),
    'SELECT count(*) FROM t',
    '20002',
  ],
  [
    '1,000 columns',
    `CREATE TABLE w AS SELECT ${list(1000, (i) => `${i} AS c${i}`)}`,
    'SELECT DISTINCT * FROM w ORDER BY c1',
    '999',
  ],
  [
    '40 outer joins',
    '',
    `SELECT count(*) FROM t t0 ${list(40, (i) => `LEFT JOIN t t${i + 1} ON t${i + 1}.v = t${i}.v`, ' ')}`,
    '2',
  ],
  ...Object.entries({
    'a filter': 'SELECT max(v) FROM c100 WHERE v > 0',
    'a subquery': 'SELECT max(v) FROM c100 WHERE EXISTS (SELECT FROM t WHERE t.v * 2 = c100.v)',
    'a join': 'SELECT max(c100.v) FROM c100 JOIN t ON t.v * 2 = c100.v',
    'a lateral item': 'SELECT max(n) FROM c100, generate_series(1, v) n',
  }).map(([name, query]) => [
    `${name} over 100 CTEs that each use a column twice`,
    '',
    `${chain(100, doubling)} ${query}`,
    '4',
  ]),
  [
    'a filter over 100 groupings that each use a column twice',
    '',
    `${chain(100, (source) => `${doubling(source)} GROUP BY 1`)} SELECT max(v) FROM c100 WHERE v > 0`,
    '4',
  ],
  [
    '200 CTEs that each join a table',
    '',
    `${chain(200, (source) => `SELECT t.v FROM ${source} JOIN t USING (v)`)} SELECT max(v) FROM c200`,
    '2',
  ],
  ['1,000 branches of UNION ALL', '', list(1000, (i) => `SELECT v + ${i} FROM t`, ' UNION ALL '), '1001'],
  [
    'a large value written again and again',
    `CREATE TABLE notes AS SELECT i AS id, 'x' AS body FROM generate_series(1, 10000) i;
    ALTER TABLE notes ADD PRIMARY KEY (id);
    ${list(1200, (i) => `UPDATE notes SET body = upper(repeat('x', 500000) || ${i}) WHERE id = 1`, ';')}`,
    'SELECT max(length(body)) FROM notes',
    '500004',
  ],
  [
    'a text split into too many fields',
    '',
    "SELECT string_to_array(repeat('x', 100000000 + v), NULL) FROM t",
    '54000 2',
  ],
  ['too many parentheses', '', `SELECT ${'('.repeat(5000)}1${')'.repeat(5000)}`, '54001 2'],
  ['too long a chain of operators', '', `SELECT ${list(20000, () => 'v', ' + ')} FROM t`, '54001 2'],
  ['too long a string', '', "SELECT repeat('x', 1000000000 + v) FROM t", '54000 2'],
  ['too large an array', '', 'SELECT array_fill(v, ARRAY[100000, 10000]) FROM t', '54000 2'],
  [
    'endless recursion',
    "CREATE FUNCTION f(n int) RETURNS int LANGUAGE plpgsql AS 'BEGIN RETURN f(n) + 1; END'",
    'SELECT f(1)',
    '54001 2',
  ],
];

describe('in a 512 MB heap', () => {
  for (const [name, script, query, expected] of CASES) {
    it(`${expected.startsWith('54') ? 'refuses' : 'takes'} ${name}`, () => {
      const args = ['--max-old-space-size=512', '--input-type=module', '--eval', RUNNER];
      const { stdout, stderr } = spawnSync(process.execPath, args, {
        cwd: ROOT,
        input: JSON.stringify([script, query]),
        encoding: 'utf8',
      });
      expect(stdout.trim(), stderr.slice(0, 500)).to.equal(expected);
    });
  }
});

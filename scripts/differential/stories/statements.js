// A story's writes and queries. Each has one right outcome, whatever order the rows lie in.
import { MOST_KEY, randomRow, TABLE_COUNT, tableName } from './schema.js';

const anyTable = (random) => tableName(random.between(0, TABLE_COUNT - 1));

/** Nothing here fails unless it is evaluated ahead of its guard. */
function test(random, t) {
  const [small, key] = [random.between(0, 5), random.between(1, MOST_KEY)];
  return random.pick([
    `${t}.id = ${key}`,
    `${t}.id IN (${key}, ${small}, 2)`,
    `${t}.id > ${small}`,
    `${t}.n ${random.pick(['=', '<', '>=', '<>'])} ${small}`,
    `${t}.n BETWEEN 1 AND ${small}`,
    `(${t}.parent = ${small} OR ${t}.n IS NULL)`,
    `${t}.kind = 'number' AND ${t}.n < ${small}`,
    `CASE WHEN ${t}.kind = 'number' THEN ${t}.val::int > ${small} END`,
    `CASE WHEN ${t}.n <> 0 THEN 10 / ${t}.n > ${small} ELSE true END`,
    `10 / nullif(${t}.n, 0) < ${small}`,
    `${t}.price ${random.pick(['=', '>', '<='])} ${random.pick(['1', '2.5', '3.33'])}`,
    `${t}.span ${random.pick([`@> ${small}`, `&& int4range(${small}, 7)`, `<< int4range(${small}, 9)`])}`,
    `${t}.doc @? '$.items[*] ? (@.a > ${small})'`,
    `${t}.doc @@ '$.n >= ${small}'`,
  ]);
}

function link(random, a, b) {
  return random.pick([
    `${a}.parent = ${b}.id`,
    `${a}.parent = ${b}.id`,
    `${a}.id = ${b}.parent`,
    `${a}.id = ${b}.id`,
    `${a}.id = ${b}.n + 1`,
    `${a}.n = ${b}.n AND ${a}.kind = ${b}.kind`,
    `${a}.price = ${b}.price AND ${a}.id < ${b}.id`,
    `(${a}.id = ${b}.parent OR ${a}.id = ${b}.n)`,
    `${a}.span @> ${b}.id AND ${a}.n = ${b}.parent`,
    `${a}.span && ${b}.span AND ${a}.id < 3`,
  ]);
}

function value(random, t) {
  return random.pick([
    `${t}.n`,
    `${t}.price`,
    `${t}.price * ${t}.price - ${t}.n`,
    `${t}.price * (1 - 0.05) + 1.000`,
    `${t}.price / nullif(${t}.n, 0)`,
    `round(${t}.price, 1)`,
    `CASE ${t}.kind WHEN 'number' THEN ${t}.val::int END`,
    `upper(${t}.span * int4range(2, 6))`,
    `jsonb_array_length(jsonb_path_query_array(${t}.doc, '$.items[*] ? (@.b == "x" || @.b > 1).a'))`,
    `JSON_VALUE(${t}.doc, '$.items[last].a' RETURNING int)`,
  ]);
}

function join(random) {
  const names = random.several(2, 8, (i) => `t${i}`);
  const conditions = random.several(0, 2, () => test(random, random.pick(names)));
  const from = names.map((name, i) => {
    const table = `${anyTable(random)} ${name}`;
    if (i === 0) return table;
    const on = link(random, name, names[random.between(0, i - 1)]);
    const kind = random.pick(['CROSS', 'CROSS', 'INNER', 'INNER', 'LEFT', 'LEFT', 'RIGHT']);
    if (kind === 'CROSS') conditions.push(on);
    const extra = random.chance(0.2) ? ` AND ${test(random, name)}` : '';
    return kind === 'CROSS' ? `CROSS JOIN ${table}` : `${kind} JOIN ${table} ON ${on}${extra}`;
  });
  if (random.chance(0.3)) {
    const exists = `EXISTS (SELECT FROM ${anyTable(random)} e WHERE ${link(random, 'e', random.pick(names))})`;
    conditions.push(random.chance(0.5) ? exists : `NOT ${exists}`);
  }
  const source = `FROM ${from.join(' ')} WHERE ${conditions.join(' AND ') || 'true'}`;
  const [t, shown] = [random.pick(names), value(random, random.pick(names))];
  return random.pick([
    `SELECT ${names.map((name) => `${name}.id`).join(', ')}, ${shown} ${source}`,
    `SELECT count(*), sum(${shown}), avg(${t}.price) ${source}`,
    `SELECT ${t}.id, ${t}.kind, count(*), sum(${shown}) ${source} GROUP BY ${t}.id, ${t}.kind`,
  ]);
}

/** A cast or a division in a subquery or CTE, which the test beside it or beneath it keeps from failing. */
function guarded(random) {
  const [table, other, limit] = [anyTable(random), anyTable(random), random.between(0, 5)];
  return random.pick([
    `SELECT id FROM ${table} WHERE kind = 'number' AND val::int > ${limit}`,
    `SELECT id, 10 / n FROM ${table} t WHERE n <> 0 AND ${test(random, 't')}`,
    `SELECT id FROM (SELECT id, kind, val::int AS v FROM ${table}) s WHERE kind = 'number' AND v > ${limit}`,
    `SELECT a.id, a.val::int FROM ${table} a JOIN ${other} b ON a.parent = b.id WHERE a.kind = 'number'`,
    `SELECT kind, sum(val::int) FROM ${table} GROUP BY kind HAVING kind = 'number'`,
    `SELECT sum(val::int) FILTER (WHERE kind = 'number'), sum(10 / n) FILTER (WHERE n > 0) FROM ${table}`,
    `SELECT id, val::int FROM ${table} WHERE id > ${limit}`,
  ]);
}

/** The numbers that rows get depend on their order, but how many are drawn does not. */
function volatile(random) {
  const source = `FROM ${anyTable(random)} t WHERE ${test(random, 't')}`;
  const drawn = `(SELECT id, nextval('counter') AS drawn ${source})`;
  return random.pick([
    `SELECT count(*) FROM ${drawn} s`,
    `SELECT sum(drawn - drawn), count(DISTINCT drawn) FROM ${drawn} s`,
    `WITH s AS ${drawn} SELECT count(*) FROM s a JOIN s b ON a.drawn = b.drawn + 1`,
    `SELECT max(greatest(nextval('counter'), n)) > 0 ${source}`,
  ]);
}

function write(random) {
  const table = anyTable(random);
  const key = () => random.between(1, MOST_KEY);
  const first = key();
  const rows = random.several(1, 3, (i) => randomRow(random, first + i)).join(', ');
  const where = `WHERE ${test(random, 't')}`;
  const source = `(VALUES ${rows}) v (id, parent, n, kind, val, price, span, doc)`;
  return random.pick([
    `INSERT INTO ${table} VALUES ${rows} RETURNING id, price`,
    `INSERT INTO ${table} VALUES ${rows} ON CONFLICT DO NOTHING RETURNING id`,
    `INSERT INTO ${table} AS t VALUES ${rows} ON CONFLICT (id) DO UPDATE SET n = t.n + excluded.n RETURNING id, n`,
    `INSERT INTO ${table} SELECT * FROM ${anyTable(random)} t ${where} ON CONFLICT DO NOTHING`,
    `UPDATE ${table} t SET n = n + 1, price = price * 1.1 ${where} RETURNING id, old.n, new.price`,
    `UPDATE ${table} t SET parent = ${key()} ${where}`,
    `UPDATE ${table} SET id = ${key()} WHERE id = ${key()}`,
    `UPDATE ${table} t SET n = o.n FROM ${anyTable(random)} o WHERE o.id = t.parent AND ${test(random, 'o')}`,
    `DELETE FROM ${table} t ${where} AND id > 3 RETURNING id`,
    `MERGE INTO ${table} t USING ${source} ON t.id = v.id WHEN MATCHED AND t.n > 2 THEN DELETE
      WHEN MATCHED THEN UPDATE SET price = v.price WHEN NOT MATCHED THEN INSERT (id, kind) VALUES (v.id, v.kind)`,
  ]);
}

export function firstRows(random) {
  return Array.from({ length: TABLE_COUNT }, (_, index) => {
    const rows = random.several(4, MOST_KEY, (i) => randomRow(random, i + 1));
    return `INSERT INTO ${tableName(index)} VALUES ${rows.join(', ')}`;
  });
}

const CONTENTS = `${Array.from({ length: TABLE_COUNT }, (_, i) => `SELECT ${i}, t::text FROM ${tableName(i)} t`).join(' UNION ALL ')}
  UNION ALL SELECT id, event FROM log`;

/** One statement, and after it any query that shows its effects. */
export function nextStatements(random) {
  return random.weighted(
    [6, () => [join(random)]],
    [1, () => [guarded(random)]],
    [1, () => [volatile(random), "SELECT nextval('counter')"]],
    [3, () => [write(random), CONTENTS]],
  );
}

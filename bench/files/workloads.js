// Each file, the DuckDB query that makes it, and the query that is timed. `t` stands for the file.
const GROUPING = `SELECT l_returnflag, l_linestatus, sum(l_quantity), sum(l_extendedprice), count(*)
  FROM t WHERE l_shipdate <= '1998-09-02' GROUP BY 1, 2 ORDER BY 1, 2`;

const MONEY = ['l_quantity', 'l_extendedprice', 'l_discount', 'l_tax'].map(
  (name) => `${name}::decimal(15, 2) AS ${name}`,
);

// The rows of these two are those of ../workloads/tables.sql.
const WAYS = `SELECT w AS id, [5000000000 + (w * 104729 + k * k * 7919) % 1000003 FOR k IN range(1, 3 + (w * 31) % 24)] AS nodes
  FROM range(1, 300001) AS g(w)`;
const RELATIONS = `SELECT r AS id, [
    CASE WHEN k % 2 = 1 THEN if((r + k) % 7 = 0, 'n', 'w') || ((r * 7919 + k * 104729) * 48271) % 2147483647
         WHEN (r + k - 1) % 91 = 0 THEN 'admin_centre' WHEN (r + k) % 11 = 0 THEN 'inner'
         WHEN (r + k) % 13 = 0 THEN 'label' ELSE 'outer' END
    FOR k IN range(1, 1 + 2 * (1 + (r * 37) % 20))] AS members
  FROM range(1, 200001) AS g(r)`;

export function workloads(lineitem) {
  const rows = `SELECT * REPLACE (${MONEY}) FROM ${lineitem}`;
  return [
    { file: 'lineitem.csv', sql: GROUPING },
    { file: 'lineitem.ndjson', rows, sql: GROUPING },
    { file: 'lineitem.parquet', rows, sql: GROUPING },
    {
      file: 'ways.ndjson',
      rows: WAYS,
      sql: 'SELECT count(*), max(node) FROM (SELECT unnest(nodes) AS node FROM t) AS u',
    },
    {
      file: 'rels.parquet',
      rows: RELATIONS,
      sql: `SELECT count(*) FROM (SELECT unnest(members) AS member FROM t) AS u WHERE member = 'admin_centre'`,
    },
  ];
}

export const LINEITEM = `lineitem (l_orderkey bigint, l_partkey bigint, l_suppkey bigint, l_linenumber int,
  l_quantity numeric(15, 2), l_extendedprice numeric(15, 2), l_discount numeric(15, 2), l_tax numeric(15, 2),
  l_returnflag text, l_linestatus text, l_shipdate date, l_commitdate date, l_receiptdate date,
  l_shipinstruct text, l_shipmode text, l_comment text)`;

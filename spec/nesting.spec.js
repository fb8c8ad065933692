// No construct copies its operand's code, so code grows in step with the depth of nesting.
import { expect } from 'chai';
import { Database } from 'setof';

/** Each makes an integer from the integer `#`. */
const CONSTRUCTS = [
  '(# BETWEEN 0 AND v)::int',
  '(v BETWEEN # AND 9)::int',
  '(v NOT BETWEEN 0 AND #)::int',
  '(# BETWEEN SYMMETRIC 0 AND v)::int',
  '(v BETWEEN SYMMETRIC # AND 9)::int',
  '(v NOT BETWEEN SYMMETRIC 0 AND #)::int',
  '((#, v) BETWEEN (0, 0) AND (v, 9))::int',
  '((v, #) BETWEEN SYMMETRIC (0, 0) AND (v, 9))::int',
  '(# IN (1, 2, 3))::int',
  '(# IN (v, v + 1, 2, 3))::int',
  '(v NOT IN (#, 1, 2))::int',
  '((#, v) IN ((1, 2), (v, 4)))::int',
  '(# IN (SELECT v FROM t))::int',
  '((#, v) IN (SELECT v, v FROM t))::int',
  '((#, v) < ANY (SELECT v, v FROM t))::int',
  '((#, v) < (SELECT 1, 2))::int',
  '(# = ANY (ARRAY[v, 1]))::int',
  '(v < ALL (ARRAY[#, 1]))::int',
  '((#, v) < (v, 1))::int',
  '((v, v, 1) >= (1, #, v))::int',
  '((#, v) = (v, 1))::int',
  '(# IS DISTINCT FROM v)::int',
  '((#, v) IS NOT DISTINCT FROM (v, 1))::int',
  '(# IS NULL)::int',
  '((#, v) IS NOT NULL)::int',
  '((#, v)::pair IS NULL)::int',
  '((#, v)::pair).a',
  '(# > 0 IS TRUE)::int',
  '(# > 0 IS NOT FALSE)::int',
  '(# > 0 IS UNKNOWN)::int',
  '(# > 0 AND v > 0)::int',
  '(v > 1 OR # > 0)::int',
  '(NOT # > 0)::int',
  'nullif(#, 7)',
  'nullif(v, #)',
  'nullif(#, 7::bigint)',
  'coalesce(#, v)',
  'coalesce(v, #)',
  'greatest(#, v, 0)',
  'least(v, #)',
  'CASE # WHEN 0 THEN v WHEN 1 THEN 2 END',
  'CASE WHEN # > 0 THEN v END',
  'CASE WHEN v > 0 THEN # ELSE v END',
  "((DATE '2020-01-01' + #, DATE '2020-01-09') OVERLAPS (DATE '2020-01-02', DATE '2020-01-03'))::int",
  '(#)::small::int',
  '(ARRAY[#]::small[])[1]::int',
  '(ARRAY[v, 1])[#]',
  '(ARRAY[#, v])[1]',
  'cardinality((ARRAY[v, 1])[#:2])',
  '(to_jsonb(ARRAY[v, 1]))[#]::int',
  '(# + v)',
  '(# % 7)',
  '(# / 2)',
  'abs(#)',
  'sign(#)::int',
  '(#)::bigint::numeric::float8::int',
  'length((#)::text)',
  'length(concat(#, v))',
  'num_nulls(#, v)',
  'twice(#)',
  '(SELECT # + v)',
  '(SELECT count(*)::int FROM t WHERE # BETWEEN v AND 9)',
  '(SELECT count(*)::int FROM t WHERE # IN (SELECT v FROM t))',
  '(SELECT lead(# + v) OVER () FROM t LIMIT 1)',
];

const SCHEMA = `
  CREATE TYPE pair AS (a int, b int);
  CREATE DOMAIN small AS int CHECK (VALUE > -100) CHECK (VALUE < 100);
  CREATE FUNCTION twice(x int) RETURNS int IMMUTABLE LANGUAGE sql AS 'SELECT x + x';`;

function nested(construct, depth) {
  return depth === 0 ? 'v' : construct.replace('#', nested(construct, depth - 1));
}

describe('nested expressions', () => {
  for (const column of ['v int', 'v int NOT NULL']) {
    describe(`over ${column}`, () => {
      const db = new Database();
      before(() => db.exec(`${SCHEMA} CREATE TABLE t (${column})`));
      // Indentation grows with depth, and is not code.
      const sizeOf = (query) => db.prepare(query).source.replace(/\s+/g, '').length;

      for (const construct of CONSTRUCTS) {
        it(construct, () => {
          for (const query of ['SELECT # FROM t', 'SELECT v FROM t WHERE # > 0']) {
            const [shallow, deep] = [10, 20].map((depth) => sizeOf(query.replace('#', nested(construct, depth))));
            expect(deep, query).to.be.below(2.5 * shallow);
          }
        });
      }
    });
  }
});

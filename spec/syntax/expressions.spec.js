import { expect } from 'chai';
import { parseExpression, parseTypeName } from '../../dist/compiler/syntax/index.js';
import { bare, refusal, show, showType } from './support.js';

function reads(cases) {
  for (const [sql, expected] of Object.entries(cases)) {
    it(sql, () => expect(show(parseExpression(sql))).to.equal(expected));
  }
}

describe('parsing expressions', () => {
  describe('precedence', () => {
    reads({
      'a + b * c ^ d ^ e - f': '((a + (b * ((c ^ d) ^ e))) - f)',
      'a or b and not c = d or e': '(a or (b and (not (c = d))) or e)',
      'a || b + c < d': '((a || (b + c)) < d)',
      '-2 ^ 2': '(-2 ^ 2)',
      '-2::int': '(- cast(2 as int4))',
      '- (- 2.5)': '2.5',
      '~ a + b || c': '((~ (a + b)) || c)',
      'a = not b = c': '(a = (not (b = c)))',
      'a = b is null is not true': '(((a = b) is null) is not true)',
      'a notnull = b isnull': '(((a is not null) = b) is null)',
      'a is not distinct from b = c': '(a is not distinct from (b = c))',
      'a not between symmetric b + 1 and c and d': '((a not between symmetric (b + 1) and c) and d)',
      'a + 1 in (b) = c not in (d, e)': '(((a + 1) in (b)) = (c not in (d, e)))',
      'a = any (b) = c': '((a = any (b)) = c)',
      "a + b at time zone 'utc'": "(a + timezone('utc', b))",
      'a || b collate "C"': '(a || (b collate "C"))',
      'a operator(pg_catalog.*) b + c': '(a * (b + c))',
    });

    for (const sql of ['a < b »< c', 'a like b »like c', 'a is distinct from b »is null', 'a between b »or c and d']) {
      it(`refuses ${sql}`, () => refusal(`select ${sql}`));
    }
  });

  describe('syntax that spells a call', () => {
    reads({
      'a not ilike b || c escape d': '(a !~~* like_escape((b || c), d))',
      'a not similar to b escape c': '(a !~ similar_to_escape(b, c))',
      'a like some (b)': '(a ~~ any (b))',
      'a not in ((select 1))': '(not (a = any (query)))',
      'a in ((select 1), 2)': '(a in (scalar(query), 2))',
      'a at local': 'timezone(a)',
      'a is not nfd normalized': "(not is_normalized(a, 'NFD'))",
      '(a, b) overlaps row(c, d)': 'overlaps(a, b, c, d)',
      'extract(EPOCH from a)': "extract('epoch', a)",
      'position(a || b in c)': 'position(c, (a || b))',
      'substring(a for b from c)': 'substring(a, c, b)',
      'substring(a for b)': 'substring(a, 1, cast(b as int4))',
      'substring(a similar b || c escape d)': 'substring(a, (b || c), d)',
      'overlay(a placing b from c for d)': 'overlay(a, b, c, d)',
      'trim(leading a from b)': 'ltrim(b, a)',
      'trim(from a, b)': 'btrim(a, b)',
      'current_timestamp(3)': 'current_timestamp(3)',
      current_date: 'current_date()',
      'nullif(a, coalesce(b, c))': 'nullif(a, coalesce(b, c))',
    });
  });

  describe('operands', () => {
    reads({
      'a.b[1][:2].c[3:]': '(((a.b)[1][:2]).c)[3:]',
      '(a[1])[2]': '((a)[1])[2]',
      's.t.*': 's.t.*',
      '(t).*': '(t).*',
      '$1.x': '($1).x',
      'array[[1], [2, 3]]': 'array[array[1], array[2, 3]]',
      '((select 1) + 1)': '(scalar(query) + 1)',
      '((select 1) union (select 2))': 'scalar(query)',
      "char 'abc'": "cast('abc' as bpchar)",
      "timestamp(3) with time zone 'x'": "cast('x' as timestamptz(3))",
      "interval '1' day to second(2)": "cast('1' as interval day to second(2))",
      "s.t(4) 'x'": "cast('x' as s.t(4))",
    });

    it('points an operator at its symbol', () => expect(parseExpression('abc <> d').at).to.equal(4));
    it('selects nothing from a star', () => refusal('select t.*».a'));
  });

  describe('calls', () => {
    it('keeps names and VARIADIC', () => {
      expect(parseExpression('f(1, b => 2, variadic c := 3)')).to.deep.include({
        argNames: [undefined, 'b', 'c'],
        variadic: true,
      });
    });

    it('keeps the clauses of an aggregate', () => {
      const call = bare(parseExpression('f(distinct a order by b desc nulls last) filter (where c) over w'));
      expect(call.distinct).to.equal(true);
      expect(call.orderBy[0]).to.include({ descending: true, nulls: 'last' });
      expect(show(call.filter)).to.equal('c');
      expect(call.over).to.include({ base: 'w', bare: true });
    });

    it('reads a frame', () => {
      const { over } = bare(
        parseExpression('f() over (w groups between unbounded preceding and 1 following exclude ties)'),
      );
      expect(over.base).to.equal('w');
      expect(over.frame).to.deep.equal({
        unit: 'groups',
        start: { side: 'unbounded preceding' },
        end: { side: 'following', offset: { kind: 'Literal', form: 'integer', text: '1' } },
        exclude: 'ties',
      });
    });

    for (const frame of ['»unbounded following', '»1 following', 'between current row and »1 preceding']) {
      it(`refuses ROWS ${frame}`, () => refusal(`select f() over (rows ${frame})`, '42P20'));
    }
    it('refuses VARIADIC before the last argument', () => refusal('select f(variadic a, »b)'));
    it('refuses two orders', () => refusal('select f(a order by a) »within group (order by b)'));
  });

  describe('types', () => {
    const cases = {
      'double precision': 'float8',
      'float(24)': 'float4',
      char: 'bpchar(1)',
      '"char"': 'char',
      'national character varying(3)[2][]': 'varchar(3)[]',
      'bit varying': 'varbit',
      'dec(5, -2) array': 'numeric(5,-2)[]',
      'time without time zone': 'time',
      'interval(2)': 'interval(2)',
      'interval year to month': 'interval year to month',
      'public.geometry(Point, 4326)': 'public.geometry(4326)',
      't.c%type': 't.c%type',
    };
    for (const [sql, expected] of Object.entries(cases)) {
      it(sql, () => expect(showType(parseTypeName(sql))).to.equal(expected));
    }
    it('refuses float(54)', () => refusal('select 1::float(»54)', '22023'));
  });
});

import { expect } from 'chai';
import { keywords, parseExpression, parseScript, quoteIdentifier } from '../../dist/compiler/syntax/index.js';
import { refusal, show } from './support.js';

const accepts = (sql) => {
  try {
    return parseScript(sql).length === 1;
  } catch (error) {
    if (error.code !== '42601') throw error;
    return false;
  }
};

describe('reading tokens', () => {
  const literals = [
    ["'it''s \\n'", 'string', "it's \\n"],
    ["'a' -- note\n 'b'", 'string', 'ab'],
    ["E'\\'''\\n\\101\\x42\\u00e9\\xc3\\xa9\\q'\n'\\t'", 'string', "''\nABééq\t"],
    ["e'\\ud83d\\ude00\\U0001F600'", 'string', '😀😀'],
    ["U&'\\0041\\+01F600\\\\'", 'string', 'A😀\\'],
    ["u&'*0041\\' UESCAPE '*'", 'string', 'A\\'],
    ["$a$ $$ ' $a$", 'string', " $$ ' "],
    ["x'1F'", 'bits', '00011111'],
    ['0xFFFF_FFFF_FFFF_FFFF', 'integer', '18446744073709551615'],
    ['0o17', 'integer', '15'],
    ['0b_101', 'integer', '5'],
    ['007', 'integer', '7'],
    ['1_000.5e-1_0', 'decimal', '1000.5e-10'],
    ['.5', 'decimal', '.5'],
    ['5.', 'decimal', '5.'],
    ['TRUE', 'boolean', 'true'],
  ];
  for (const [sql, form, text] of literals) {
    it(JSON.stringify(sql), () => expect(parseExpression(sql)).to.include({ form, text }));
  }

  const malformed = ['»1a', '»0x', '»1_', '»1__0', '»1e+', '»$1a', "»'a", '»"a', '»""', '»$x$ a', '1 »/* /* */'];
  for (const sql of [...malformed, "'a' »'b'", "U&'\\00g1'", "E'\\ud83d'", "U&'a' uescape »'+'", '»{']) {
    it(`refuses ${sql}`, () => refusal(`select ${sql}`));
  }
  it('refuses bytes that are not UTF-8', () => refusal("select E'\\xff'", '22021'));
  it('refuses a short \\u escape', () => refusal("select E'\\u12'", '22025'));

  const operators = {
    'a*-b': '(a * (- b))',
    'a<=-1': '(a <= -1)',
    'a@-b': '(a @- b)',
    'a!=b': '(a <> b)',
    'a+/* c */b--c': '(a + b)',
    'x=@Name': '(x = @Name)',
    'x=-@n': '(x = (- @n))',
    'x@>@n': '(x @> @n)',
    'a<@b': '(a <@ b)',
    '@ x': '(@ x)',
    '@t.x': '(@ t.x)',
  };
  for (const [sql, expected] of Object.entries(operators)) {
    it(sql, () => expect(show(parseExpression(sql))).to.equal(expected));
  }

  it('folds only unquoted ASCII letters', () => {
    expect(parseExpression('ÉA$1."B""c".U&"\\0044".__proto__').parts).to.deep.equal(['Éa$1', 'B"c', 'D', '__proto__']);
  });

  it('cuts a name to 63 bytes, between characters', () => {
    expect(parseExpression(`${'a'.repeat(70)}.${'é'.repeat(40)}`).parts).to.deep.equal([
      'a'.repeat(63),
      'é'.repeat(31),
    ]);
  });
});

describe('keywords', () => {
  const where = (test) => keywords.filter(test).map(({ word }) => word);
  const fitting = (template) => where(({ word }) => accepts(template.replaceAll('?', word)));

  it('name columns and tables unless reserved', () => {
    const names = where(({ category }) => 'UC'.includes(category));
    expect(fitting('select ?, ?.? + 1 from ? ? where ? = 1 group by ? order by ?')).to.deep.equal(names);
    expect(fitting('create table ? (? int, b int)')).to.deep.equal(names);
  });

  it('name functions by their category', () => {
    expect(fitting('create function ?() return 1')).to.deep.equal(where(({ category }) => 'UT'.includes(category)));
  });

  it('label columns, some only after AS', () => {
    expect(fitting('select 1 as ?')).to.have.length(keywords.length);
    expect(fitting('select 1 ?, 2')).to.have.members([...where(({ bareLabel }) => bareLabel), 'isnull', 'notnull']);
  });

  it('are quoted where they must be', () => {
    const quoted = ['value', 'row', 'select', 'Mixed', 'a"b', '1a', ''].map(quoteIdentifier);
    expect(quoted).to.deep.equal(['value', '"row"', '"select"', '"Mixed"', '"a""b"', '"1a"', '""']);
  });
});

import { expect } from 'chai';
import { parseScript, parseStatement, splitScript } from '../../dist/compiler/syntax/index.js';

const pieces = (text) => splitScript(text).map(({ start, end }) => text.slice(start, end));

describe('splitting a script', () => {
  const whole = [
    `select ';', ";", $$;$$, $a$ $$; $a$, a$$`,
    "select E'\\';'\n'\\';', '\\'",
    'select 1 /* ; /* ; */ ; */ -- ;\n',
    'create rule r as on insert to t do (select 1; select 2)',
    'create function f() begin atomic select case when a then 1 end; select 1 end; end',
    'create or replace function f() begin atomic end',
    'create view v as select begin atomic',
    'begin',
  ];
  for (const sql of whole) {
    it(`keeps ${JSON.stringify(sql)} whole`, () => expect(pieces(`${sql}; select 2`)).to.deep.equal([sql, 'select 2']));
  }

  it('skips a byte order mark, empty statements and backslash commands', () => {
    expect(pieces("\ufeff\\restrict a'b\r\n;; select 1;\r\n\\connect x\n/* */")).to.deep.equal(['select 1']);
  });

  it('gives each statement the comments before it', () => {
    const [first, second] = splitScript('-- name: a\r\nselect -- inner\n1;\n--b\nselect 2');
    expect(first.comments).to.deep.equal([{ text: ' name: a', at: 0 }]);
    expect(second.comments.map(({ text }) => text)).to.deep.equal(['b']);
  });

  const copies = {
    "COPY t FROM stdin;\na';\n\\.x\n\\.\nselect 1": ["a';\n\\.x\n", 'Query'],
    'copy t from STDIN;\r\na\r\n\\.\r\nselect 1': ['a\r\n', 'Query'],
    'copy t from stdin;\n\\.': [''],
    'copy t from stdin;\na\nb': ['a\nb'],
    'copy t from stdin': [''],
    'copy t from stdin; copy u from stdin;\na\n\\.\nb\n\\.\nselect 1': ['a\n', 'b\n', 'Query'],
    'copy (select * from stdin) to stdout;\nselect 1': ['CopyTo', 'Query'],
  };
  for (const [text, expected] of Object.entries(copies)) {
    it(`finds the data in ${JSON.stringify(text)}`, () => {
      expect(parseScript(text).map(({ data, kind }) => data ?? kind)).to.deep.equal(expected);
    });
  }

  it('leaves an unclosed quote to the statement that has it', () => {
    const text = "select 1; select 'a; select 2";
    const [good, bad] = splitScript(text);
    expect(parseStatement(text, good).kind).to.equal('Query');
    expect(() => parseStatement(text, bad))
      .to.throw()
      .that.includes({ code: '42601', at: 17 });
  });
});

import { expect } from 'chai';
import { parsePlpgsql } from '../../dist/compiler/syntax/index.js';

const statementsOf = (text) => parsePlpgsql(`BEGIN ${text} END`).block.body;
const first = (text) => statementsOf(text)[0];
const namesOf = (targets) => targets.map(({ parts }) => parts.join('.'));

describe('the PL/pgSQL parser', () => {
  it('reads declarations', () => {
    const { variableConflict, block } = parsePlpgsql(`#variable_conflict use_column
      <<outer>> DECLARE a CONSTANT numeric(4, 1) NOT NULL := 1; b ALIAS FOR $1;
      DECLARE c t.x%TYPE[]; "Loop" s.t%ROWTYPE; d text COLLATE "C" DEFAULT 'x';
      BEGIN END outer;`);
    const [a, b, c, row, d] = block.declarations;
    expect([variableConflict, block.label]).to.eql(['use_column', 'outer']);
    expect(a).to.include({ constant: true, notNull: true });
    expect(a.type.name.modifiers).to.eql([4, 1]);
    expect(b.target.parts).to.eql(['$1']);
    expect(c.type).to.include({ form: 'copied', isArray: true });
    expect([row.name, row.type.form, row.type.name.parts]).to.eql(['Loop', 'row', ['s', 't']]);
    expect([d.collation, d.value.text]).to.eql([['C'], 'x']);
  });

  it('takes an unreserved keyword before an assignment for a variable', () => {
    const kinds = statementsOf('exit := 1; return = 2; raise[1] := 3; exception.a := 4; elsif := 5;');
    expect(kinds.map(({ kind }) => kind)).to.eql(Array(5).fill('Assign'));
  });

  it('splits a target at its first subscript', () => {
    const { target, path } = first('r.items[1][2:3].end := 0;');
    expect([target.parts, path[0].map(({ slice }) => slice), path[1]]).to.eql([['r', 'items'], [false, true], 'end']);
  });

  it('keeps a query only for an expression that needs one', () => {
    const values = statementsOf('x := 1 + 2; x := max(a) FROM t; x := t.*; x := 1 WHERE false;');
    expect(values.map(({ value }) => value.kind)).to.eql(['Operator', 'Query', 'Query', 'Query']);
  });

  for (const text of [
    'SELECT INTO STRICT a, r.b 1, 2 FROM t;',
    'SELECT 1, 2 INTO STRICT a, r.b FROM t;',
    'SELECT 1, 2 FROM t LIMIT 1 INTO STRICT a, r.b;',
    'WITH w AS (INSERT INTO t VALUES (1) RETURNING *) INSERT INTO u TABLE w RETURNING 1, 2 INTO STRICT a, r.b;',
    "EXECUTE 'x' USING 1, 2 INTO STRICT a, r.b;",
    "EXECUTE 'x' INTO STRICT a, r.b USING 1, 2;",
  ]) {
    it(`finds the INTO of ${text}`, () => {
      const { into } = first(text);
      expect([into.strict, namesOf(into.targets)]).to.eql([true, ['a', 'r.b']]);
    });
  }

  it('tells the loops apart', () => {
    const heads = [
      '',
      'WHILE a',
      'FOR i IN REVERSE a[1]..1 BY 2',
      'FOR a, b IN TABLE t',
      'FOREACH a SLICE 1 IN ARRAY b',
    ];
    const loops = heads.map((head) => first(`${head} LOOP END LOOP;`));
    expect(loops.map(({ kind }) => kind)).to.eql(['Loop', 'Loop', 'ForRange', 'ForQuery', 'ForEach']);
    expect([loops[2].reverse, loops[2].step.text, loops[4].slice]).to.eql([true, '2', 1]);
  });

  it('reads RAISE', () => {
    const [formatted, named, again] = statementsOf(
      "RAISE NOTICE '%%%: %', 1, f(2, 3) USING HINT = 'h'; RAISE division_by_zero; RAISE;",
    );
    expect([formatted.level, formatted.format, formatted.options[0].name]).to.eql(['notice', ['%', ': ', ''], 'hint']);
    expect([named.level, named.condition.code, again.kind]).to.eql(['exception', '22012', 'Reraise']);
  });

  it('gives a handler every SQLSTATE of its conditions', () => {
    const body = "BEGIN EXCEPTION WHEN null_value_not_allowed OR SQLSTATE 'U0001' THEN WHEN OTHERS THEN END";
    const conditions = parsePlpgsql(body).block.handlers.map((handler) => handler.conditions);
    expect(conditions).to.eql([['22004', '39004', 'U0001'], ['others']]);
  });

  it('tells cursors, CALL and transaction control apart', () => {
    const { declarations, body } = parsePlpgsql(
      'DECLARE c CURSOR FOR SELECT 1; BEGIN OPEN c; FOR r IN c LOOP END LOOP; CALL p(); COMMIT; END',
    ).block;
    expect([...declarations, ...body].map(({ kind }) => kind)).to.eql([
      'Cursor',
      'Open',
      'ForCursor',
      'Sql',
      'EndTransaction',
    ]);
  });

  for (const [body, code, culprit] of [
    ['BEGIN x := 1 END', '42601', ''],
    ['BEGIN x := 1 +; END', '42601', ';'],
    ['BEGIN x := 1 UNION SELECT 2; END', '42601', 'UNION'],
    ['BEGIN IF a THEN END LOOP; END', '42601', 'LOOP'],
    ['BEGIN EXIT; END', '42601', 'EXIT'],
    ['BEGIN LOOP EXIT nowhere; END LOOP; END', '42601', 'nowhere'],
    ['<<b>> BEGIN LOOP CONTINUE b; END LOOP; END', '42601', 'b;'],
    ['<<a>> BEGIN END b', '42601', 'b'],
    ['DECLARE a int; a text; BEGIN END', '42601', 'a text'],
    ['DECLARE a int NOT NULL; BEGIN END', '22004', 'a int'],
    ["BEGIN RAISE '% %', 1; END", '42601', 'RAISE'],
    ['BEGIN RAISE NOTICE; END', '42601', ';'],
    ["BEGIN RAISE SQLSTATE 'abc'; END", '42601', "'abc'"],
    ['BEGIN EXCEPTION WHEN no_such THEN END', '42704', 'no_such'],
    ['BEGIN GET DIAGNOSTICS a = message_text; END', '42601', 'message_text'],
    ['BEGIN SELECT 1 INTO a INTO b; END', '42601', 'INTO b'],
    [`${'BEGIN '.repeat(20_000)}END`, '54001', 'BEGIN'],
  ]) {
    it(`refuses ${body.slice(0, 60)}`, () => {
      expect(() => parsePlpgsql(body))
        .to.throw()
        .that.includes({ code })
        .and.satisfies(({ at }) => (culprit ? body.startsWith(culprit, at) : at === body.length));
    });
  }
});

import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'acorn';
import { expect } from 'chai';
import { parseExpression, parseStatements } from '../dist/compiler/emit/code/parse/index.js';

/** Leaves out positions, and what acorn states although it is the default. */
function essentials(tree) {
  if (typeof tree !== 'object' || tree === null) return tree;
  if (Array.isArray(tree)) return tree.map(essentials);
  const matters = ([key, value]) =>
    key === 'value' ? !tree.regex : value !== false && value !== null && key !== 'start' && key !== 'end';
  return Object.fromEntries(
    Object.entries(tree)
      .filter(matters)
      .map(([key, value]) => [key, essentials(value)]),
  );
}

function expectAsAcorn(source) {
  const { body } = parse(`function* f() {${source}\n}`, { ecmaVersion: 2022 }).body[0].body;
  expect(essentials(parseStatements(source)), source).to.deep.equal(essentials(body));
}

describe('the parser of templates', () => {
  it('groups every pair of operators as acorn does', () => {
    const operators = '|| && | ^ & == !== < >= in instanceof << >>> + - * / % ** ,'.split(' ');
    for (const first of operators) for (const second of operators) expectAsAcorn(`a ${first} b ${second} c`);
  });

  for (const source of [
    'a ??= b ?? c | d ? e = 1 : f ? .5 : g >>>= 2',
    'x = -a++ + +--b - typeof !~c, void 0, delete a.b',
    'a?.b.c?.[d]?.(e, ...f).new; (a?.b).c; a?.5:1',
    'new A; new a.B(c)(d).e; new (a())()',
    'x = [0x1F, 1e-3, 1_000, 2.5E+3, 12n, 0xffn, true, false, null, , nullable]',
    String.raw`x = ["a\"\\\n\u2028\u{1F600}\x41\0", 'it\'s "//"', '', "${'\u2028'}"]`,
    String.raw`x = a / b / c + /[/\]]\/"/giu.test(d) + /=/.source // why`,
    'x = { a, b: 1, "c": 2, 3: 4, [d]: 5, ...e, f(g) { return; }, *h() { yield; yield* i; }, default: 6 }',
    'f(a => b => c, () => ({}), (a, [b, , ...c], { d, e: [f] }, g = 1, ...h) => { /* nothing */ }, function () {})',
    'const { a, ...b } = c, [d = 1] = e; let f; [a, b.c] = [b, a]',
    'if (a) if (b) c; else { d } else;',
    'outer: for (let i = 0, j; i < n; i++, j--) for (;;) for (const [a] of b) for (c of d) continue outer;',
    'while (a) do break; while (b); function* g(a) { throw a }',
    'switch (a) { case 1: case 2: b; break; default: c }',
    'try { a } catch (error) { b } finally { c } try {} catch {}',
  ]) {
    it(`reads ${source}`, () => expectAsAcorn(source));
  }

  it('reads every tagged template of the compiler as acorn does', () => {
    const folder = new URL('../dist/compiler/emit/', import.meta.url);
    const sources = [];
    const collect = (node) => {
      if (typeof node !== 'object' || node === null) return;
      const tag = node.type === 'TaggedTemplateExpression' && (node.tag.name ?? node.tag.property.name);
      if (['js', 'statements', 'write'].includes(tag)) {
        const source = node.quasi.quasis.map(({ value }, i) => (i > 0 ? `hole${i}` : '') + value.cooked).join('');
        sources.push(tag === 'js' ? `return (${source});` : `for (;;) {${source}\n}`);
      }
      Object.values(node).forEach(collect);
    };
    for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js')))
      collect(parse(readFileSync(new URL(file, folder), 'utf8'), { ecmaVersion: 2022, sourceType: 'module' }));
    expect(sources.length).to.be.above(100);
    sources.forEach(expectAsAcorn);
  });

  it('refuses what it does not know', () => {
    for (const source of ['`a`', 'this.a', 'a b', '(a', '"a', 'a +', '', '()', 'class {}'])
      expect(() => parseExpression(source), source).to.throw('of the template');
    for (const source of ['{ a', 'var a', 'a\nb']) expect(() => parseStatements(source)).to.throw('of the template');
  });
});

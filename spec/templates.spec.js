import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'acorn';
import { expect } from 'chai';
import { print } from '../dist/compiler/emit/code/module.js';
import { parseExpression, parseStatements } from '../dist/compiler/emit/code/parse.js';
import { id, js, statements } from '../dist/compiler/emit/code/quote.js';

describe('templates', () => {
  it('take nodes in their holes, and text only as a string', () => {
    expect(print(js`${js`a + b`} * f(${[id('c'), id('d')]}, ${'"); e("'})`)).to.equal(
      '(a + b) * f(c, d, "\\"); e(\\"")',
    );
  });

  it('may leave the loop or the generator that they will be put in', () => {
    const types = statements`break; continue; yield 1; return;`.map(({ type }) => type);
    expect(types).to.deep.equal(['BreakStatement', 'ContinueStatement', 'ExpressionStatement', 'ReturnStatement']);
  });

  it('give equal trees for the same code, wherever it stands', () => {
    expect(parseExpression('f(a, /b/g, 1n)')).to.deep.equal(parseExpression('0 + f( a, /b/g, 1n )').right);
  });

  it('are all valid, though each is read only when it is first used', () => {
    const folder = new URL('../dist/compiler/emit/', import.meta.url);
    const sources = [];
    const collect = (node) => {
      if (typeof node !== 'object' || node === null) return;
      const tag = node.type === 'TaggedTemplateExpression' && (node.tag.name ?? node.tag.property.name);
      if (['js', 'statements', 'write'].includes(tag)) {
        const source = node.quasi.quasis.map(({ value }, i) => (i > 0 ? `hole${i}` : '') + value.cooked).join('');
        sources.push(tag === 'js' ? `return (${source});` : source);
      }
      Object.values(node).forEach(collect);
    };
    for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js')))
      collect(parse(readFileSync(new URL(file, folder), 'utf8'), { ecmaVersion: 2022, sourceType: 'module' }));
    expect(sources.length).to.be.above(100);
    for (const source of sources) expect(() => parseStatements(source), source).not.to.throw();
  });

  it('are refused unless they are JavaScript', () => {
    for (const source of ['1 = 2', 'a b', '(a', '"a', 'a +', '', 'a ?? b || c'])
      expect(() => parseExpression(source), source).to.throw(SyntaxError);
  });
});

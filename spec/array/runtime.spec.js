import { expect } from 'chai';
import * as runtime from '../../dist/runtime/index.js';
import { failure } from '../support/failure.js';

const { arrayFormatter, arrayFromJs, arrayKeyer, arrayParser, arrayToJs, identity, int4FromJs, parseInt4 } = runtime;
const parse = arrayParser(parseInt4);
const format = arrayFormatter(String);

describe('array text', () => {
  it('keeps no shape for one dimension counted from 1', () => {
    for (const text of ['{1,2}', '[1:2]={1,2}', '{}', '{{},{}}']) expect(parse(text)).not.to.have.property('shape');
  });

  for (const [text, detail] of [
    ['1,2', 'At character 1: expected "{", but found "1".'],
    ['{é😀,,b}', 'At character 5: expected an element, but found ",".'],
    ['{"a"b}', 'At character 5: expected "," or "}", but found "b".'],
    ['{"a', 'At character 4: expected a closing quote, but the text ends.'],
    ['{{a,b},{c}}', 'At character 8: this list has 1 element(s), unlike the one before it.'],
  ]) {
    it(`says where ${text} goes wrong`, () => {
      expect(failure(() => arrayParser(identity)(text))).to.include({ code: '22P02', detail });
    });
  }

  it('gives different keys to arrays whose elements run together alike', () => {
    const arrays = ['{"a,b"}', '{a,b}', '{{a,b}}', '[0:1]={a,b}', '{NULL}', '{"null"}', '{""}', '{}'];
    expect(new Set(arrays.map(arrayParser(identity)).map(arrayKeyer(identity))).size).to.equal(arrays.length);
  });
});

describe('arrays and JavaScript', () => {
  const fromJs = arrayFromJs(int4FromJs, parseInt4);

  it('reads nested arrays as dimensions, and writes them back', () => {
    const array = fromJs([[1, undefined], Int32Array.of(3, 4)]);
    expect(format(array)).to.equal('{{1,NULL},{3,4}}');
    expect(JSON.stringify(arrayToJs(identity)(array))).to.equal('[[1,null],[3,4]]');
  });

  it('reads typed arrays and the text form', () => {
    expect(fromJs(Uint8Array.of(1, 2))).to.deep.equal([1, 2]);
    expect(format(fromJs('[0:1]={5,6}'))).to.equal('[0:1]={5,6}');
  });

  it('shares no array with the caller', () => {
    const given = [1, 2];
    const array = fromJs(given);
    given.push(3);
    arrayToJs(identity)(array).push(4);
    expect(array).to.deep.equal([1, 2]);
  });

  it('refuses ragged, cyclic and mistyped input', () => {
    const cycle = [];
    cycle.push(cycle);
    const codes = [[[1], [2, 3]], [1, [2]], [[1], 2], cycle, {}].map((value) => failure(() => fromJs(value)).code);
    expect(codes).to.deep.equal(['2202E', '2202E', '2202E', '54000', '42804']);
  });
});

describe('assignment to subscripts', () => {
  it('pads a copy with NULLs and leaves the original alone', () => {
    const array = Object.freeze(parse('{1,2}'));
    expect(format(runtime.assignElement(array, [-1], 9))).to.equal('[-1:2]={9,NULL,1,2}');
    expect(format(runtime.assignSlice(array, [4], [5], [7, 8, 9]))).to.equal('{1,2,NULL,7,8}');
  });

  it('refuses a huge array before making it', () => {
    expect(failure(() => runtime.assignElement([1], [2e9], 1)).code).to.equal('54000');
    expect(failure(() => runtime.fillArray(0, [1e5, 1e5])).code).to.equal('54000');
  });
});

describe('records', () => {
  const names = ['__proto__', 'constructor'];
  const fromJs = runtime.recordFromJs(names, [int4FromJs, int4FromJs], [parseInt4, parseInt4]);

  it('treats the names of inherited properties as ordinary', () => {
    expect(fromJs({})).to.deep.equal([null, null]);
    const record = fromJs(JSON.parse('{"__proto__": 1, "constructor": 2}'));
    const object = runtime.recordToJs(names, [identity, identity])(record);
    expect(JSON.stringify(object)).to.equal('{"__proto__":1,"constructor":2}');
  });

  it('reads a list of all the fields, or the text form', () => {
    expect([fromJs([1, undefined]), fromJs('(1,)')].flat()).to.deep.equal([1, null, 1, null]);
    expect(failure(() => fromJs([1])).code).to.equal('42804');
  });

  it('says where malformed text goes wrong', () => {
    expect(failure(() => fromJs('(1)')).detail).to.equal('At character 3: the record ends after 1 of its 2 fields.');
  });
});

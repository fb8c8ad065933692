import { expect } from 'chai';
import * as runtime from '../../dist/runtime/index.js';
import { failure } from '../support/failure.js';

const { formatJsonb, jsonbField, jsonbFromJs, jsonbToJs, jsonFromJs, parseJson, parseJsonb } = runtime;

describe('JSON text', () => {
  it('says where it goes wrong', () => {
    for (const parse of [parseJson, parseJsonb]) {
      expect(failure(() => parse('{"a": 1,\n "b": nope}'))).to.include({
        code: '22P02',
        message: 'the text is not valid JSON: expected a value, but found "nope"',
        detail: 'At line 2, character 7, after:  "b": ',
      });
    }
  });
});

describe('jsonb objects', () => {
  it('share one list of keys', () => {
    const [first, second] = parseJsonb('[{"b": 1, "a": 2}, {"b": 3, "a": 4}]');
    expect(first.keys).to.equal(second.keys);
  });

  it('find every key of a large object', () => {
    const keys = Array.from({ length: 300 }, (_, i) => ['k', 'é', '😀'][i % 3] + i);
    const object = jsonbFromJs(Object.fromEntries(keys.map((key, i) => [key, i])));
    expect(keys.map((key) => jsonbField(object, key))).to.deep.equal([...keys.keys()]);
    expect(jsonbField(object, 'k1')).to.equal(null);
  });

  it('stay right when there are too many key lists to remember', () => {
    for (let i = 0; i < 20000; i++) {
      expect(formatJsonb(parseJsonb(`{"k${i}": 1, "a": 2}`))).to.equal(`{"a": 2, "k${i}": 1}`);
    }
  });
});

describe('JSON and JavaScript', () => {
  it('takes a parsed value, so a string is a JSON string', () => {
    expect(jsonFromJs('{"a": 1}')).to.equal('"{\\"a\\": 1}"');
    expect(formatJsonb(jsonbFromJs('[1]'))).to.equal('"[1]"');
  });

  it('follows JSON.stringify, and keeps a bigint exact', () => {
    const value = { when: new Date(0), gone: undefined, list: [undefined, 0.1, 2n ** 64n] };
    expect(jsonFromJs(value)).to.equal('{"when":"1970-01-01T00:00:00.000Z","list":[null,0.1,18446744073709551616]}');
    expect(formatJsonb(jsonbFromJs(value))).to.equal(
      '{"list": [null, 0.1, 18446744073709551616], "when": "1970-01-01T00:00:00.000Z"}',
    );
  });

  it('refuses what JSON cannot hold', () => {
    for (const value of [NaN, new Map(), () => 1, Symbol('s')]) {
      expect(failure(() => jsonbFromJs([value])).code).to.equal('42804');
    }
    expect(failure(() => jsonbFromJs({ a: '\0' })).code).to.equal('22P05');
  });

  it('treats __proto__ and constructor as ordinary keys', () => {
    const text = '{"__proto__":{"x":null},"constructor":1.5}';
    const object = jsonbToJs(jsonbFromJs(JSON.parse(text)));
    expect(JSON.stringify(object)).to.equal(text);
    expect(Object.getPrototypeOf(object)).to.equal(Object.prototype);
    expect(jsonbField(parseJsonb('{}'), 'constructor')).to.equal(null);
  });
});

describe('deep JSON', () => {
  const nested = (depth) => '[{"a":'.repeat(depth / 2) + '1' + '}]'.repeat(depth / 2);
  const walks = {
    formatJsonb,
    jsonbToJs,
    jsonbKey: runtime.jsonbKey,
    compareJsonb: runtime.compareJsonb,
    jsonbContains: runtime.jsonbContains,
    stripJsonbNulls: (value) => runtime.stripJsonbNulls(value, true),
  };

  it('is refused on input beyond 1,500 levels', () => {
    const cycle = {};
    cycle.self = cycle;
    expect(failure(() => parseJson(nested(1502))).code).to.equal('54001');
    expect(failure(() => parseJsonb(nested(1e5))).code).to.equal('54001');
    expect(failure(() => parseJsonb('['.repeat(1e5))).code).to.equal('22P02');
    expect(failure(() => jsonbFromJs(cycle)).code).to.equal('54001');
  });

  for (const [name, walk] of Object.entries(walks)) {
    it(`fits the stack in ${name} up to the limit, and is refused beyond it`, () => {
      const [left, right] = [parseJsonb(nested(1500)), parseJsonb(nested(1500))];
      expect(() => walk(left, right)).not.to.throw();
      expect(failure(() => walk([left], [right])).code).to.equal('54001');
    });
  }
});

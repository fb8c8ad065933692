// claims.spec.js checks that no entry claims too much. This checks that common calls claim enough to be moved.
import { expect } from 'chai';
import { evaluateCode } from '../../dist/compiler/builtins/evaluate.js';
import { builtins } from '../../dist/compiler/builtins/index.js';
import { callsOf } from './samples.js';
import { siteOf } from './sites.js';

const _ = undefined;

/** `texts` has the text of each argument that is a constant. */
function neverFails(signature, texts) {
  const entry = builtins.find(({ name, args }) => `${name}(${args.map((type) => type.catalogName)})` === signature);
  const [call] = callsOf(entry);
  const constants = call.args.map(({ code }, i) => texts[i] && evaluateCode(code.parse)(texts[i]));
  return entry.neverFails(siteOf(call, constants));
}

describe('a call that can fail only for some constants', () => {
  for (const [signature, safe, unsafe] of [
    ['~~*(text,text)', [_, '%a_'], [_, 'a\\']],
    ['~(text,text)', [_, '(a+)\\1'], [_, '(']],
    ['~(text,text)', [_, 'a{255}'], [_, '((a{255}){255}){255}\\1']],
    ['regexp_match(text,text,text)', [_, '(a|ab)', 'i'], [_, '(a|ab)', 'g']],
    ['regexp_replace(text,text,text,text)', [_, '\\s+', _, 'g'], [_, '\\s+', _, _]],
    ['regexp_count(text,text,int4)', [_, 'a', '1'], [_, 'a', '0']],
    ['split_part(text,text,int4)', [_, _, '-1'], [_, _, '0']],
    ['lpad(text,int4)', [_, '8'], [_, _]],
    ['format(text,any)', ['%s %L'], ['%s %s %s']],
    ['extract(text,date)', ['year'], ['hour']],
    ['date_part(text,timestamptz)', ['dow'], ['fortnight']],
    ['date_trunc(text,timestamp)', ['day'], ['month']],
    ['/(int4,int4)', [_, '2'], [_, '-1']],
    ['/(numeric,numeric)', [_, '100'], [_, '0.5']],
    ['*(numeric,numeric)', ['0.2', _], ['2', _]],
    ['+(float8,float8)', [_, '1'], [_, '1e308']],
    ['jsonb_build_object(any)', ['1', _], [_, '1']],
  ]) {
    it(`is safe as ${signature} of ${safe}, but not of ${unsafe}`, () => {
      expect([neverFails(signature, safe), neverFails(signature, unsafe)]).to.deep.equal([true, false]);
    });
  }
});

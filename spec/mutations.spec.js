// Damages the statements of spec/answers. Whatever comes of it must be a result or a SqlError.
// MUTATIONS and SEED make a longer or another run.
import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { Database, SqlError } from 'setof';
import { readAnswerFile } from './support/answer-files.js';

const folder = new URL('answers/', import.meta.url);
const cases = readdirSync(folder).flatMap((file) => readAnswerFile(readFileSync(new URL(file, folder), 'utf8')));

let state = Number(process.env.SEED ?? 1);
const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
const pick = (items) => items[below(items.length)];

const ODD_TOKENS = [
  'NULL',
  '0',
  '-1',
  '*',
  "''",
  '$1',
  'DEFAULT',
  'true',
  '1.5',
  'ROW()',
  'ARRAY[1]',
  "'{}'",
  '(SELECT 1)',
  'count(*)',
  'generate_series(1, 2)',
];
const tokensOf = (sql) => sql.match(/\w+|\s+|::|./gsu);

function mutated(sql, neighbours) {
  const tokens = tokensOf(sql);
  const places = tokens.flatMap((token, i) => (token.trim() ? [i] : []));
  const words = places.filter((i) => /^\w/.test(tokens[i]));
  const kind = below(6);
  if (kind === 0) tokens[pick(places)] = '';
  else if (kind === 1) tokens[pick(places)] = pick(tokensOf(pick(neighbours).sql));
  else if (kind === 2) tokens[pick(words)] = tokens[pick(words)];
  else {
    const values = words.filter((i) => !/^[A-Z]+$/.test(tokens[i]));
    tokens[pick(values.length > 0 ? values : words)] = pick(ODD_TOKENS);
  }
  return tokens.join('');
}

describe('damaged SQL', () => {
  it('gives a result or a SqlError', function () {
    const wanted = Number(process.env.MUTATIONS ?? 1500);
    this.timeout(60_000 + wanted * 100);
    const crashes = [];
    for (let tried = 0; tried < wanted;) {
      const { statements } = pick(cases);
      const db = new Database({ timeoutMs: 200 });
      for (const { sql } of statements) {
        const variants = sql.length < 2000 ? [mutated(sql, statements), mutated(sql, statements)] : [];
        for (const text of /^(SELECT|WITH)/.test(sql) ? variants : [...variants, sql]) {
          tried++;
          try {
            db.exec(text);
          } catch (error) {
            if (!(error instanceof SqlError)) crashes.push(`${text}\n${error.stack.split('\n', 3).join('\n')}`);
          }
        }
      }
    }
    expect(crashes.length, crashes.join('\n\n')).to.equal(0);
  });
});

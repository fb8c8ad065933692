import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { Database, SqlError } from '../dist/compiler/index.js';
import { planChecker } from '../dist/compiler/optimize/check.js';
import { RULE_NAMES } from '../dist/compiler/optimize/index.js';
import { describeOutcome, readAnswerFile } from './support/answer-files.js';

const folder = new URL('answers/', import.meta.url);

function checkCase(statements, disabledRules) {
  let notices;
  const db = new Database({
    disabledRules,
    strict: true,
    observer: planChecker,
    fewestRowsStudied: 1,
    onNotice: ({ message }) => notices.push(message),
  });
  const outcomeOf = (sql) => {
    notices = [];
    try {
      return { ...db.query(sql, [], { rowMode: 'text' }), notices };
    } catch (error) {
      if (!(error instanceof SqlError)) throw error;
      return { error: error.code };
    }
  };
  for (const { sql, answer } of statements) expect(describeOutcome(sql, outcomeOf(sql)), sql).to.deep.equal(answer);
}

for (const file of readdirSync(folder)) {
  describe(`answers/${file}`, () => {
    for (const { name, statements } of readAnswerFile(readFileSync(new URL(file, folder), 'utf8'))) {
      if (statements.length === 0) continue;
      it(name, () => checkCase(statements, []));
      // A case that only a rewrite can finish, or that pins which rows an error spares, says so in its name.
      if (!name.endsWith('(optimised)')) it(`${name}, with every rule off`, () => checkCase(statements, RULE_NAMES));
    }
  });
}

// A story is a schema, and then writes and queries by turns. Each engine lives through it, and all must agree.
import { Database } from '../../../dist/compiler/index.js';
import { planChecker } from '../../../dist/compiler/optimize/check.js';
import { RULE_NAMES } from '../../../dist/compiler/optimize/index.js';
import { Random } from '../random.js';
import { randomSchema } from './schema.js';
import { firstRows, nextStatements } from './statements.js';

export const STEPS_PER_STORY = 60;

function setof(name, schema, options) {
  const db = new Database({ strict: true, observer: planChecker, ...options });
  db.exec(schema);
  return { name, run: (text) => db.query(text, [], { rowMode: 'text' }).rows };
}

/** Values are compared as printed, so a numeric's scale counts. Of two broken constraints, either may be reported. */
async function outcomeOf({ run }, text) {
  try {
    return (await run(text)).map((row) => JSON.stringify(row)).sort();
  } catch (error) {
    return [`error ${error.code?.replace(/^23.../, 'of a constraint') ?? error.stack}`];
  }
}

/** Yields verdicts as `runSeed` does. It ends at the first failure, after which the engines' tables may differ. */
export async function* runStory(seed, { postgres } = {}) {
  const random = new Random(seed);
  const schema = randomSchema(random);
  const [reference, ...subjects] = [
    postgres
      ? { name: 'PostgreSQL', run: await postgres.begin(schema) }
      : setof('setof with every rule off', schema, { disabledRules: RULE_NAMES }),
    setof('setof', schema, {}),
    setof('setof, studying every table', schema, { fewestRowsStudied: 1 }),
  ];
  const statements = [
    ...firstRows(random),
    ...random.several(STEPS_PER_STORY, STEPS_PER_STORY, () => nextStatements(random)).flat(),
  ];
  const writes = [];
  for (const text of statements) {
    const expected = await outcomeOf(reference, text);
    // Without the rules a cast may run ahead of its guard.
    if (!postgres && expected[0] === 'error 22P02') continue;
    for (const subject of subjects) {
      const found = await outcomeOf(subject, text);
      if (String(found) === String(expected)) continue;
      const only = (lines, others) =>
        `${lines.length} lines, ${lines.filter((line) => !others.includes(line)).slice(0, 5)}`;
      const difference = `-- ${reference.name}: ${only(expected, found)}\n-- ${subject.name}: ${only(found, expected)}`;
      yield { text, failure: `${schema}\n${[...writes, text].join(';\n')};\n${difference}` };
      return;
    }
    if (!/^(SELECT|WITH)/.test(text)) writes.push(text);
    yield { text, agreed: true, hasRows: expected.length > 0 && !expected[0].startsWith('error') };
  }
}

import { againstPostgres, OWN_CHECKS } from './checks.js';
import { randomTables, scriptOf } from './data.js';
import { IDIOMS } from './idioms.js';
import { neighbourJoin } from './neighbours.js';
import { difference, outcomeOf } from './outcomes.js';
import { query } from './queries.js';
import { Random } from './random.js';
import { Scope } from './scope.js';
import { shrink } from './shrink.js';

export const QUERIES_PER_SEED = 50;
/** Most queries are short: they compile faster, and more of them keep some rows. */
const LENGTHS = [300, 400, 400, 500, 500, 700, 900, 1800];
/** How many of the queries that PostgreSQL has judged get another check. */
const OWN_SHARE = 0.25;
const OUT_OF_TIME = '57014';

/** `{ agreed }`, `{ refused }` with a SQLSTATE where there is no answer to compare with, or `{ problem }`. */
async function judge({ reference, subject }, tables, text) {
  const expected = await outcomeOf(() => reference(tables, text));
  if (expected.error === 'crash') return { problem: `-- ${expected.message}`, kind: 'crash' };
  if (expected.error) return { refused: expected.error };
  const found = await outcomeOf(() => subject(tables, text));
  if (found.error === OUT_OF_TIME) return { refused: `${OUT_OF_TIME} in setof` };
  const problem = difference(text, expected, found);
  return problem ? { problem, kind: found.error } : { agreed: true, hasRows: expected.rows.length > 0 };
}

async function report(check, tables, fragment, { kind }) {
  const small = await shrink(tables, fragment, async (...attempt) => {
    const verdict = await judge(check, ...attempt);
    return verdict.problem !== undefined && verdict.kind === kind;
  });
  const { problem } = await judge(check, small, String(fragment));
  return `-- differs with ${check.name}\n${scriptOf(small).slice(0, 5000)}${fragment};\n${problem}`;
}

function randomQuery(random, tables) {
  const idiom = random.chance(0.55) ? random.pick(IDIOMS) : undefined;
  const longest = random.pick(LENGTHS) + (idiom === neighbourJoin ? 400 : 0);
  for (;;) {
    const { sql } = query(new Scope(random, tables).with({ depth: random.pick([1, 1, 2]), idiom }), undefined, true);
    if (String(sql).length <= longest) return sql;
  }
}

/**
 * Yields a verdict on each of a seed's queries; a `failure` is a small script that shows it.
 * A query goes to `postgres` if that is given, and perhaps through one other check; with `thorough`, through all.
 */
export async function* runSeed(seed, { postgres, thorough = false } = {}) {
  const random = new Random(seed);
  const tables = randomTables(random);
  const fragments = Array.from({ length: QUERIES_PER_SEED }, () => randomQuery(random, tables));

  async function verdictOn(fragment) {
    const text = String(fragment);
    const run = async (check) => {
      const verdict = await judge(check, tables, text);
      return verdict.problem ? { failure: await report(check, tables, fragment, verdict) } : verdict;
    };
    let verdict = postgres && (await run(againstPostgres(postgres)));
    if (verdict && !(verdict.agreed && (thorough || random.chance(OWN_SHARE)))) return verdict;
    const checks = await outcomeOf(() =>
      thorough
        ? OWN_CHECKS.flatMap((group) => group(tables, text))
        : random.sample(random.pick(OWN_CHECKS)(tables, text), 1),
    );
    if (checks.error)
      return checks.error === 'crash' ? { failure: `${text};\n${checks.message}` } : { refused: checks.error };
    for (const check of checks) {
      const own = await run(check);
      if (own.failure) return own;
      verdict ??= own;
    }
    return verdict ?? { refused: 'no rule fired' };
  }

  for (const fragment of fragments) yield { text: String(fragment), ...(await verdictOn(fragment)) };
}

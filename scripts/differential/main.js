// Compares answers to generated queries. docs/testing.md describes it.
import { parseArgs } from 'node:util';
import { openPostgres } from './postgres.js';
import { runSeed } from './run.js';
import { runStory } from './stories/run.js';

const { values: options } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    queries: { type: 'string', default: '1000' },
    failures: { type: 'string', default: '1' },
    thorough: { type: 'boolean' },
    stories: { type: 'boolean' },
    offline: { type: 'boolean' },
    verbose: { type: 'boolean' },
  },
});

const postgres = options.offline ? undefined : await openPostgres();
const run = options.stories ? runStory : runSeed;
const tally = { agreed: 0, withRows: 0, failed: 0, inARow: 0, refused: {} };
let seed = Number(options.seed);
let interrupted = false;
process.once('SIGINT', () => (interrupted = true));

try {
  for (; tally.agreed < Number(options.queries) && tally.failed < Number(options.failures) && !interrupted; seed++) {
    for await (const { text, failure, refused, hasRows } of run(seed, { postgres, thorough: options.thorough })) {
      if (failure) {
        console.log(`\n-- seed ${seed}\n${failure}`);
        tally.failed++;
        tally.inARow = 0;
      } else if (refused) {
        if (options.verbose) console.log(`-- seed ${seed}: ${refused}\n${text};`);
        tally.refused[refused] = (tally.refused[refused] ?? 0) + 1;
      } else {
        tally.agreed++;
        tally.inARow++;
        if (hasRows) tally.withRows++;
      }
    }
  }
} finally {
  await postgres?.close();
}

console.log(
  `seeds ${options.seed} to ${seed - 1}: ${tally.agreed} agreed (${tally.withRows} with rows), ${tally.failed} failed`,
);
console.log(`the last ${tally.inARow} agreed in a row; left without an answer: ${JSON.stringify(tally.refused)}`);
process.exitCode = tally.failed > 0 ? 1 : 0;

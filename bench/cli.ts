// `npm run bench`.
import { mkdirSync, writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { dirname } from 'node:path';
import { measureCosts } from './costs/index.js';
import { type Options, readOptions, USAGE, UsageError } from './options.js';
import { chart } from './report/chart.js';
import { publish, SECTIONS } from './report/publish.js';
import { engineNamed, type Results } from './results.js';
import { timeRewrites } from './rewrites.js';
import { inRounds } from './rounds.js';
import { Comparison, Disagreement } from './run-engine.js';
import { select } from './selection.js';

function describeMachine(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${cpus()[0].model.trim()}, ${cpus().length} cores, ${memory}, ${process.platform}, Node ${process.versions.node}`;
}

async function measure(options: Options, args: string[]): Promise<Results> {
  const { limits, scale, disable, rounds } = options;
  const selection = select(options);
  const results: Results = {
    args,
    machine: describeMachine(),
    scale: selection.dataset.scale,
    workloads: selection.workloads.map(({ name }) => name),
    groups: selection.groups,
    engines: [],
  };
  const comparison = new Comparison(limits);
  const runs = options.engines.map(
    (engine) => () => comparison.run(engine, selection, engine === 'setof' ? disable : []),
  );
  if (options.growth) runs.push(() => new Comparison(limits).run('setof', select(options, scale / 10), disable));
  results.engines = await inRounds(rounds, runs);
  if (options.growth) results.tenth = results.engines.pop();
  if (options.rewrites && engineNamed(results, 'setof')) results.rewrites = await timeRewrites(options, comparison);
  if (options.costs) results.costs = await measureCosts(scale, limits, rounds);
  return results;
}

function save(path: string | undefined, text: string | undefined): void {
  if (path === undefined || text === undefined) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

async function main(args: string[]): Promise<void> {
  const options = readOptions(args);
  if (options.help) return console.log(USAGE);
  if (options.publish) return publish();

  const results = await measure(options, args);
  for (const table of Object.values(SECTIONS).flatMap((section) => section(results))) console.log(`\n${table}`);
  save(options.json, `${JSON.stringify(results, null, 2)}\n`);
  save(options.svg, chart(results));
  // A peer may be missing, but without setof there was nothing to compare.
  if (results.engines.some(({ engine, skipped }) => engine === 'setof' && skipped)) process.exitCode = 1;
}

// npm runs a script in the package's folder, but paths are meant from where the user stands.
process.chdir(process.env.INIT_CWD ?? '.');
try {
  await main(process.argv.slice(2));
} catch (error) {
  const isUsage =
    error instanceof UsageError || /^(ERR_PARSE_ARGS|ENOENT|EISDIR)/.test((error as { code?: string }).code ?? '');
  if (!isUsage && !(error instanceof Disagreement)) throw error;
  console.error(`bench: ${(error as Error).message}`);
  process.exitCode = isUsage ? 2 : 1;
}

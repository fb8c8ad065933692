// `npm run bench`.
import { writeFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { readOptions, USAGE, UsageError } from './options.js';
import { engineTables } from './report/engines.js';
import type { Results } from './results.js';
import { Comparison, Disagreement } from './run-engine.js';
import { select } from './selection.js';

function describeMachine(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  return `${cpus()[0].model.trim()}, ${cpus().length} cores, ${memory}, ${process.platform}, Node ${process.versions.node}`;
}

async function main(args: string[]): Promise<void> {
  const options = readOptions(args);
  if (options.help) return console.log(USAGE);

  const { workloads, dataset, groups } = select(options);
  const results: Results = {
    args,
    machine: describeMachine(),
    scale: dataset.scale,
    workloads: workloads.map(({ name }) => name),
    groups,
    engines: [],
  };
  const comparison = new Comparison(dataset, options.limits);
  for (const engine of options.engines)
    results.engines.push(await comparison.run(engine, workloads, engine === 'setof' ? options.disable : []));

  console.log(`\n${engineTables(results).join('\n\n')}`);
  if (options.json) writeFileSync(options.json, `${JSON.stringify(results, null, 2)}\n`);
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

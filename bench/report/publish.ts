// Rewrites the figures in the docs from bench/results. A block names its section and the runs that it comes from:
//   <!-- figures: targets from engines costs -->  …  <!-- end -->
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { benchPath } from '../paths.js';
import type { Results } from '../results.js';
import { chart } from './chart.js';
import { engineTables, headlineTables } from './engines.js';
import { costTables, growthTables, rewriteTables } from './setof.js';
import { targetTables } from './targets.js';

export const SECTIONS: Record<string, (...runs: Results[]) => string[]> = {
  engines: engineTables,
  rewrites: rewriteTables,
  growth: growthTables,
  costs: costTables,
  targets: targetTables,
};

const BLOCKS: typeof SECTIONS = { ...SECTIONS, headline: headlineTables };
const PAGES = ['docs/performance.md', 'README.md'];
const BLOCK = /(<!-- figures: (\w+) from ([\w ]+) -->)[^]*?(<!-- end -->)/g;

function readRun(name: string): Results[] {
  const path = benchPath(`results/${name}.json`);
  return existsSync(path) ? [JSON.parse(readFileSync(path, 'utf8'))] : [];
}

function provenance(runs: Results[]): string {
  const commands = runs.map(({ args }) => `\`npm run bench -- ${args.join(' ')}\``);
  return `From ${commands.join(' and ')}, on ${[...new Set(runs.map(({ machine }) => machine))].join(' and ')}.`;
}

function block(section: string, runs: Results[]): string {
  const tables = runs.length > 0 ? BLOCKS[section](...runs) : [];
  return tables.length > 0 ? [...tables, provenance(runs)].join('\n\n') : 'Not measured.';
}

export function publish(): void {
  for (const page of PAGES) {
    const path = benchPath(`../${page}`);
    if (!existsSync(path)) continue;
    const text = readFileSync(path, 'utf8').replace(
      BLOCK,
      (_, start: string, section: string, names: string, end: string) =>
        `${start}\n\n${block(section, names.split(' ').flatMap(readRun))}\n\n${end}`,
    );
    writeFileSync(path, text);
  }
  const [svg] = readRun('engines').map(chart);
  if (svg) writeFileSync(benchPath('../docs/performance.svg'), svg);
}

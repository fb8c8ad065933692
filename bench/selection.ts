// What the command line asks to be timed.
import { type Options, UsageError } from './options.js';
import type { Group } from './results.js';
import {
  builtInDataset,
  builtInWorkloads,
  type Job,
  LONE_SUITES,
  loneSuite,
  tpcSuite,
  userDataset,
  userWorkloads,
  type Workload,
} from './workloads.js';

export interface Selection extends Job {
  groups: Group[];
}

/** A group keeps all its members even if few were chosen, so that a mean says how many it covers. */
function groupsOf(all: Workload[], chosen: Workload[]): Group[] {
  const groups = [...new Set(all.map(({ suite }) => suite))].map((suite) => ({
    name: suite,
    workloads: all.filter((workload) => workload.suite === suite).map(({ name }) => name),
  }));
  return groups.filter(({ workloads }) => chosen.some(({ name }) => workloads.includes(name)));
}

function withOwnTables({ sql, load, tpc, selection, ...options }: Options): Job | undefined {
  if (sql !== undefined) return { workloads: userWorkloads(sql, options['duckdb-sql']), dataset: userDataset(load) };
  if (tpc !== undefined) return tpcSuite(tpc);
  const isNamed = ({ name, suite }: Workload): boolean => selection.includes(name) || selection.includes(suite);
  return LONE_SUITES.map(loneSuite).find(({ workloads }) => workloads.some(isNamed));
}

export function select(options: Options, scale: number = options.scale): Selection {
  const { selection } = options;
  const own = withOwnTables(options);
  const all = own?.workloads ?? builtInWorkloads(scale);
  const stray = selection.find((word) => !all.some(({ name, suite }) => word === name || word === suite));
  if (stray !== undefined)
    throw new UsageError(
      `there is no workload "${stray}"; the workloads are ${all.map(({ name }) => name).join(', ')}`,
    );

  const workloads = all.filter(
    ({ name, suite }) => selection.length === 0 || selection.includes(name) || selection.includes(suite),
  );
  return {
    workloads,
    dataset: own?.dataset ?? builtInDataset(workloads, scale),
    groups: groupsOf(all, workloads),
  };
}

/** Some of a job's workloads, without the built-in tables that only the others read. */
export function narrowed({ dataset }: Job, workloads: Workload[]): Job {
  return { workloads, dataset: dataset.scale === undefined ? dataset : builtInDataset(workloads, dataset.scale) };
}

// What the command line asks to be timed.
import { type Options, UsageError } from './options.js';
import type { Group } from './results.js';
import { builtInDataset, builtInWorkloads, type Job, userDataset, userWorkloads, type Workload } from './workloads.js';

export interface Selection extends Job {
  groups: Group[];
}

/** The first workloads of srf.sql are about the loop alone: no text, JSON or user's function. */
const LOOP_WORKLOADS = 9;

/** A group keeps all its members even if few were chosen, so that a mean says how many it covers. */
function groupsOf(all: Workload[], chosen: Workload[], isBuiltIn: boolean): Group[] {
  const groups = [...new Set(all.map(({ suite }) => suite))].map((suite) => ({
    name: suite,
    workloads: all.filter((workload) => workload.suite === suite).map(({ name }) => name),
  }));
  if (isBuiltIn) groups.unshift({ name: 'srf, first nine', workloads: groups[0].workloads.slice(0, LOOP_WORKLOADS) });
  return groups.filter(({ workloads }) => chosen.some(({ name }) => workloads.includes(name)));
}

export function select(options: Options, scale: number = options.scale): Selection {
  const { sql, selection } = options;
  const all = sql === undefined ? builtInWorkloads(scale) : userWorkloads(sql, options['duckdb-sql']);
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
    dataset: sql === undefined ? builtInDataset(workloads, scale) : userDataset(options.load),
    groups: groupsOf(all, workloads, sql === undefined),
  };
}

/** Some of a job's workloads, without the built-in tables that only the others read. */
export function narrowed({ dataset }: Job, workloads: Workload[]): Job {
  return { workloads, dataset: dataset.scale === undefined ? dataset : builtInDataset(workloads, dataset.scale) };
}

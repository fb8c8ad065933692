import { existsSync, readFileSync } from 'node:fs';

export interface RunLimits {
  runs: number;
  /** Fewer runs are made once they have taken this long together. */
  budgetMs: number;
}

export interface Timing {
  medianMs: number;
  /** The interquartile range, as a share of the median. */
  spread: number;
  runs: number;
}

function quantile(sorted: number[], share: number): number {
  const position = (sorted.length - 1) * share;
  const below = sorted[Math.floor(position)];
  return below + (sorted[Math.ceil(position)] - below) * (position % 1);
}

export function timingOf(samples: number[]): Timing {
  const sorted = samples.toSorted((a, b) => a - b);
  const medianMs = quantile(sorted, 0.5);
  return { medianMs, spread: (quantile(sorted, 0.75) - quantile(sorted, 0.25)) / medianMs, runs: samples.length };
}

export async function timed<T>(action: () => T | Promise<T>): Promise<[milliseconds: number, result: T]> {
  const start = performance.now();
  const result = await action();
  return [performance.now() - start, result];
}

export async function timeRuns(action: () => unknown, { runs, budgetMs }: RunLimits): Promise<Timing> {
  const samples: number[] = [];
  const deadline = performance.now() + budgetMs;
  do samples.push((await timed(action))[0]);
  while (samples.length < runs && performance.now() < deadline);
  return timingOf(samples);
}

export function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** The most resident memory that a process has had. Linux's getrusage would count the parent's at the fork too. */
export function peakMemory(pid: number = process.pid): number {
  const status = `/proc/${pid}/status`;
  const kilobytes = existsSync(status) ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))?.[1] : undefined;
  return 1024 * Number(kilobytes ?? process.resourceUsage().maxRSS);
}

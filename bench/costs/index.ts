// What setof costs apart from the loop: conversion, start-up, compiling, bytes and memory.
import { execFileSync } from 'node:child_process';
import { OBJECT_LOOPS } from '../loops/objects.js';
import { benchPath } from '../paths.js';
import { ensurePeer } from '../peers.js';
import { inRounds } from '../rounds.js';
import { Comparison, type EngineResult, exportDataset, type Limits } from '../run-engine.js';
import { type Timing, timingOf } from '../timing.js';
import { builtInDataset, builtInWorkloads } from '../workloads.js';
import type { SmallEngine } from './example.js';
import type { StreamMemory, TableMemory } from './memory.js';
import type { Latency, Probes } from './probe.js';
import { jitSize, moduleSize, pgliteSize, type Size } from './sizes.js';

export interface SmallJob extends Latency {
  startUp: Timing;
}

export interface Costs {
  module: EngineResult;
  objects: EngineResult;
  smallJob: { setof: SmallJob; pglite?: SmallJob };
  sizes: { module: Size; jit: Size; pglite?: Size };
  tables: TableMemory[];
  streams: StreamMemory[];
}

const PROBE_TIMEOUT_MS = 300_000;
const MOST_STARTS = 5;

function probe<Name extends keyof Probes>(
  { memoryMb }: Limits,
  name: Name,
  argument: Parameters<Probes[Name]>[0],
): Awaited<ReturnType<Probes[Name]>> {
  const flags = ['--expose-gc', `--max-old-space-size=${memoryMb}`];
  const command = [...flags, benchPath('dist/probe.js'), name, JSON.stringify(argument)];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8', timeout: PROBE_TIMEOUT_MS }));
}

function timeSmallJob(engine: SmallEngine, limits: Limits): SmallJob {
  console.error(`Start-up and latency of ${engine}`);
  const starts = Array.from({ length: Math.min(MOST_STARTS, limits.runs) }, () => probe(limits, 'startUp', engine));
  return { startUp: timingOf(starts), ...probe(limits, 'latency', engine) };
}

export async function measureCosts(scale: number, limits: Limits, rounds: number): Promise<Costs> {
  const all = builtInWorkloads(scale);
  const workloads = all.filter(({ name }) => name in OBJECT_LOOPS);
  const onObjects = { workloads, dataset: builtInDataset(workloads, scale) };
  await exportDataset(builtInDataset(all, scale), limits);
  const comparison = new Comparison(limits);
  const runs = ['module', 'objects'].map((engine) => () => comparison.run(engine, onObjects));
  const [module, objects] = await inRounds(rounds, runs);

  const hasPglite = ensurePeer('pglite');
  if (!hasPglite) console.error('PGlite was skipped: it could not be installed');
  const smallJob = {
    setof: timeSmallJob('setof', limits),
    pglite: hasPglite ? timeSmallJob('pglite', limits) : undefined,
  };

  console.error('Sizes and memory');
  return {
    module,
    objects,
    smallJob,
    sizes: { module: moduleSize(), jit: jitSize(), pglite: hasPglite ? pgliteSize() : undefined },
    tables: probe(limits, 'tableMemory', scale),
    streams: probe(limits, 'streamMemory', scale),
  };
}

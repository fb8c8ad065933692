// The thread that monitor.ts starts. It uses descriptors, since a worker's streams pass through the busy main thread.
import { constants, openSync, readSync, writeSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { CELL, locked, TERMINAL } from './monitor-cells.js';
import type { MonitorData } from './monitor.js';
import { STDERR } from './terminal.js';

const TICK_MS = 50;
const QUIET_MS = 1000;
const CTRL_C = 3;

const { cells, showsProgress, readsKeys } = workerData as MonitorData;
const terminal = readsKeys ? openSync(TERMINAL, constants.O_RDONLY | constants.O_NONBLOCK) : undefined;

/** The terminal may have nothing to give, or no room for more. */
function unlessBusy(transfer: () => number): number {
  try {
    return transfer();
  } catch {
    return 0;
  }
}

function readKeys(descriptor: number): void {
  const buffer = new Uint8Array(4096);
  const keys = buffer.slice(
    0,
    unlessBusy(() => readSync(descriptor, buffer)),
  );
  if (!keys.includes(CTRL_C)) return keys.length > 0 ? parentPort!.postMessage(keys) : undefined;
  // The second is for work that never looks whether it should stop.
  if (Atomics.add(cells, CELL.interrupts, 1) > 0) process.kill(process.pid, 'SIGINT');
}

function describe(milliseconds: number): string {
  if (Atomics.load(cells, CELL.interrupts) > 0) return 'stopping; Ctrl-C again ends setof';
  return `running for ${Math.floor(milliseconds / 1000)} s`;
}

function watch(run: number): void {
  const began = performance.now();
  let [uses, quietSince, shown] = [-1, began, ''];
  const draw = (): void => {
    const now = performance.now();
    if (uses !== cells[CELL.uses]) [uses, quietSince, shown] = [cells[CELL.uses], now, ''];
    const isFree = now - quietSince >= QUIET_MS && !cells[CELL.isMidLine] && cells[CELL.run] === run;
    if (!isFree || shown === describe(now - began)) return;
    shown = describe(now - began);
    cells[CELL.isDrawn] = 1;
    unlessBusy(() => writeSync(STDERR, `\r${shown}\x1b[K`));
  };
  while (Atomics.load(cells, CELL.run) === run) {
    if (terminal !== undefined) readKeys(terminal);
    if (showsProgress) locked(cells, draw);
    Atomics.wait(cells, CELL.run, run, TICK_MS);
  }
}

for (;;) {
  Atomics.wait(cells, CELL.run, 0);
  const run = Atomics.load(cells, CELL.run);
  if (run !== 0) watch(run);
}

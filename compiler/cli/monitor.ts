// A running query holds the main thread, so another thread shows how long it has run, and looks out for Ctrl-C.
import { closeSync, constants, fstatSync, openSync } from 'node:fs';
import { CELL, cells, TERMINAL } from './monitor-cells.js';
import { canShowProgress, clearProgress, STDOUT } from './terminal.js';

export interface MonitorData {
  cells: Int32Array;
  showsProgress: boolean;
  readsKeys: boolean;
}

export function isInterrupted(): boolean {
  return Atomics.load(cells, CELL.interrupts) > 0;
}

export function interrupt(): void {
  Atomics.add(cells, CELL.interrupts, 1);
}

/** Windows has no such device. */
export function canReadKeys(): boolean {
  try {
    closeSync(openSync(TERMINAL, constants.O_RDONLY));
    return true;
  } catch {
    return false;
  }
}

/** With `onKeys`, the terminal must be in raw mode. It is given what else is typed while a statement runs. */
export async function startMonitor(onKeys?: (keys: Uint8Array) => void): Promise<void> {
  if (!canShowProgress() && !onKeys) return;
  // What reads a pipe may be writing to the same terminal, as a pager does.
  const showsProgress = canShowProgress() && !fstatSync(STDOUT).isFIFO();
  const workerData: MonitorData = { cells, showsProgress, readsKeys: onKeys !== undefined };
  const { Worker } = await import('node:worker_threads');
  const worker = new Worker(new URL('monitor-thread.js', import.meta.url), { workerData });
  if (onKeys) worker.on('message', onKeys);
  worker.unref();
}

let count = 0;

export async function monitored(work: () => Promise<void>): Promise<void> {
  Atomics.store(cells, CELL.interrupts, 0);
  Atomics.store(cells, CELL.run, ++count);
  Atomics.notify(cells, CELL.run);
  try {
    await work();
  } finally {
    Atomics.store(cells, CELL.run, 0);
    clearProgress();
  }
}

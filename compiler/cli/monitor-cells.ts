// What the main thread and the monitor's share.

export const TERMINAL = '/dev/tty';

export const CELL = {
  /** The number of the work that is running, or 0. */
  run: 0,
  /** How often Ctrl-C has been pressed during it. */
  interrupts: 1,
  /** Counts the main thread's uses of the terminal. The monitor draws only after a pause in them. */
  uses: 2,
  /** Whether the last output left its line unfinished, which a progress line would wipe out. */
  isMidLine: 3,
  /** Whether a progress line is on the screen. */
  isDrawn: 4,
  lock: 5,
};

export const cells = new Int32Array(new SharedArrayBuffer(4 * Object.keys(CELL).length));

/** Keeps the other thread off the progress line. */
export function locked(shared: Int32Array, work: () => void): void {
  while (Atomics.compareExchange(shared, CELL.lock, 0, 1) !== 0) Atomics.wait(shared, CELL.lock, 1, 1);
  try {
    work();
  } finally {
    Atomics.store(shared, CELL.lock, 0);
  }
}

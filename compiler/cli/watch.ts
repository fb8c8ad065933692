import { isFolder } from './paths.js';
import { watch } from 'node:fs';
import { basename, dirname } from 'node:path';
import { fileFailure } from './report.js';

/** An editor saves in several steps. */
const SETTLING_MS = 50;

/** Calls `react` with all the paths, and then with those that change, never while an earlier call is still running. */
export function watchFiles(paths: string[], react: (changed: Set<string>) => Promise<void>): Promise<void> {
  let changed = new Set<string>();
  let timer: NodeJS.Timeout | undefined;
  let running: Promise<void>;
  const settle = (): void => {
    const settled = changed;
    changed = new Set();
    running = running.then(() => react(settled));
  };
  const notice = (path: string): void => {
    changed.add(path);
    clearTimeout(timer);
    timer = setTimeout(settle, SETTLING_MS);
  };
  // A watch on the file itself would end when an editor replaces it.
  const watchers = [];
  for (const path of paths) {
    try {
      watchers.push(
        isFolder(path)
          ? watch(path, { recursive: true }, (_, name) => /\.sql$/i.test(name ?? '.sql') && notice(path))
          : watch(dirname(path), (_, name) => (name === null || name === basename(path)) && notice(path)),
      );
    } catch (error) {
      for (const watcher of watchers) watcher.close();
      throw fileFailure('watch', path, error);
    }
  }
  running = react(new Set(paths));
  return running;
}

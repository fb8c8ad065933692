import type { Watcher } from '../catalog/journal.js';
import { currentSession } from '../../runtime/session.js';
import type { Catalog } from '../catalog/catalog.js';
import type { Settings, SettingValues } from './settings.js';

/** One change to the catalog, with all that its outcome depends on besides the changes before it. */
export interface Step<Target> {
  repeat(target: Target): void;
  settings: SettingValues;
  /** What `'now'` meant. */
  time: number;
  relationsNumbered: number;
  /** The objects that it changed, if changing objects is all that it does. */
  subjects?: Set<object>;
}

/** The definitions that made a catalog what it is. A clone goes through them again. */
export class History<Target> implements Watcher {
  readonly steps: Step<Target>[] = [];
  private current?: Step<Target>;
  /** For each object, the number of steps before the one that made it. */
  private readonly births = new WeakMap<object, number>();
  /** Spaces out the searches of `shorten`, so that they cost no more than the steps themselves. */
  private stepsUntilSearch = 0;

  constructor(
    private readonly catalog: Catalog,
    private readonly settings: Settings,
  ) {
    catalog.journal.watchers.push(this);
  }

  touched(subject: object): void {
    if (!this.births.has(subject)) this.births.set(subject, this.steps.length);
    this.current?.subjects?.add(subject);
  }

  /** Forgets the last steps if all that they changed was made by them, and has been dropped again. */
  shorten(): void {
    if (this.stepsUntilSearch > 0) return;
    const { steps, catalog } = this;
    let [first, kept, oldest] = [steps.length, steps.length, Infinity];
    while (first > 0 && steps[first - 1].subjects) {
      const entries = [...steps[--first].subjects!].flatMap((subject) => catalog.mentions.entryOf(subject) ?? []);
      if (entries.some(({ isPresent }) => isPresent)) break;
      for (const { entry } of entries) oldest = Math.min(oldest, this.births.get(entry) ?? -1);
      if (oldest >= first) kept = first;
    }
    this.stepsUntilSearch = kept - first;
    steps.length = kept;
  }

  /** For a change that has been made already. */
  add(repeat: (target: Target) => void): void {
    this.record(() => {}, repeat);
  }

  /** Does `work`, and keeps `repeat` as the way to do it again. Whatever `work` records in turn is a part of it. */
  record<T>(work: () => T, repeat: (target: Target) => void, onlyChangesObjects = false): T {
    if (this.current) return work();
    const step: Step<Target> = {
      subjects: onlyChangesObjects ? new Set() : undefined,
      repeat,
      settings: this.settings.values(),
      time: currentSession().transactionStart,
      relationsNumbered: this.catalog.relationsNumbered,
    };
    this.current = step;
    this.stepsUntilSearch--;
    try {
      const result = work();
      this.steps.push(step);
      this.catalog.journal.record(() => this.steps.pop());
      return result;
    } finally {
      this.current = undefined;
    }
  }
}

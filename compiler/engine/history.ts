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
}

/** The definitions that made a catalog what it is. A clone goes through them again. */
export class History<Target> {
  readonly steps: Step<Target>[] = [];
  private isRecording = false;

  constructor(
    private readonly catalog: Catalog,
    private readonly settings: Settings,
  ) {}

  /** For a change that has been made already. */
  add(repeat: (target: Target) => void): void {
    this.record(() => {}, repeat);
  }

  /** Does `work`, and keeps `repeat` as the way to do it again. Whatever `work` records in turn is a part of it. */
  record<T>(work: () => T, repeat: (target: Target) => void): T {
    if (this.isRecording) return work();
    const step = {
      repeat,
      settings: this.settings.values(),
      time: currentSession().transactionStart,
      relationsNumbered: this.catalog.numbered.length,
    };
    this.isRecording = true;
    try {
      const result = work();
      this.steps.push(step);
      this.catalog.journal.record(() => this.steps.pop());
      return result;
    } finally {
      this.isRecording = false;
    }
  }
}

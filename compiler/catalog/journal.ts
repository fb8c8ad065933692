export interface Watcher {
  /** Told of an object that is assigned to, or is put in a map or taken out; and again if that is undone. */
  touched(subject: object): void;
  /** Told when no change is under way. */
  rested?(): void;
}

/** What it would take to undo the changes so far, to the catalog and to rows alike. */
export class Journal {
  private readonly undos: (() => void)[] = [];

  private readonly commits: (() => void)[] = [];

  readonly watchers: Watcher[] = [];

  /** A point to roll back to. */
  get mark(): number {
    return this.undos.length;
  }

  record(undo: () => void): void {
    this.undos.push(undo);
  }

  assign<T extends object, K extends keyof T>(object: T, key: K, value: T[K]): void {
    const old = object[key];
    const write = (entry: T[K]): void => {
      object[key] = entry;
      this.touch(object);
    };
    write(value);
    this.record(() => write(old));
  }

  /** Undefined removes the entry. */
  put<K, V>(map: Map<K, V>, key: K, value: V | undefined): void {
    const write = (entry: V | undefined): void => {
      const [before, after] = [map.get(key), entry].map((held): unknown[] => [held].flat());
      if (entry === undefined) map.delete(key);
      else map.set(key, entry);
      for (const item of [...before, ...after]) if (before.includes(item) !== after.includes(item)) this.touch(item);
    };
    const old = map.get(key);
    write(value);
    this.record(() => write(old));
  }

  private touch(subject: unknown): void {
    if (typeof subject === 'object' && subject !== null) for (const watcher of this.watchers) watcher.touched(subject);
  }

  /** Runs `action` when the changes so far become permanent, unless they are undone first. */
  onCommit(action: () => void): void {
    this.commits.push(action);
    this.record(() => this.commits.pop());
  }

  rollBackTo(mark: number): void {
    while (this.undos.length > mark) this.undos.pop()!();
  }

  /** Makes everything so far permanent. */
  forget(): void {
    while (this.commits.length > 0) this.commits.pop()!();
    this.undos.length = 0;
    for (const watcher of this.watchers) watcher.rested?.();
  }
}

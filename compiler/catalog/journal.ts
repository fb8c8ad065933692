/** What it would take to undo the changes so far, to the catalog and to rows alike. */
export class Journal {
  private readonly undos: (() => void)[] = [];

  private readonly commits: (() => void)[] = [];

  /** A point to roll back to. */
  get mark(): number {
    return this.undos.length;
  }

  record(undo: () => void): void {
    this.undos.push(undo);
  }

  assign<T extends object, K extends keyof T>(object: T, key: K, value: T[K]): void {
    const old = object[key];
    object[key] = value;
    this.record(() => (object[key] = old));
  }

  /** Undefined removes the entry. */
  put<K, V>(map: Map<K, V>, key: K, value: V | undefined): void {
    const write = (entry: V | undefined): unknown => (entry === undefined ? map.delete(key) : map.set(key, entry));
    const old = map.get(key);
    write(value);
    this.record(() => write(old));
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
  }
}

/** What it would take to undo the changes so far, to the catalog and to rows alike. */
export class Journal {
  private readonly undos: (() => void)[] = [];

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

  rollBackTo(mark: number): void {
    while (this.undos.length > mark) this.undos.pop()!();
  }

  /** Makes everything so far permanent. */
  forget(): void {
    this.undos.length = 0;
  }
}

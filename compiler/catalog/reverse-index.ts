import type { Journal, Watcher } from './journal.js';

export interface Listing<Key> {
  keys: Key[];
  /** The objects within the entry. A change to one of them may change its keys. */
  within: object[];
}

/** Beyond this many, changed objects are read without being asked for, so that those that are gone can be freed. */
const MOST_WAITING = 2000;

/** Finds the catalog's entries by what they hold. It follows the journal, and reads again only those that changed. */
export class ReverseIndex<Key> implements Watcher {
  private readonly byKey = new Map<Key, Set<object>>();
  private readonly listed = new Map<object, Key[]>();
  private readonly entries = new WeakMap<object, object>();
  private readonly changed = new Set<object>();

  /** `read` gives undefined for anything that is not now an entry of the catalog. */
  constructor(
    journal: Journal,
    private readonly read: (entry: object) => Listing<Key> | undefined,
  ) {
    journal.watchers.push(this);
  }

  touched(subject: object): void {
    const entry = this.entries.get(subject) ?? subject;
    if ('name' in entry) this.changed.add(entry);
  }

  rested(): void {
    if (this.changed.size > MOST_WAITING) this.update();
  }

  entriesWith(key: Key): object[] {
    this.update();
    return [...(this.byKey.get(key) ?? [])];
  }

  /** The entry that an object is, or is or was within, and whether that is still in the catalog. */
  entryOf(subject: object): { entry: object; isPresent: boolean } | undefined {
    this.update();
    const entry = this.entries.get(subject);
    return entry && { entry, isPresent: this.listed.has(entry) };
  }

  private update(): void {
    const { byKey, listed, changed } = this;
    for (const entry of changed) {
      for (const key of listed.get(entry) ?? [])
        if (byKey.get(key)?.delete(entry) && byKey.get(key)!.size === 0) byKey.delete(key);
      listed.delete(entry);
      const listing = this.read(entry);
      if (!listing) continue;
      listed.set(entry, listing.keys);
      for (const key of listing.keys) byKey.set(key, (byKey.get(key) ?? new Set<object>()).add(entry));
      for (const part of [entry, ...listing.within]) this.entries.set(part, entry);
    }
    changed.clear();
  }
}

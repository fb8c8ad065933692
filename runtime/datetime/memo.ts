const CAPACITY = 1000;

/** Looks a name up, and makes its value the first time. The names may come from rows, so the cache has a limit. */
export function remember<T>(cache: Map<string, T>, name: string, make: (name: string) => T): T {
  let value = cache.get(name);
  if (value === undefined && !cache.has(name)) {
    if (cache.size === CAPACITY) cache.clear();
    value = make(name);
    cache.set(name, value);
  }
  return value as T;
}

// SQL as a tree, in which each piece knows what could stand in its place. That is all the shrinker needs.

class Fragment {
  simpler = [];

  constructor(parts) {
    this.parts = parts;
  }

  /** Each stand-in must leave the query with one right answer, if it leaves it valid. */
  or(...simpler) {
    this.simpler = simpler;
    return this;
  }

  toString() {
    return this.parts.join('');
  }
}

export function sql(strings, ...holes) {
  return new Fragment(strings.flatMap((text, i) => (i < holes.length ? [text, holes[i]] : [text])));
}

export function list(items, separator = ', ') {
  return new Fragment(items.flatMap((item, i) => (i === 0 ? [item] : [separator, item])));
}

export function optional(item) {
  return new Fragment([item]).or('');
}

/** Parents first, and a shared fragment only once. */
export function fragmentsOf(root, found = new Set()) {
  if (root instanceof Fragment && !found.has(root)) {
    found.add(root);
    for (const part of root.parts) fragmentsOf(part, found);
  }
  return found;
}

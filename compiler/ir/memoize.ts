// A compilation derives facts about hundreds of short-lived nodes. In WeakMaps they cost more to file and to collect than
// to derive, so each node carries its own, in a private field: one that copies and comparisons of the node do not see.

/** Its constructor returns the object that it is given, so a subclass adds its fields to that object. */
const Adopter = function (node: object) {
  return node;
} as unknown as new (node: object) => object;

let factCount = 0;

class Annotated extends Adopter {
  readonly #facts: unknown[] = new Array(factCount);

  static factsOf(node: object): unknown[] {
    return (#facts in node ? node : new Annotated(node)).#facts;
  }
}

const { factsOf } = Annotated;

/** Caches a function of a node. Sound because nodes never change. Each use takes a place in every node, for good. */
export function memoize<K extends object, V extends {} | null>(compute: (node: K) => V): (node: K) => V {
  const place = factCount++;
  return (node) => {
    const facts = factsOf(node);
    const known = facts[place];
    return (known === undefined ? (facts[place] = compute(node)) : known) as V;
  };
}

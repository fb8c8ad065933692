// What a DROP takes with it. The work is in step with what it reaches, whatever else the catalog holds.
import type { Catalog } from './catalog.js';
import { type Dependent, partsOfEntry } from './dependencies.js';
import * as errors from './errors.js';

/** The parts of every entry that mentions one of the objects. */
export function dependentsNear(catalog: Catalog, objects: object[]): Dependent[] {
  const entries = new Set(objects.flatMap((object) => catalog.mentions.entriesWith(object)));
  return [...entries].flatMap((entry) => partsOfEntry(catalog, entry));
}

/** The parts that have been reached so far, by the objects that they belong to or use. */
class Neighbourhood {
  readonly parts: Dependent[] = [];
  private readonly reached = new Set<object>();
  private readonly leaning = new Map<object, Dependent[]>();

  constructor(private readonly catalog: Catalog) {}

  leaningOn(object: object): Dependent[] {
    const { catalog, reached, leaning } = this;
    for (const entry of catalog.mentions.entriesWith(object).filter((found) => !reached.has(found))) {
      reached.add(entry);
      for (const part of partsOfEntry(catalog, entry)) {
        this.parts.push(part);
        for (const support of new Set([...part.owners, ...part.uses])) {
          if (!leaning.has(support)) leaning.set(support, []);
          leaning.get(support)!.push(part);
        }
      }
    }
    return leaning.get(object) ?? [];
  }
}

/** All that goes when `objects` do, those included. Without `cascade` it fails if they do not own all of it. */
export function droppedWith(catalog: Catalog, objects: object[], cascade: boolean, at?: number): Dependent[] {
  const doomed = new Set(objects);
  const labelOf = (wanted: object): string =>
    dependentsNear(catalog, [wanted]).find(({ object }) => object === wanted)!.label;
  for (const object of objects) {
    const whole = catalog.wholes.get(object);
    if (whole && !doomed.has(whole)) throw errors.partOfAnother(labelOf(object), labelOf(whole), at);
  }
  const near = new Neighbourhood(catalog);
  for (const object of doomed)
    for (const part of near.leaningOn(object)) if (cascade || part.owners.includes(object)) doomed.add(part.object);
  for (const object of doomed) {
    const labels = near.leaningOn(object).flatMap((part) => (doomed.has(part.object) ? [] : part.label));
    if (labels.length > 0) throw errors.stillInUse(labelOf(object), labels, at);
  }
  // A schema has to outlast what is removed from it.
  const isSchema = ({ object }: Dependent): number => Number('relations' in object);
  return near.parts
    .filter(({ object, whole }) => doomed.has(object) && !(whole && doomed.has(whole)))
    .sort((a, b) => isSchema(a) - isSchema(b));
}

// Chooses among the functions or operators of one name, by the rules of PostgreSQL's "Type Conversion" chapter.
import { baseOf, oid, type SqlType, unknown } from '../../types/index.js';
import { canCoerce } from './coerce.js';
import { bindPolymorphicTypes, isPolymorphic } from './polymorphism.js';

export interface Overload {
  /** The type that each argument of the call would be passed as. */
  parameters: SqlType[];
}

function accepts({ parameters }: Overload, args: SqlType[]): boolean {
  const convertible = parameters.every((type, i) => isPolymorphic(type) || canCoerce(args[i], type, 'implicit'));
  return convertible && bindPolymorphicTypes(parameters, args) !== undefined;
}

function exactOverloads<T extends Overload>(overloads: T[], args: SqlType[]): T[] {
  return overloads.filter(({ parameters }) => parameters.every((type, i) => type === args[i]));
}

/** Among the types that name an object, such as regclass, it is oid. */
function isPreferredFor(type: SqlType, arg: SqlType): boolean {
  return type === oid ? arg.category === 'other' : type.preferred === true && type.category === arg.category;
}

/** The best overloads: none if nothing fits, and several if the call is ambiguous. */
export function bestOverloads<T extends Overload>(overloads: T[], declared: SqlType[]): T[] {
  const exact = exactOverloads(overloads, declared);
  if (exact.length > 0) return exact;

  const args = declared.map(baseOf);
  let best = overloads.filter((overload) => accepts(overload, declared));
  best = withMost(best, (type, i) => args[i] !== unknown && type === args[i]);
  best = withMost(best, (type, i) => type === args[i] || isPreferredFor(type, args[i]));
  if (best.length <= 1 || !args.includes(unknown)) return best;

  best = byCategoryOfUnknowns(best, args);
  const known = new Set(args.filter((type) => type !== unknown));
  if (best.length === 1 || known.size !== 1) return best;
  const [assumed] = known;
  const fitting = best.filter((overload) =>
    accepts(
      overload,
      args.map(() => assumed),
    ),
  );
  return fitting.length === 1 ? fitting : best;
}

function withMost<T extends Overload>(overloads: T[], counts: (parameter: SqlType, position: number) => boolean): T[] {
  const scores = overloads.map(({ parameters }) => parameters.filter(counts).length);
  const most = Math.max(...scores);
  return overloads.filter((_, i) => scores[i] === most);
}

/** An untyped literal leans towards a string, and otherwise goes where all the overloads agree. */
function byCategoryOfUnknowns<T extends Overload>(overloads: T[], args: SqlType[]): T[] {
  let kept = overloads;
  for (const [position, type] of args.entries()) {
    if (type !== unknown) continue;
    const offered = overloads.map(({ parameters }) => parameters[position]);
    const categories = new Set(offered.map(({ category }) => category));
    if (categories.size > 1 && !categories.has('string')) return overloads;
    const category = categories.has('string') ? 'string' : offered[0].category;
    const needsPreferred = offered.some((candidate) => candidate.category === category && candidate.preferred);
    kept = kept.filter(
      ({ parameters }) =>
        parameters[position].category === category && (!needsPreferred || parameters[position].preferred),
    );
  }
  return kept.length > 0 ? kept : overloads;
}

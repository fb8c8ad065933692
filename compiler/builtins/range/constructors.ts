import { arrayOf, boundsCode, compareCode, type RangeFamily, text } from '../../types/index.js';
import { type Builtin, cast, NEVER_NULL, scalar, TOTAL } from '../entry.js';

/** The functions that have the names of a range type and its multirange type, and the cast between the two. */
export function rangeConstructors(family: RangeFamily): Builtin[] {
  const { range, multirange, subtype, ordered } = family;
  const make = (brackets: string) => (): string =>
    `makeRange($1, $2, ${brackets}, ${boundsCode(family, (code) => `once(${code})`)})`;
  const takesNulls = { ...NEVER_NULL, strict: false };
  return [
    scalar(range.catalogName, [subtype, subtype], range, make('"[)"'), takesNulls),
    scalar(range.catalogName, [subtype, subtype, text], range, make('$3'), takesNulls),
    scalar(multirange.catalogName, [], multirange, '[]', TOTAL),
    scalar(multirange.catalogName, [range], multirange, 'multirangeOfRange($1)', TOTAL),
    scalar(
      multirange.catalogName,
      [arrayOf(range)],
      multirange,
      () => `multirangeOfArray($1, once(${compareCode(ordered)}))`,
      { ...NEVER_NULL, variadic: true },
    ),
    cast(range, multirange, 'explicit', 'multirangeOfRange($1)', TOTAL),
  ];
}

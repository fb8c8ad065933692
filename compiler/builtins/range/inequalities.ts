// What a test of ranges implies about their ends. It holds for an empty range too, which runs from Infinity to -Infinity.
import { baseOf, type SqlType } from '../../types/index.js';
import type { CallSite, Inequality, Measure } from '../entry.js';
import { isMultirange } from './operands.js';

/** Undefined for bounds that are not numbers underneath. */
function measurerOf(subtype: SqlType): string | undefined {
  const { layout } = baseOf(subtype);
  if (layout === 'numeric') return 'once((value) => Number(formatNumeric(value)))';
  return ['int32', 'float64', 'wide'].includes(layout) ? 'Number' : undefined;
}

type Ends = Record<'lower' | 'upper', Measure>;

/** The ends of the arguments at two positions, of which the first is a range or a multirange. A value is its own ends. */
function endsOf({ args }: CallSite, first: number, second: number): Ends[] {
  const { family } = args[first - 1];
  const measurer = measurerOf(family!.subtype);
  if (!measurer) return [];
  return [first, second].map((position) => {
    const type = args[position - 1];
    const span = isMultirange(type) ? 'multirangeSpan($1)' : '$1';
    const end = (name: string): Measure => ({
      position,
      code: `measureCut(${type.family === family ? `${span}.${name}` : '{ value: $1, after: false }'}, ${measurer})`,
    });
    return { lower: end('lower'), upper: end('upper') };
  });
}

export function whereContaining(outerPosition: number, innerPosition: number): (site: CallSite) => Inequality[] {
  return (site) => {
    const [outer, inner] = endsOf(site, outerPosition, innerPosition);
    return outer
      ? [
          [outer.lower, inner.lower],
          [inner.upper, outer.upper],
        ]
      : [];
  };
}

export function whereOverlapping(site: CallSite): Inequality[] {
  const [left, right] = endsOf(site, 1, 2);
  return left
    ? [
        [left.lower, right.upper],
        [right.lower, left.upper],
      ]
    : [];
}

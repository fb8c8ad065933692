import { date, timestamp, timestamptz } from './datetime.js';
import { int4, int8 } from './integer.js';
import { numeric } from './numeric.js';
import { AS_STRING, speltCode } from './spelt.js';
import { compareCode, keyCode, type RangeFamily, type SqlType } from './type.js';

type Bounds = Pick<RangeFamily, 'subtype' | 'successor'> & Partial<Pick<RangeFamily, 'ordered'>>;

/** A range type and its multirange type. Their code is a getter, because the subtype may later be altered. */
export function rangeFamily(rangeName: string, multirangeName: string, bounds: Bounds): RangeFamily {
  const { subtype, ordered = subtype } = bounds;
  const common = (name: string): Omit<SqlType, 'code'> => ({
    name,
    catalogName: name,
    category: 'range',
    layout: 'object',
    sessionDependent: subtype.sessionDependent,
    fixedText: subtype.fixedText,
    typescript: AS_STRING,
  });
  const range: SqlType = {
    ...common(rangeName),
    get code() {
      return speltCode('a range', {
        parse: `rangeParser(${subtype.code.parse}, ${boundsCode(family)})`,
        format: `rangeFormatter(${subtype.code.format})`,
        compare: `rangeComparer(${compareCode(ordered)})`,
        key: `rangeKeyer(${keyCode(subtype)})`,
      });
    },
  };
  const multirange: SqlType = {
    ...common(multirangeName),
    get code() {
      const { parse, format, key } = range.code;
      return speltCode('a multirange', {
        parse: `multirangeParser(${parse}, ${compareCode(ordered)})`,
        format: `multirangeFormatter(${format})`,
        compare: `multirangeComparer(${compareCode(ordered)})`,
        key: `multirangeKeyer(${key})`,
      });
    },
  };
  const family = { ...bounds, ordered, range, multirange };
  range.family = multirange.family = family;
  return family;
}

/** The last arguments of the runtime's functions that make a range. `wrap` is applied to each. */
export function boundsCode({ ordered, successor }: RangeFamily, wrap = (code: string): string => code): string {
  return [compareCode(ordered), ...(successor ? [successor] : [])].map(wrap).join(', ');
}

function builtIn(prefix: string, subtype: SqlType, successor?: string): RangeFamily {
  return rangeFamily(`${prefix}range`, `${prefix}multirange`, { subtype, successor });
}

export const rangeFamilies: RangeFamily[] = [
  builtIn('int4', int4, '((value) => checkInt4(value + 1))'),
  builtIn('int8', int8, '((value) => addInt8(value, 1))'),
  builtIn('num', numeric),
  builtIn('date', date, '((day) => (Number.isFinite(day) ? addDays(day, 1) : undefined))'),
  builtIn('ts', timestamp),
  builtIn('tstz', timestamptz),
];

export const rangeTypes: SqlType[] = rangeFamilies.flatMap(({ range, multirange }) => [range, multirange]);

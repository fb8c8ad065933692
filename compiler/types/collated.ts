// Twins of the string types that order as an ICU collation does.
import { arrayOf } from './array.js';
import { baseOf, type Field, type SqlType } from './type.js';

const ROOT = ['unicode', 'und-x-icu'];

/** The locale of an ICU collation. */
export function localeOf(name: string): string | undefined {
  if (ROOT.includes(name)) return 'en';
  if (name === 'en-US-u-va-posix-x-icu') return 'en-US-u-va-posix';
  const locale = /^([a-z]{2,3}(?:-[A-Z][a-z]{3})?(?:-[A-Z]{2}|-\d{3})?)-x-icu$/.exec(name)?.[1];
  return locale && Intl.NumberFormat.supportedLocalesOf(locale).length > 0 ? locale : undefined;
}

const twins = new Map<string, SqlType>();

export function orderedType(declared: SqlType, locale: string): SqlType {
  const type = baseOf(declared);
  if (type.element) return arrayOf(orderedType(type.element, locale));
  const key = `${type.name} ${locale}`;
  if (!twins.has(key)) {
    const comparer = `localeComparer(${JSON.stringify(locale)})`;
    const { key: keyOf } = type.code;
    const compare = keyOf === 'identity' ? comparer : `comparingBy(${keyOf}, ${comparer})`;
    twins.set(key, { ...type, code: { ...type.code, compare } });
  }
  return twins.get(key)!;
}

/** The type by which a field is ordered. */
export function orderedTypeOf({ type, collation = type.collation }: Field): SqlType {
  const locale = collation && localeOf(collation);
  return locale ? orderedType(type, locale) : type;
}

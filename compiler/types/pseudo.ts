import type { SqlType } from './type.js';

function pseudoType(name: string, catalogName = name): SqlType {
  return {
    name,
    catalogName,
    category: 'pseudo',
    layout: 'object',
    code: { parse: 'identity', format: 'String', fromJs: 'identity', toJs: 'identity' },
    typescript: { input: 'unknown', output: 'unknown' },
  };
}

/** A quoted literal, NULL or parameter that its context has not given a type yet. */
export const unknown: SqlType = { ...pseudoType('unknown'), category: 'unknown', layout: 'text' };

/** Its one value is the empty string. */
export const voidType = pseudoType('void');

/** The result of a function that only triggers call. */
export const triggerType = pseudoType('trigger');

/** In a signature, any composite value. */
export const record = pseudoType('record');

/** In a signature, anything at all, with no tie to the other arguments. */
export const any = pseudoType('"any"', 'any');

export const anyelement = pseudoType('anyelement');
export const anyarray = pseudoType('anyarray');
export const anynonarray = pseudoType('anynonarray');
export const anyenum = pseudoType('anyenum');
export const anycompatible = pseudoType('anycompatible');
export const anycompatiblearray = pseudoType('anycompatiblearray');
export const anycompatiblenonarray = pseudoType('anycompatiblenonarray');
export const anyrange = pseudoType('anyrange');
export const anymultirange = pseudoType('anymultirange');
export const anycompatiblerange = pseudoType('anycompatiblerange');
export const anycompatiblemultirange = pseudoType('anycompatiblemultirange');

export const polymorphicTypes: SqlType[] = [
  anyelement,
  anyarray,
  anynonarray,
  anyenum,
  anycompatible,
  anycompatiblearray,
  anycompatiblenonarray,
  anyrange,
  anymultirange,
  anycompatiblerange,
  anycompatiblemultirange,
];

export const pseudoTypes: SqlType[] = [unknown, voidType, triggerType, record, any, ...polymorphicTypes];

/** No stored value can have such a type. */
export function isPseudoType({ category }: SqlType): boolean {
  return category === 'pseudo' || category === 'unknown';
}

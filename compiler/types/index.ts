import { binaryTypes } from './binary.js';
import { bit, varbit } from './bits.js';
import { bool } from './boolean.js';
import { datetimeTypes } from './datetime.js';
import { floatTypes } from './float.js';
import { integerTypes } from './integer.js';
import { jsonTypes } from './json.js';
import { cidr, inet, macaddr } from './network.js';
import { numericTypes } from './numeric.js';
import { oid, regclass, regnamespace, regproc, regprocedure, regtype } from './system.js';
import { textTypes } from './text.js';
import type { SqlType } from './type.js';

export * from './array.js';
export * from './binary.js';
export * from './bits.js';
export * from './boolean.js';
export * from './carried.js';
export * from './composite.js';
export * from './data-type.js';
export * from './datetime.js';
export * from './enum.js';
export * from './float.js';
export * from './integer.js';
export * from './json.js';
export * from './network.js';
export * from './numeric.js';
export * from './opaque.js';
export * from './pseudo.js';
export * from './range.js';
export * from './spelt.js';
export * from './system.js';
export * from './text.js';
export * from './type.js';

export const scalarTypes: SqlType[] = [
  bool,
  ...integerTypes,
  ...floatTypes,
  ...numericTypes,
  ...textTypes,
  ...binaryTypes,
  ...datetimeTypes,
  ...jsonTypes,
  bit,
  varbit,
  inet,
  cidr,
  macaddr,
  oid,
  regclass,
  regnamespace,
  regproc,
  regprocedure,
  regtype,
];

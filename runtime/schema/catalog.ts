import { notSupported } from '../errors.js';
import { currentSession } from '../session.js';
import type { Wide } from '../values.js';

/** What a running statement may ask of its database. A relation is known by its number, which is a regclass value. */
export interface SessionCatalog {
  relationNumber(name: string): number;
  findRelationNumber(name: string): number | null;
  relationName(relation: number): string;
  typeName(name: string): string;
  findTypeName(name: string): string | null;
  functionName(name: string, withTypes: boolean): string;
  describeFunction(name: string, part: 'arguments' | 'identity_arguments' | 'result'): string;
  schemaName(name: string): string;
  /** Between an oid and a value of a type such as regtype, which is held as a name. */
  oidOfName(type: string, name: string): number;
  nameOfOid(type: string, oid: number): string;
  schemaNames(withImplicit: boolean): string[];
  ownedSequenceName(table: string, column: string): string | null;
  nextValue(sequence: number): Wide;
  currentValue(sequence: number): Wide;
  setValue(sequence: number, value: Wide, used: boolean): Wide;
  lastValue(): Wide;
  sequenceState(sequence: number): { value: Wide; used: boolean };
}

export function sessionCatalog(): SessionCatalog {
  const { catalog } = currentSession();
  if (!catalog) throw notSupported('sequences and catalog look-ups in a compiled module');
  return catalog;
}

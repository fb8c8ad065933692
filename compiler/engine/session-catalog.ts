import { SqlError } from '../../runtime/errors.js';
import type { SessionCatalog } from '../../runtime/schema/catalog.js';
import { lowerAscii } from '../../runtime/text/collation.js';
import type { Wide } from '../../runtime/values.js';
import { undefinedTable } from '../bind/errors.js';
import { requireRelation } from '../bind/queries/from.js';
import { functionNamed, printArguments, printFunctionName, printResult } from '../bind/routines/describe.js';
import { resolveTypeName } from '../bind/typing/type-name.js';
import type { Catalog } from '../catalog/catalog.js';
import { wrongKindOfRelation } from '../catalog/errors.js';
import { advance } from '../catalog/sequence.js';
import type { TableDefinition } from '../catalog/table.js';
import { parseTypeName, quoteIdentifier } from '../syntax/index.js';
import * as errors from './definitions/errors.js';
import { sequencesOwnedBy } from './definitions/sequences.js';
import { INFORMATION_SCHEMA } from '../catalog/postgres.js';
import { nameOfOid, otherRelationName } from './system/names.js';
import { schemaOid } from './system/objects.js';
import { requireColumn } from './definitions/tables.js';

const NAME_PART = /\s*(?:"((?:[^"]|"")+)"|([^\s".]+))\s*(?:\.(?=.)|$)/gy;

export function splitName(text: string): string[] {
  const matches = [...text.matchAll(NAME_PART)];
  if (text === '' || matches.map(([whole]) => whole).join('') !== text) throw errors.badName(text);
  return matches.map(([, quoted, bare]) => quoted?.replaceAll('""', '"') ?? lowerAscii(bare));
}

/** Answers what running statements ask about names and sequences. */
export class CatalogView implements SessionCatalog {
  private lastDrawn?: number;

  constructor(
    private readonly catalog: Catalog,
    private readonly checkWritable: (relation: TableDefinition) => void,
  ) {}

  relationNumber(name: string): number {
    if (/^\d+$/.test(name)) return Number(name) | 0;
    return (
      this.findRelationNumber(name) ?? this.catalog.numberOf(requireRelation(splitName(name), this.catalog, undefined))
    );
  }

  findRelationNumber(name: string): number | null {
    const { catalog } = this;
    const parts = splitName(name);
    const relation = catalog.findRelation(parts) ?? catalog.findSystemRelation(parts);
    if (relation) return catalog.numberOf(relation);
    const found = parts.length === 1 || catalog.schemas.has(parts[0]) ? catalog.findIndex(parts) : undefined;
    return found ? catalog.oids.of(found.index) : null;
  }

  relationName(number: number): string {
    const relation = this.catalog.relationNumbered(number);
    if (!relation) return otherRelationName(this.catalog, number);
    const { schema, name } = relation;
    return (this.catalog.findRelation([name]) === relation ? [name] : [schema, name]).map(quoteIdentifier).join('.');
  }

  typeName(name: string): string {
    try {
      return resolveTypeName(parseTypeName(name), this.catalog).type.name;
    } catch (error) {
      if (error instanceof SqlError) error.at = undefined;
      throw error;
    }
  }

  findTypeName(name: string): string | null {
    try {
      return this.typeName(name);
    } catch (error) {
      if (error instanceof SqlError && ['42704', '3F000'].includes(error.code)) return null;
      throw error;
    }
  }

  functionName(name: string, withTypes: boolean): string {
    return printFunctionName(functionNamed(name, this.catalog, withTypes), withTypes, this.catalog);
  }

  describeFunction(name: string, part: string): string {
    const fn = functionNamed(name, this.catalog);
    return part === 'result' ? printResult(fn) : printArguments(fn, part === 'arguments');
  }

  schemaName(text: string): string {
    const name = splitName(text).join('.');
    return quoteIdentifier(name === INFORMATION_SCHEMA ? name : this.catalog.schema(name).name);
  }

  oidOfName(type: string, name: string): number {
    const { catalog } = this;
    if (/^(\d+|-)$/.test(name)) return Number(name) || 0;
    if (type === 'regtype') return catalog.oids.ofType(resolveTypeName(parseTypeName(name), catalog).type);
    return type === 'regnamespace'
      ? schemaOid(catalog, splitName(name)[0])
      : catalog.oids.of(functionNamed(name, catalog));
  }

  nameOfOid(type: string, oid: number): string {
    return nameOfOid(this.catalog, type, oid);
  }

  schemaNames(withImplicit: boolean): string[] {
    const { searchPath, schemas } = this.catalog;
    const listed = [...new Set(searchPath)].filter((name) => schemas.has(name));
    return withImplicit && !listed.includes('pg_catalog') ? ['pg_catalog', ...listed] : listed;
  }

  ownedSequenceName(table: string, column: string): string | null {
    const owner = requireColumn(requireRelation(splitName(table), this.catalog, undefined), column, undefined);
    const sequence = sequencesOwnedBy(this.catalog, [owner]).at(0);
    return sequence ? [sequence.schema, sequence.name].map(quoteIdentifier).join('.') : null;
  }

  nextValue(number: number): Wide {
    const value = advance(this.writableSequence(number));
    this.lastDrawn = number;
    return value;
  }

  currentValue(number: number): Wide {
    const { name, sequence } = this.sequenceNumbered(number);
    if (sequence!.current === undefined) throw errors.wrongState(`no value has been drawn from "${name}" yet`);
    return sequence!.current;
  }

  setValue(number: number, value: Wide, used: boolean): Wide {
    const { name, sequence } = this.writableSequence(number);
    if (value < sequence!.min || value > sequence!.max) throw errors.outsideSequence(name, value);
    Object.assign(sequence!, { value, used }, used && { current: value });
    return value;
  }

  lastValue(): Wide {
    if (this.lastDrawn === undefined || !this.catalog.relationNumbered(this.lastDrawn))
      throw errors.wrongState('no value has been drawn from any sequence yet');
    return this.currentValue(this.lastDrawn);
  }

  sequenceState(number: number): { value: Wide; used: boolean } {
    return this.sequenceNumbered(number).sequence!;
  }

  private writableSequence(number: number): TableDefinition {
    const relation = this.sequenceNumbered(number);
    this.checkWritable(relation);
    return relation;
  }

  private sequenceNumbered(number: number): TableDefinition {
    const relation = this.catalog.relationNumbered(number);
    if (!relation) throw undefinedTable(String(number), undefined, undefined);
    if (!relation.sequence) throw wrongKindOfRelation(relation.name, relation.kind, 'a sequence');
    return relation;
  }
}

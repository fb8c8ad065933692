// CREATE TYPE … AS RANGE.
import { notSupported } from '../../../runtime/errors.js';
import { parseName } from '../../../runtime/text/conversion.js';
import { resolveCollation } from '../../bind/typing/collation.js';
import { resolveTypeName } from '../../bind/typing/type-name.js';
import { rangeConstructors } from '../../builtins/range/constructors.js';
import type { Catalog } from '../../catalog/catalog.js';
import type * as ast from '../../syntax/ast/index.js';
import { orderedTypeOf } from '../../types/collated.js';
import { isPseudoType, notComputable, rangeFamily } from '../../types/index.js';
import * as errors from './errors.js';
import { checkTypeNameFree, placeType } from './names.js';

/** `subtype_diff` only tunes an index, so it changes no answer. */
const OPTIONS = ['subtype', 'subtype_opclass', 'collation', 'subtype_diff', 'multirange_type_name'];

function readOptions({ options, at }: ast.CreateRange): Map<string, ast.TypeName> {
  const read = new Map<string, ast.TypeName>();
  for (const [option, value] of options) {
    if (option === 'canonical') throw notSupported("a range type's canonical function", at);
    if (!OPTIONS.includes(option)) throw errors.badDefinition(`a range type has no option "${option}"`, at);
    if (read.has(option) || value === true) throw errors.badDefinition(`"${option}" takes one value`, at);
    read.set(option, typeof value === 'string' ? { at, name: [value], modifiers: [], isArray: false } : value);
  }
  return read;
}

function defaultMultirangeName(range: string): string {
  return parseName(range.includes('range') ? range.replace('range', 'multirange') : `${range}_multirange`);
}

export function createRange(catalog: Catalog, statement: ast.CreateRange): void {
  const { at } = statement;
  const range = placeType(catalog, statement.name);
  const options = readOptions(statement);
  const subtypeName = options.get('subtype');
  if (!subtypeName) throw errors.badDefinition('a range type needs a subtype', at);
  const subtype = resolveTypeName(subtypeName, catalog).type;
  if (isPseudoType(subtype)) throw errors.badSubtype(subtype.name, at);
  if (!subtype.code.compare) throw notComputable([subtype], at) ?? errors.keyNotComparable(subtype.name, at);

  const collationName = options.get('collation')?.name;
  const collation = collationName && resolveCollation(collationName, subtype, at);
  const operatorClass = options.get('subtype_opclass')?.name.at(-1);
  if (operatorClass?.endsWith('_ops') === false) throw errors.undefinedObject('operator class', operatorClass, at);
  const ordered = operatorClass?.endsWith('_pattern_ops')
    ? subtype
    : orderedTypeOf({ name: '', type: subtype, collation });

  const given = options.get('multirange_type_name');
  // A keyword such as `int` names the system's type, whatever the search path.
  if (given?.name.length === 1) checkTypeNameFree(catalog.schema('pg_catalog'), given.name[0], at);
  const parts = given?.name ?? [range.schema.name, defaultMultirangeName(range.name)];
  const multirange = placeType(catalog, { parts, at });
  const family = rangeFamily(range.name, multirange.name, { subtype, ordered });
  catalog.enterType(range.schema, family.range);
  checkTypeNameFree(multirange.schema, multirange.name, at);
  catalog.enterType(multirange.schema, family.multirange);
  catalog.wholes.set(family.multirange, family.range);
  catalog.enterParts(range.schema, family.range, rangeConstructors(family));
}

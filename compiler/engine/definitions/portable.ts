import type { Catalog } from '../../catalog/catalog.js';
import { arrayOf, type Field, type SqlType } from '../../types/index.js';

type Portable<T> = (catalog: Catalog) => T;

function portableType(type: SqlType, home: Catalog): Portable<SqlType> {
  const { schema, catalogName, element, base } = type;
  if (schema !== undefined) return (catalog) => catalog.schema(schema).types.get(catalogName)!;
  if (element && !base) {
    const portable = portableType(element, home);
    return (catalog) => arrayOf(portable(catalog));
  }
  const isPresumed = [...home.extensions.created.values()].some(({ presumed }) => presumed?.get(catalogName) === type);
  return (catalog) => (isPresumed ? catalog.extensions.presumedType(catalogName)! : type);
}

/** The fields as they are now, for a clone to make with its own types. */
export function portableFields(fields: Field[], home: Catalog): Portable<Field[]> {
  const copies = fields.map(({ name, type, modifiers, collation }) => ({
    field: { name, modifiers, collation },
    typeIn: portableType(type, home),
  }));
  return (catalog) => copies.map(({ field, typeIn }) => ({ ...field, type: typeIn(catalog) }));
}

// Choosing names, and making sure that they are free.
import { utf8Length } from '../../../runtime/text/characters.js';
import { MAX_NAME_BYTES } from '../../../runtime/text/conversion.js';
import type { Catalog, Schema } from '../../catalog/catalog.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from './errors.js';

/** Joins the parts with `_`, shortening the longest to fit, and numbers the result until it is not taken. */
export function freeName(parts: string[], suffix: string, isTaken: (name: string) => boolean): string {
  for (let number = 0; ; number++) {
    const kept = parts.filter((part) => part !== '').map((part) => Array.from(part));
    const joined = (): string => [...kept.map((part) => part.join('')), `${suffix}${number || ''}`].join('_');
    while (utf8Length(joined()) > MAX_NAME_BYTES) kept.reduce((a, b) => (a.length > b.length ? a : b)).pop();
    if (!isTaken(joined())) return joined();
  }
}

export function checkTypeNameFree(schema: Schema, name: string, at: number | undefined): void {
  if (schema.types.has(name)) throw errors.duplicateObject('type', name, at);
}

export function checkRelationNameFree(schema: Schema, name: string, at: number | undefined): void {
  if (schema.hasRelationNamed(name)) throw errors.duplicateRelation(name, at);
  checkTypeNameFree(schema, name, at);
}

/** Where a new relation goes, or undefined if IF NOT EXISTS finds it there. */
export function placeRelation(
  catalog: Catalog,
  { name: { parts, at }, temporary, ifNotExists }: { name: ast.Name; temporary: boolean; ifNotExists?: boolean },
): { schema: Schema; name: string } | undefined {
  const schema = catalog.creationSchema(parts, temporary, at);
  const name = parts.at(-1)!;
  if (ifNotExists && schema.hasRelationNamed(name)) return undefined;
  checkRelationNameFree(schema, name, at);
  return { schema, name };
}

export function placeType(catalog: Catalog, { parts, at }: ast.Name): { schema: Schema; name: string } {
  const schema = catalog.creationSchema(parts, false, at);
  const name = parts.at(-1)!;
  checkTypeNameFree(schema, name, at);
  return { schema, name };
}

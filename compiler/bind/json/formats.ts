// FORMAT JSON and RETURNING, which all the forms of SQL/JSON share.
import { NEVER_NULL } from '../../builtins/entry.js';
import { baseOf, bytea, json, jsonb, type SqlType, text } from '../../types/index.js';
import { inline } from '../../ir/build.js';
import type { Expr } from '../../ir/expression.js';
import type * as ast from '../../syntax/ast/index.js';
import { locating } from '../errors.js';
import { bindExpression } from '../expressions/index.js';
import type { Scope } from '../scope.js';
import { asBase, coerce, settle } from '../typing/coerce.js';
import { type ModifiedType, resolveTypeName } from '../typing/type-name.js';
import * as errors from './errors.js';

export const isJsonType = (type: SqlType): boolean => [json, jsonb].includes(baseOf(type));

/** Whether a value of the type can spell JSON. */
export const isTextual = (type: SqlType): boolean => baseOf(type) === bytea || baseOf(type).category === 'string';

/** Bytes are read as UTF-8. */
export function asText(value: Expr): Expr {
  if (baseOf(value.type) !== bytea) return coerce(value, text, 'explicit');
  return inline('convert_from', "textFromCharset($1, 'UTF8')", [asBase(value)], text, NEVER_NULL);
}

function checkEncodingName({ encoding, at }: ast.JsonFormat): void {
  locating(at, () => {
    if (encoding !== undefined && !/^utf(8|16|32)$/i.test(encoding)) throw errors.unknownEncoding(encoding);
  });
}

/** FORMAT JSON makes JSON of a value that would otherwise become a JSON string. */
export function formatted(value: Expr, format: ast.JsonFormat | undefined): Expr {
  if (!format) return value;
  checkEncodingName(format);
  if (format.encoding && value.type !== bytea) throw errors.unfitType('ENCODING', 'bytea', value.type, format.at);
  if (isJsonType(value.type)) return value;
  if (!isTextual(value.type)) throw errors.unfitType('FORMAT JSON', 'text or bytea', value.type, format.at);
  return coerce(asText(value), json, 'explicit');
}

export function bindInput({ value, format }: ast.JsonInput, scope: Scope): Expr {
  return formatted(settle(bindExpression(value, scope)), format);
}

export function bindDocument({ value, format }: ast.JsonInput, scope: Scope): Expr {
  const document = bindExpression(value, scope);
  return coerce(format ? formatted(settle(document), format) : document, jsonb, 'explicit');
}

export function resolveOutput({ type: name, format }: ast.JsonOutput, scope: Scope): ModifiedType {
  const output = resolveTypeName(name, scope.context.catalog);
  const { type } = output;
  if (type.category === 'pseudo')
    throw errors.unfitOutput(`SQL/JSON cannot return the pseudo-type ${type.name}`, name.at);
  if (!format) return output;
  checkEncodingName(format);
  if (format.encoding && (type !== bytea || format.encoding.toLowerCase() !== 'utf8'))
    throw errors.unfitOutput('the only ENCODING is UTF8, for a result of type bytea', format.at);
  return output;
}

/** Converts a json or jsonb result. */
export function returned(value: Expr, { type, modifiers }: ModifiedType): Expr {
  if (type !== bytea) return coerce(value, type, 'assignment', modifiers);
  return inline('convert_to', "textToCharset($1, 'UTF8')", [asText(value)], bytea, NEVER_NULL);
}

import { invalidArgument, malformedText } from '../../runtime/errors.js';
import type { RowReader } from '../../runtime/columns/table.js';
import { arrayToJs, recordToJs } from '../../runtime/index.js';
import type { Datum } from '../../runtime/values.js';
import { evaluateCode } from '../builtins/evaluate.js';
import { baseOf, type Field, type SqlType } from '../types/index.js';
import { ModuleBuilder } from '../emit/code/module.js';
import { emitRowReader, type RowFormat } from '../emit/index.js';
import { link } from '../engine/link.js';

export type RowMode = 'object' | 'array' | 'text';

/** What a value becomes, starting from PostgreSQL's text for it. */
export type TypeChoice = 'string' | 'number' | 'bigint' | ((text: string) => unknown);

/** By the type's name, as `fields[].type` spells it or as the catalog does: `bigint` or `int8`. */
export type TypeChoices = Readonly<Record<string, TypeChoice>>;

type Converter = (value: Datum) => unknown;

function toBigint(text: string): bigint {
  if (!/^-?\d+(\.0*)?$/.test(text)) throw malformedText('a JavaScript bigint', text);
  return BigInt(text.split('.')[0]);
}

const PRESETS = new Map<unknown, (text: string) => unknown>([
  ['string', String],
  ['number', Number],
  ['bigint', toBigint],
]);

export function checkTypeChoices(types: TypeChoices): void {
  for (const [name, choice] of Object.entries(types)) {
    if (typeof choice !== 'function' && !PRESETS.has(choice))
      throw invalidArgument(`types.${name} must be 'string', 'number', 'bigint' or a function`);
  }
}

/** Undefined where no choice touches the type. */
function chosenConverter(declared: SqlType, types: TypeChoices): Converter | undefined {
  const type = baseOf(declared);
  const name = [type.name, type.catalogName].find((candidate) => Object.hasOwn(types, candidate));
  if (name !== undefined) {
    const [format, convert] = [
      evaluateCode<(value: Datum) => string>(type.code.format),
      PRESETS.get(types[name]) ?? (types[name] as (text: string) => unknown),
    ];
    return (value) => convert(format(value));
  }
  const parts = type.element ? [type.element] : (type.fields ?? []).map((field) => field.type);
  const chosen = parts.map((part) => chosenConverter(part, types));
  if (!chosen.some(Boolean)) return undefined;
  const converters = chosen.map((converter, i) => converter ?? evaluateCode<Converter>(parts[i].code.toJs));
  return (
    type.fields
      ? recordToJs(
          type.fields.map((field) => field.name),
          converters,
        )
      : arrayToJs(converters[0])
  ) as Converter;
}

export function rowReader(fields: Field[], mode: RowMode, types: TypeChoices): RowReader<unknown> {
  if (!['object', 'array', 'text'].includes(mode)) throw invalidArgument(`rowMode must be 'object', 'array' or 'text'`);
  const module = new ModuleBuilder(true);
  const converterOf: RowFormat['converterOf'] = ({ name, type }) => {
    if (mode === 'text') return type.code.format;
    const value = chosenConverter(type, types);
    return value ? module.external({ value }, `convert ${name}`) : type.code.toJs;
  };
  return link<RowReader<unknown>>(module, emitRowReader(module, fields, { asArray: mode !== 'object', converterOf }))
    .value;
}

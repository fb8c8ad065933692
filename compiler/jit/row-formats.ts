import { invalidArgument } from '../../runtime/errors.js';
import type { RowReader } from '../../runtime/columns/table.js';
import { arrayToJs, recordToJs } from '../../runtime/index.js';
import type { Datum } from '../../runtime/values.js';
import { evaluateCode } from '../builtins/evaluate.js';
import { baseOf, type Field, type SqlType } from '../types/index.js';
import { ModuleBuilder } from '../emit/code/module.js';
import { emitRowReader, type RowFormat } from '../emit/index.js';
import { link } from '../engine/link.js';
import { choiceFor, type Choices, codeOfChoice, isNamedChoice, type NamedChoice } from './type-choices.js';

export type RowMode = 'object' | 'array' | 'text';

/** What a value becomes, starting from PostgreSQL's text for it. */
export type TypeChoice = NamedChoice | ((text: string) => unknown);

export type TypeChoices = Choices<TypeChoice>;

type Converter = (value: Datum) => unknown;

export function checkTypeChoices(types: TypeChoices): void {
  for (const [name, choice] of Object.entries(types)) {
    if (typeof choice !== 'function' && !isNamedChoice(choice))
      throw invalidArgument(`types.${name} must be 'string', 'number', 'bigint' or a function`);
  }
}

/** Undefined where no choice touches the type. */
function chosenConverter(declared: SqlType, types: TypeChoices): Converter | undefined {
  const type = baseOf(declared);
  const choice = choiceFor(type, types);
  if (typeof choice === 'string') return evaluateCode<Converter>(codeOfChoice(type, choice));
  if (choice) {
    const format = evaluateCode<(value: Datum) => string>(type.code.format);
    return (value) => choice(format(value));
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

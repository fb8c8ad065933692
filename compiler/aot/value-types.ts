// What a module's values are in JavaScript, and how TypeScript spells that.
import { invalidArgument } from '../../runtime/errors.js';
import { choiceFor, type Choices, codeOfChoice, isNamedChoice, type NamedChoice } from '../jit/type-choices.js';
import { baseOf, type Field, json, jsonb, type SqlType } from '../types/index.js';

export interface TypeOptions {
  /** Changes what values of some types become in JavaScript: `{ numeric: 'number' }`. */
  types?: Choices<NamedChoice>;
  /** TypeScript for the json and jsonb columns of each name: `{ tags: 'string[]' }`. Nothing checks the data against it. */
  jsonTypes?: Readonly<Record<string, string>>;
}

export function checkTypeOptions({ types = {}, jsonTypes = {} }: TypeOptions): void {
  for (const [name, choice] of Object.entries(types))
    if (!isNamedChoice(choice))
      throw invalidArgument(`types.${name} must be 'string', 'number' or 'bigint' in a compiled module`);
  for (const [name, type] of Object.entries(jsonTypes))
    if (typeof type !== 'string' || type.trim() === '')
      throw invalidArgument(`jsonTypes.${name} must be a TypeScript type, as text`);
}

/** Source for the function that makes what the caller receives. */
export function toJsCode(declared: SqlType, options: TypeOptions): string {
  const choice = choiceFor(declared, options.types ?? {});
  if (choice) return codeOfChoice(declared, choice);
  const { element, fields } = baseOf(declared);
  if (element) return `arrayToJs(${toJsCode(element, options)})`;
  if (!fields) return declared.code.toJs;
  const converters = fields.map(({ type }) => toJsCode(type, options));
  return `recordToJs(${JSON.stringify(fields.map(({ name }) => name))}, [${converters.join(', ')}])`;
}

function declaredJson({ name, type }: Field, { jsonTypes = {} }: TypeOptions): string | undefined {
  return [json, jsonb].includes(baseOf(type)) && Object.hasOwn(jsonTypes, name) ? `(${jsonTypes[name]})` : undefined;
}

export function inputTypeOf(field: Field, options: TypeOptions): string {
  const { element, typescript } = baseOf(field.type);
  if (!element) return declaredJson(field, options) ?? typescript.input;
  const item = `${inputTypeOf({ ...field, type: element }, options)} | null`;
  return `ReadonlyArray<${item}> | ReadonlySet<${item}>`;
}

export function outputTypeOf(field: Field, options: TypeOptions, elementsAreNotNull = false): string {
  const chosen = choiceFor(field.type, options.types ?? {}) ?? declaredJson(field, options);
  if (chosen) return chosen;
  const { element, fields, typescript } = baseOf(field.type);
  if (element)
    return `Array<${outputTypeOf({ ...field, type: element }, options)}${elementsAreNotNull ? '' : ' | null'}>`;
  if (!fields) return typescript.output;
  return `{ ${fields.map((part) => `${JSON.stringify(part.name)}: ${outputTypeOf(part, options)} | null`).join('; ')} }`;
}

/** The enums that a value of this type can hold. */
export function enumsIn(declared: SqlType): SqlType[] {
  const type = baseOf(declared);
  if (type.labels) return [type];
  return type.element ? enumsIn(type.element) : (type.fields ?? []).flatMap((field) => enumsIn(field.type));
}

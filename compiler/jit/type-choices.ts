// The `types` option, as far as the JIT and compiled modules share it.
import { baseOf, type SqlType } from '../types/index.js';

export const NAMED_CHOICES = ['string', 'number', 'bigint'] as const;

export type NamedChoice = (typeof NAMED_CHOICES)[number];

/** By the type's name, as `fields[].type` spells it or as the catalog does: `bigint` or `int8`. */
export type Choices<Choice> = Readonly<Record<string, Choice>>;

export function isNamedChoice(choice: unknown): choice is NamedChoice {
  return NAMED_CHOICES.includes(choice as NamedChoice);
}

export function choiceFor<Choice>(declared: SqlType, types: Choices<Choice>): Choice | undefined {
  const { name, catalogName } = baseOf(declared);
  const key = [name, catalogName].find((candidate) => Object.hasOwn(types, candidate));
  return key === undefined ? undefined : types[key];
}

/** Source for a function of a value, as in a type's `code`. */
export function codeOfChoice(type: SqlType, choice: NamedChoice): string {
  const { format } = baseOf(type).code;
  return { string: format, number: `numberFromText(${format})`, bigint: `bigintFromText(${format})` }[choice];
}

// The names that a function's body adds to those of its statements.
import { isAnonymousRecord, baseOf } from '../../types/index.js';
import type { Column } from '../../ir/column.js';
import type { Expr } from '../../ir/expression.js';
import { orRaise } from '../../ir/raise.js';
import type { PlCursor } from '../../syntax/plpgsql/index.js';
import { undefinedField } from '../errors.js';
import { findField } from '../expressions/names.js';
import type { Scope, Variables } from '../scope.js';
import * as errors from './errors.js';

export interface Variable {
  name: string;
  column: Column;
  /** What stands for it however often its function is bound: its declaration. */
  key: object;
  constant?: boolean;
  notNull?: boolean;
  /** Declared as `record`, so its fields are those of whatever it was last given. */
  isRecord?: boolean;
  /** Of a FOR loop over integers. */
  isCounter?: boolean;
  /** Of a cursor that is declared with its query: that, and the names that it sees. */
  cursor?: { declaration: PlCursor; namespace: Namespace };
}

/** The visible names, latest first. A label ends the names that it qualifies. */
export type Namespace = ({ name: string; variable: Variable } | { label: string | undefined }) & { outer?: Namespace };

export function withVariable(outer: Namespace, name: string, variable: Variable): Namespace {
  return { name, variable, outer };
}

function variableNamed(name: string, from: Namespace | undefined, to?: Namespace): Variable | undefined {
  for (let entry = from; entry && entry !== to; entry = entry.outer)
    if ('name' in entry && entry.name === name) return entry.variable;
  return undefined;
}

/** The variable that a dotted name begins with, and the names of fields after it. The innermost block decides. */
export function lookUp(
  namespace: Namespace,
  parts: string[],
  hasFields: (variable: Variable) => boolean = mayHaveFields,
): { variable: Variable; fields: string[] } | undefined {
  const [first, second] = parts;
  let start: Namespace | undefined = namespace;
  for (let entry: Namespace | undefined = namespace; entry; entry = entry.outer) {
    if ('name' in entry) continue;
    const plain = variableNamed(first, start, entry);
    if (plain && (parts.length === 1 || hasFields(plain))) return { variable: plain, fields: parts.slice(1) };
    const qualified = entry.label === first ? variableNamed(second, start, entry) : undefined;
    if (qualified && (parts.length === 2 || hasFields(qualified)))
      return { variable: qualified, fields: parts.slice(2) };
    start = entry.outer;
  }
  return undefined;
}

export function mayHaveFields({ column, isRecord }: Variable): boolean {
  return isRecord === true || baseOf(column.type).fields !== undefined;
}

/** A record's value, for something that needs its fields. */
export function assigned({ name, isRecord }: Variable, value: Expr): Expr {
  if (!isRecord) return value;
  if (isAnonymousRecord(value.type) && !value.type.fields) throw errors.unassignedRecord(name);
  return orRaise(value, errors.unassignedRecord(name));
}

export function variablesOf(
  namespace: Namespace,
  conflict: Variables['conflict'],
  read: (variable: Variable, scope: Scope) => Expr,
): Variables {
  return {
    conflict,
    find(parts, scope, purpose) {
      const found = lookUp(namespace, purpose === 'fields' ? [...parts, '*'] : parts);
      if (!found || found.fields.length > 1) return undefined;
      const { variable, fields } = found;
      const value = read(variable, scope);
      if (fields.length === 0) return value;
      const record = assigned(variable, value);
      if (purpose === 'fields') return record;
      const selected = findField(record, fields[0]);
      if (!selected && purpose === 'value') throw undefinedField(fields[0], record.type, undefined);
      return selected;
    },
  };
}

/** The variables that some syntax may mean, found by name alone. */
export function mentionedIn(syntax: unknown, namespace: Namespace): Variable[] {
  const found = new Set<Variable>();
  const visit = (part: unknown): void => {
    if (typeof part !== 'object' || part === null) return;
    const { kind, parts, qualifier, key } = part as Record<string, unknown>;
    const name = kind === 'Parameter' ? [`$${key}`] : kind === 'Star' ? [...(qualifier as string[]), '*'] : parts;
    const variable = Array.isArray(name) ? lookUp(namespace, name)?.variable : undefined;
    if (variable) found.add(variable);
    Object.values(part).forEach(visit);
  };
  visit(syntax);
  return [...found];
}

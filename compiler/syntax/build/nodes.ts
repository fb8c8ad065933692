// Small constructors for the nodes that other syntax is reduced to.
import type { Call, Expression, FromItem, Literal, Query, Select } from '../ast/index.js';

export function literal(form: Literal['form'], text: string, at: number): Literal {
  return { kind: 'Literal', at, form, text };
}

export function callOf(name: string, args: Expression[], at: number): Call {
  return { kind: 'Call', at, name: [name], args };
}

export function negatedIf(negated: boolean, arg: Expression, at: number): Expression {
  return negated ? { kind: 'Not', at, arg } : arg;
}

export function queryOf(body: Query['body']): Query {
  return { kind: 'Query', at: body.at, body, orderBy: [] };
}

export function selectOf(values: Expression[], from: FromItem[], at: number): Select {
  return { kind: 'Select', at, distinct: false, targets: values.map((value) => ({ value })), from, windows: [] };
}

// Takes the literals out of a write, so that statements which differ only in those can share their compiled code.
import type * as ast from '../../syntax/ast/index.js';

export interface Lifted {
  /** `$1`, `$2`, … stand where the literals did. */
  node: ast.Write;
  literals: ast.Literal[];
}

/** Beside a column, these do not gain from knowing their other operand. */
const PLAIN_OPERATORS = new Set(['=', '+', '-', '||']);

/**
 * Lifts only a literal that is converted as a parameter would be, and that no rule or error depends on:
 * a whole value in a lone row of VALUES or in SET, or the operand opposite a column.
 */
export function liftLiterals(node: ast.Write): Lifted | undefined {
  const literals: ast.Literal[] = [];
  const whole = (value: ast.Expression): ast.Expression => {
    if (value.kind === 'Literal' && value.form !== 'bits')
      return { kind: 'Parameter', key: literals.push(value), at: value.at };
    return value.kind === 'Cast' && value.arg.kind === 'Literal' ? { ...value, arg: whole(value.arg) } : within(value);
  };
  const within = (value: ast.Expression): ast.Expression => {
    if (value.kind === 'Logical') return { ...value, args: value.args.map(within) };
    if (value.kind !== 'Operator' || !PLAIN_OPERATORS.has(value.symbol)) return value;
    if (!value.args.some(({ kind }) => kind === 'ColumnRef')) return value;
    return { ...value, args: value.args.map((arg) => (isNumberOrString(arg) ? whole(arg) : arg)) };
  };

  if (node.kind === 'Merge') return undefined;
  if (node.kind !== 'Insert') {
    const where = node.where && within(node.where);
    if (node.kind === 'Delete') return { node: { ...node, where }, literals };
    const assignments = node.assignments.map((old) => (old.multiple ? old : { ...old, value: whole(old.value) }));
    return { node: { ...node, where, assignments }, literals };
  }
  const { source } = node;
  if (source?.body.kind !== 'Values' || source.body.rows.length > 1) return undefined;
  const body = { ...source.body, rows: [source.body.rows[0].map(whole)] };
  return { node: { ...node, source: { ...source, body } }, literals };
}

function isNumberOrString(value: ast.Expression): boolean {
  return value.kind === 'Literal' && value.form !== 'null';
}

/** Text that two statements share just when they are the same but for their layout. It counts their parameters too. */
export function fingerprintOf(node: ast.Write): { fingerprint: string; parameters: number } {
  let fingerprint = '';
  let parameters = 0;
  const visit = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) {
      fingerprint += typeof value === 'string' ? `${value.length}:${value}` : `${value as number | boolean};`;
      return;
    }
    const fields = value as Record<string, unknown>;
    if (fields.kind === 'Parameter') parameters++;
    fingerprint += '(';
    for (const key in fields) {
      if (key === 'at' || fields[key] === undefined) continue;
      fingerprint += `${key}=`;
      visit(fields[key]);
    }
    fingerprint += ')';
  };
  visit(node);
  return { fingerprint, parameters };
}

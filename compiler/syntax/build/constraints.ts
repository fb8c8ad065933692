import type { Constraint, Deferral, Identifier, References, ReferentialAction, SequenceOptions } from '../ast/index.js';
import { repeatedClause, UnsupportedSyntax } from '../errors.js';
import { optional, unhandled, type Syntax } from '../grammar/syntax.js';
import { columnIdentifiers, dottedParts, identifier, operatorSymbol, qualifiedName } from './names.js';
import { expression } from './operators.js';
import { sequenceOptionsOf } from './sequences.js';
import { indexKey } from './writes.js';

export function identity(node: Syntax): { always: boolean; options: SequenceOptions } {
  return { always: node.has('always'), options: sequenceOptionsOf(node) };
}

export function nullsNotDistinct(node: Syntax): boolean {
  return node.find('nullsTreatment')?.has('not') ?? false;
}

function keyColumns({ first: node }: Syntax): Identifier[] {
  if (node.has('index')) throw new UnsupportedSyntax('a constraint USING INDEX', node.at);
  if (node.has('overlaps')) throw new UnsupportedSyntax('WITHOUT OVERLAPS', node.at);
  return columnIdentifiers(node);
}

export function hasAttribute(node: Syntax, words: string): boolean {
  return node.all('constraintAttribute').some(({ values }) => values.join(' ') === words);
}

export function deferralOf(node: Syntax): Deferral {
  const initiallyDeferred = hasAttribute(node, 'initially deferred');
  if (initiallyDeferred && hasAttribute(node, 'not deferrable'))
    throw node.get('constraintAttribute').unexpected('What is INITIALLY DEFERRED has to be DEFERRABLE.');
  return { deferrable: initiallyDeferred || hasAttribute(node, 'deferrable'), initiallyDeferred };
}

function referentialAction(references: Syntax, event: 'delete' | 'update'): ReferentialAction {
  const node = references.after(event);
  if (!node) return { kind: 'no action' };
  const listed = node.first.find('columnNames');
  if (listed && event === 'update') throw new UnsupportedSyntax('a list of columns in ON UPDATE SET', listed.at);
  const kind = node.values.slice(0, 2).join(' ') as ReferentialAction['kind'];
  return { kind, columns: optional(listed, columnIdentifiers) };
}

function references(node: Syntax, whole: Syntax): References {
  if (node.has('partial')) throw new UnsupportedSyntax('MATCH PARTIAL', node.at);
  const events = node.ownValues.filter((word) => word === 'delete' || word === 'update');
  if (new Set(events).size < events.length) throw repeatedClause('ON DELETE or ON UPDATE', node.at);
  return {
    at: whole.at,
    table: qualifiedName(node.first),
    referenced: optional(node.find('columnNames'), columnIdentifiers),
    matchFull: node.has('full'),
    onDelete: referentialAction(node, 'delete'),
    onUpdate: referentialAction(node, 'update'),
    notValid: hasAttribute(whole, 'not valid'),
    enforced: !hasAttribute(whole, 'not enforced'),
    ...deferralOf(whole),
  };
}

/** A constraint of a column, a table or a domain. */
export function constraint(node: Syntax): Constraint {
  const rule = (node.find('columnRule') ?? node.get('tableRule')).first;
  const common = { at: node.at, name: node.find('name')?.value };
  const columns = optional(rule.find('keyColumns'), keyColumns);
  const deferral = deferralOf(node);
  switch (rule.rule) {
    case 'columnRule_notNull':
      return { kind: 'NotNull', ...common };
    case 'tableRule_notNull':
      if (hasAttribute(node, 'not valid')) throw new UnsupportedSyntax('NOT NULL … NOT VALID', node.at);
      return { kind: 'NotNull', ...common, columns: [identifier(rule.first)] };
    case 'columnRule_null':
      return { kind: 'Null', ...common };
    case 'columnRule_primaryKey':
    case 'tableRule_primaryKey':
      return { kind: 'PrimaryKey', ...common, columns, ...deferral };
    case 'columnRule_unique':
    case 'tableRule_unique':
      return { kind: 'Unique', ...common, columns, ...deferral, nullsNotDistinct: nullsNotDistinct(rule) };
    case 'columnRule_check':
    case 'tableRule_check':
      if (hasAttribute(node, 'not enforced')) throw new UnsupportedSyntax('CHECK … NOT ENFORCED', node.at);
      return {
        kind: 'Check',
        ...common,
        value: expression(rule.first),
        notValid: hasAttribute(node, 'not valid'),
        noInherit: hasAttribute(node, 'no inherit') || undefined,
      };
    case 'columnRule_default':
      return { kind: 'Default', ...common, value: expression(rule.first) };
    case 'columnRule_generated':
      return { kind: 'Generated', ...common, value: expression(rule.first) };
    case 'identity':
      return { kind: 'Identity', ...common, ...identity(rule) };
    case 'references':
      return { kind: 'ForeignKey', ...common, ...references(rule, node) };
    case 'tableRule_foreignKey':
      return {
        kind: 'ForeignKey',
        ...common,
        columns: columnIdentifiers(rule.first),
        ...references(rule.get('references'), node),
      };
    case 'collate':
      return { kind: 'Collate', ...common, collation: dottedParts(rule.first) };
    case 'tableRule_period':
      throw new UnsupportedSyntax('foreign keys with a PERIOD', rule.at);
    case 'tableRule_exclude': {
      const excluded = rule.all('excludedKey');
      const keys = excluded.map(({ first }) => indexKey(first));
      const operators = excluded.map((key) => operatorSymbol(key.get('operator')));
      return {
        kind: 'Exclusion',
        ...common,
        keys,
        operators,
        where: optional(rule.find('expr'), expression),
        ...deferral,
      };
    }
    default:
      return unhandled(rule);
  }
}

// Triggers, procedures, prepared statements and cursors.
import type {
  CreateTrigger,
  DeclareCursor,
  Direction,
  ExecutePrepared,
  Fetch,
  ProgramStatement,
  TriggerEvent,
} from '../ast/index.js';
import { repeatedClause, UnsupportedSyntax } from '../errors.js';
import { optional, type Syntax } from '../grammar/syntax.js';
import { application } from './calls.js';
import { deferralOf } from './constraints.js';
import { columnIdentifiers, qualifiedName, signedNumber } from './names.js';
import { expression, expressions } from './operators.js';
import { query } from './queries.js';
import { typeName } from './types.js';
import { dataStatement } from './writes.js';

function createTrigger(node: Syntax): CreateTrigger {
  const listed = node.all('triggerEvent');
  const events = listed.map(({ value }) => value.toUpperCase() as TriggerEvent);
  const again = events.findIndex((event, i) => events.indexOf(event) < i);
  if (again >= 0) throw repeatedClause(events[again], listed[again].at);
  const timing = node.get('triggerTiming');
  const isConstraint = node.has('constraint');
  if (isConstraint && (timing.value !== 'after' || !node.has('row') || node.has('referencing')))
    throw timing.unexpected('A constraint trigger is AFTER and FOR EACH ROW, and has no transition tables.');
  const attribute = node.find('constraintAttribute');
  if (attribute && !isConstraint) throw attribute.unexpected();
  return {
    kind: 'CreateTrigger',
    at: node.at,
    name: node.get('name').value,
    table: qualifiedName(node.get('qualifiedName')),
    replace: node.contains('orReplace'),
    isConstraint,
    ...deferralOf(node),
    timing: timing.values.join(' ').toUpperCase() as CreateTrigger['timing'],
    events,
    columns: listed.flatMap((event) => (event.isLeaf ? [] : columnIdentifiers(event.first))),
    transitions: node
      .all('transitionTable')
      .map((table) => ({ age: table.has('old') ? 'old' : 'new', name: table.first.value })),
    forEachRow: node.has('row'),
    when: optional(node.find('expr'), expression),
    function: qualifiedName(node.get('functionName')),
    args: node.all('triggerArgument').map(({ value }) => value),
  };
}

function triggerName(node: Syntax): Pick<CreateTrigger, 'at' | 'name' | 'table'> {
  return { at: node.at, name: node.get('name').value, table: qualifiedName(node.get('qualifiedName')) };
}

export function execute(node: Syntax): ExecutePrepared {
  const args = optional(node.find('exprList'), expressions) ?? [];
  return { kind: 'ExecutePrepared', at: node.at, name: node.first.value, args };
}

function declareCursor(node: Syntax): DeclareCursor {
  const options = node.all('cursorOption').map(({ value }) => value);
  if (options.includes('binary')) throw new UnsupportedSyntax('BINARY cursors', node.at);
  return {
    kind: 'DeclareCursor',
    at: node.at,
    name: node.first.value,
    query: query(node.get('query')),
    forwardOnly: options.includes('no'),
    hold: node.has('with'),
  };
}

/** `words` are those between FETCH and the cursor, but for a count. */
export function directionOf<Count>(words: string[], count: Count | undefined): Direction<Count | number> {
  if (words.includes('first') || words.includes('last'))
    return { way: 'absolute', count: words.includes('first') ? 1 : -1 };
  const written = (['absolute', 'relative', 'backward'] as const).find((word) => words.includes(word));
  const way = written ?? (words.includes('prior') ? 'backward' : 'forward');
  return { way, count: words.includes('all') ? Infinity : (count ?? 1) };
}

function fetchCursor(node: Syntax): Fetch {
  const direction = node.find('direction');
  const number =
    direction && !direction.isLeaf
      ? (direction.find('signedNumber') ?? direction.first.find('signedNumber'))
      : undefined;
  const count = number && Number(signedNumber(number));
  if (number && !Number.isInteger(count)) throw number.unexpected();
  const name = node.get('name').value;
  return { kind: 'Fetch', at: node.at, name, move: node.has('move'), ...directionOf(direction?.values ?? [], count) };
}

export const programBuilders: Record<string, (node: Syntax) => ProgramStatement> = {
  createTrigger,
  dropTrigger: (node) => ({ kind: 'DropTrigger', ...triggerName(node), ifExists: node.contains('ifExists') }),
  renameTrigger: (node) => ({ kind: 'RenameTrigger', ...triggerName(node), to: node.all('name')[1].value }),
  setConstraints: (node) => ({
    kind: 'SetConstraints',
    at: node.at,
    names: node.find('constraintNames')?.children.map(qualifiedName),
    deferred: node.has('deferred'),
  }),
  callProcedure: (node) => ({ kind: 'CallProcedure', at: node.at, call: application(node.first) }),
  prepare: (node) => ({
    kind: 'Prepare',
    at: node.at,
    name: node.first.value,
    types: node.all('typeName').map(typeName),
    statement: dataStatement(node.get('dataStatement')),
  }),
  execute,
  deallocate: (node) => ({ kind: 'Deallocate', at: node.at, name: node.find('name')?.value }),
  declareCursor,
  fetchCursor,
  closeCursor: (node) => ({ kind: 'CloseCursor', at: node.at, name: node.find('name')?.value }),
};

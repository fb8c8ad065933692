import { identifier } from '../build/names.js';
import { directionOf } from '../build/programs.js';
import { repeatedClause } from '../errors.js';
import { optional, unhandled, type Syntax } from '../grammar/syntax.js';
import type {
  PlBlock,
  PlCase,
  PlCursorArgument,
  PlExecute,
  PlExit,
  PlFetch,
  PlIf,
  PlOpen,
  PlSource,
  PlSql,
  PlStatement,
  PlTarget,
} from './ast.js';
import { cursorNames, declarations } from './declarations.js';
import { dottedName, orUnsupported, path, performed, statement, value, valueList } from './embedded.js';
import * as errors from './errors.js';
import { diagnostics, handledConditions, raise } from './reports.js';

/** A block or a loop around a statement. */
interface Enclosure {
  label?: string;
  isLoop: boolean;
  cursors: string[];
}

function labelOf(node: Syntax): string | undefined {
  const label = node.find('label')?.first.value;
  const closing = node.find('name');
  if (closing && closing.value !== label) throw errors.wrongEndLabel(closing.value, label, closing.at);
  return label;
}

function targetsOf(node: Syntax): PlTarget[] {
  return node.get('targets').children.map(dottedName);
}

function bodyOf(node: Syntax, around: Enclosure[]): PlStatement[] {
  return node
    .get('statements')
    .children.filter(({ first }) => first.rule !== 'null')
    .map(({ first }) => orUnsupported(() => plStatement(first, around)));
}

export function block(node: Syntax, around: Enclosure[]): PlBlock {
  const label = labelOf(node);
  const inside = [...around, { label, isLoop: false, cursors: cursorNames(node) }];
  return {
    kind: 'Block',
    at: node.at,
    label,
    declarations: declarations(node),
    body: bodyOf(node, inside),
    handlers: node.all('handler').map((handler) => ({
      at: handler.at,
      conditions: handledConditions(handler),
      body: bodyOf(handler, inside),
    })),
  };
}

function ifStatement(node: Syntax, around: Enclosure[]): PlIf {
  return {
    kind: 'If',
    at: node.at,
    branches: node.all('branch').map((branch) => ({ condition: value(branch.first), body: bodyOf(branch, around) })),
    otherwise: optional(node.find('otherwise'), (otherwise) => bodyOf(otherwise, around)) ?? [],
  };
}

function caseStatement(node: Syntax, around: Enclosure[]): PlCase {
  const subject = optional(node.find('toWhen'), value);
  return {
    kind: 'CaseStatement',
    at: node.at,
    subject,
    branches: node.all('branch').map((branch) => ({
      at: branch.at,
      when: subject ? valueList(branch.first) : [value(branch.first)],
      body: bodyOf(branch, around),
    })),
    otherwise: optional(node.find('otherwise'), (otherwise) => bodyOf(otherwise, around)),
  };
}

function execute(node: Syntax): PlExecute {
  return {
    kind: 'Execute',
    at: node.at,
    text: value(node.first),
    using: node.find('using')?.children.map(value) ?? [],
  };
}

function source(node: Syntax): PlSource {
  return node.rule === 'dynamic' ? execute(node) : statement(node);
}

function loop(node: Syntax, around: Enclosure[]): PlStatement {
  const label = labelOf(node);
  const common = { at: node.at, label, body: bodyOf(node, [...around, { label, isLoop: true, cursors: [] }]) };
  const head = node.children[label === undefined ? 0 : 1];
  switch (head.rule) {
    case 'forRange':
      return {
        kind: 'ForRange',
        ...common,
        variable: identifier(head.first),
        reverse: head.has('reverse'),
        from: value(head.get('lowerBound')),
        to: value(head.get('upperBound')),
        step: optional(head.find('toLoop'), value),
      };
    case 'forQuery': {
      const rows = head.children[1];
      const overCursor = around.some(({ cursors }) => cursors.includes(rows.value));
      if (overCursor && rows.rule === 'cursorCall') {
        const variable = identifier(head.first);
        return { kind: 'ForCursor', ...common, variable, cursor: dottedName(rows.first), args: cursorArguments(rows) };
      }
      return { kind: 'ForQuery', ...common, targets: targetsOf(head), source: source(rows) };
    }
    case 'forEach': {
      const slice = Number(head.find('integer')?.value ?? 0);
      return { kind: 'ForEach', ...common, targets: targetsOf(head), slice, array: value(head.get('toLoop')) };
    }
    default:
      return { kind: 'Loop', ...common, condition: head.rule === 'while' ? value(head.first) : undefined };
  }
}

function exit(node: Syntax, around: Enclosure[]): PlExit {
  const kind = node.has('exit') ? 'Exit' : 'Continue';
  const name = node.find('name');
  const left = around.findLast(({ label, isLoop }) => (name ? label === name.value : isLoop));
  if (!left) throw name ? errors.unknownLabel(name.value, name.at) : errors.outsideLoop(kind.toUpperCase(), node.at);
  if (name && kind === 'Continue' && !left.isLoop) throw errors.continuesBlock(name.value, name.at);
  return { kind, at: node.at, label: name?.value, when: optional(node.find('toSemicolon'), value) };
}

function returnStatement(node: Syntax): PlStatement {
  const { at } = node;
  if (node.rule === 'return_query') return { kind: 'ReturnQuery', at, source: source(node.first) };
  return { kind: node.has('next') ? 'ReturnNext' : 'Return', at, value: optional(node.find('toSemicolon'), value) };
}

function sql(node: Syntax): PlSql {
  const [into, again] = node.all('into');
  if (again) throw repeatedClause('INTO', again.at);
  return {
    kind: 'Sql',
    at: node.at,
    source: node.rule === 'execute' ? execute(node) : statement(node, into),
    into: into && { at: into.at, strict: into.has('strict'), targets: targetsOf(into) },
  };
}

function cursorArguments(node: Syntax): PlCursorArgument[] {
  const list = node.find('cursorArguments')?.children ?? [];
  return list.map((argument) => ({ name: argument.find('name')?.value, value: value(argument.get('toComma')) }));
}

function open(node: Syntax): PlOpen {
  return {
    kind: 'Open',
    at: node.at,
    cursor: dottedName(node.first),
    source: optional(node.after('for'), source),
    args: cursorArguments(node),
    forwardOnly: node.has('no'),
  };
}

function fetch(node: Syntax): PlFetch {
  const whence = node.find('whence');
  return {
    kind: 'FetchInto',
    at: node.at,
    cursor: dottedName(node.get('target')),
    direction: directionOf(whence?.ownValues ?? [], optional(whence?.find('toFrom'), value)),
    targets: node.has('into') ? targetsOf(node) : undefined,
  };
}

function plStatement(node: Syntax, around: Enclosure[]): PlStatement {
  const { at } = node;
  switch (node.rule) {
    case 'assignment':
      return {
        kind: 'Assign',
        at,
        target: dottedName(node.first),
        path: optional(node.find('subscripts'), path) ?? [],
        value: value(node.get('toSemicolon')),
      };
    case 'block':
      return block(node, around);
    case 'if':
      return ifStatement(node, around);
    case 'case':
      return caseStatement(node, around);
    case 'loop':
      return loop(node, around);
    case 'exit':
      return exit(node, around);
    case 'return':
      return returnStatement(node.first);
    case 'raise':
      return node.contains('raise_again') ? { kind: 'Reraise', at } : raise(node.first);
    case 'assert':
      return { kind: 'Assert', at, condition: value(node.first), message: optional(node.find('toSemicolon'), value) };
    case 'perform':
      return { kind: 'Perform', at, query: performed(node) };
    case 'diagnostics':
      return diagnostics(node);
    case 'execute':
      return sql(node);
    case 'sql':
      return sql(node.first);
    case 'open':
      return open(node.first);
    case 'fetch':
      return fetch(node.first);
    case 'close':
      return { kind: 'Close', at, cursor: dottedName(node.first) };
    case 'finish':
      if (!/^\w+( and( no)? chain)?$/.test(node.values.join(' '))) throw node.unexpected();
      return { kind: 'EndTransaction', at, action: node.has('commit') ? 'commit' : 'rollback' };
    default:
      return unhandled(node);
  }
}

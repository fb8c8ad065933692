// Lists of statements, blocks, IF and CASE.
import { notSupported } from '../../../../runtime/errors.js';
import { currentSession } from '../../../../runtime/session.js';
import { TOTAL } from '../../../builtins/entry.js';
import type { Journal } from '../../../catalog/journal.js';
import { bool, text, voidType } from '../../../types/index.js';
import { columnFor, constant, inline, or, ref } from '../../../ir/build.js';
import { Column } from '../../../ir/column.js';
import type { Expr } from '../../../ir/expression.js';
import { declare, evaluate, type Step, when } from '../../../ir/program.js';
import { raise } from '../../../ir/raise.js';
import type * as ast from '../../../syntax/ast/index.js';
import type { PlBlock, PlCase, PlExpression, PlIf, PlStatement } from '../../../syntax/plpgsql/index.js';
import { settle } from '../../typing/coerce.js';
import { opaque } from '../late.js';
import { bindAssignment } from './assignments.js';
import type { PlBinder } from './binder.js';
import { bindClose, bindFetch, bindOpen } from './cursors.js';
import { bindDeclaration, introduce } from './declarations.js';
import * as errors from './errors.js';
import { bindExit, bindForCursor, bindForEach, bindForQuery, bindForRange, bindLoop } from './loops.js';
import { bindCallStatement, bindEndTransaction } from './procedures.js';
import { bindPerform, bindSql } from './queries.js';
import { bindAssert, bindGetDiagnostics, bindRaise, factOf, reraise } from './reports.js';
import { bindReturn, bindReturnNext, bindReturnQuery } from './returns.js';

export function bindStatements(binder: PlBinder, nodes: PlStatement[]): Step[] {
  return nodes.flatMap((node) => bindStatement(binder, node));
}

function bindStatement(binder: PlBinder, node: PlStatement): Step[] {
  switch (node.kind) {
    case 'Block':
      return [bindBlock(binder, node)];
    case 'Assign':
      return bindAssignment(binder, node);
    case 'If':
      return bindChoice(binder, node, node.branches, () => bindStatements(binder, node.otherwise));
    case 'CaseStatement':
      return bindCase(binder, node);
    case 'Loop':
      return bindLoop(binder, node);
    case 'ForRange':
      return bindForRange(binder, node);
    case 'ForQuery':
      return bindForQuery(binder, node);
    case 'ForEach':
      return bindForEach(binder, node);
    case 'Exit':
    case 'Continue':
      return bindExit(binder, node);
    case 'Return':
      return bindReturn(binder, node);
    case 'ReturnNext':
      return bindReturnNext(binder, node);
    case 'ReturnQuery':
      return bindReturnQuery(binder, node);
    case 'Raise':
      return bindRaise(binder, node);
    case 'Reraise':
      return [reraise(binder.caught)];
    case 'Assert':
      return bindAssert(binder, node);
    case 'Perform':
      return bindPerform(binder, node);
    case 'Sql':
      return node.source.kind === 'CallProcedure' && !node.into
        ? bindCallStatement(binder, node.source)
        : bindSql(binder, node);
    case 'EndTransaction':
      return bindEndTransaction(binder, node);
    case 'Open':
      return bindOpen(binder, node);
    case 'FetchInto':
      return bindFetch(binder, node);
    case 'Close':
      return bindClose(binder, node);
    case 'ForCursor':
      return bindForCursor(binder, node);
    case 'GetDiagnostics':
      return bindGetDiagnostics(binder, node);
    case 'Unsupported':
      return [evaluate(raise(notSupported(node.command), voidType))];
  }
}

function firstOf(branches: [condition: Expr, body: Step[]][], otherwise: Step[]): Step[] {
  return branches.reduceRight((rest, [condition, body]) => [when(condition, body, rest)], otherwise);
}

function bindChoice(binder: PlBinder, node: object, branches: PlIf['branches'], otherwise: () => Step[]): Step[] {
  return binder.region(node, ({ restart }) => {
    const bound = branches.map(({ condition, body }): [Expr, Step[]] => {
      restart();
      return [binder.typed(condition, bool), bindStatements(binder, body)];
    });
    restart();
    return firstOf(bound, otherwise());
  });
}

// No identifier of SQL is empty.
const SUBJECT = '';

function bindCase(binder: PlBinder, node: PlCase): Step[] {
  const { subject, otherwise } = node;
  const test = (items: PlExpression[], at: number): PlExpression => {
    const arg: ast.ColumnRef = { kind: 'ColumnRef', parts: [SUBJECT], at };
    return subject ? { kind: 'InList', arg, items: items as ast.Expression[], negated: false, at } : items[0];
  };
  const branches = node.branches.map(({ when: items, body, at }) => ({ condition: test(items, at), body }));
  const choice = (): Step[] =>
    bindChoice(binder, node, branches, () =>
      otherwise ? bindStatements(binder, otherwise) : [evaluate(raise(errors.noCaseMatches(), voidType))],
    );
  if (!subject) return choice();

  const value = settle(binder.untyped(subject));
  const column = columnFor('subject', value);
  return binder.nested(undefined, undefined, () => {
    introduce(binder, { name: SUBJECT, key: node, column });
    return [declare(column, value), ...choice()];
  });
}

export function bindBlock(binder: PlBinder, node: PlBlock): Step {
  const end = { name: node.label ?? 'block' };
  const body = binder.region(node, ({ anywhere }) =>
    binder.nested(node.label, { name: node.label, end }, () => {
      const declarations = node.declarations.flatMap((declaration) => bindDeclaration(binder, declaration));
      const guard = node.handlers.length > 0 ? 1 : 0;
      binder.guards += guard;
      const steps = bindStatements(binder, node.body);
      binder.guards -= guard;
      return [...declarations, ...(node.handlers.length > 0 ? withHandlers(binder, node, steps, anywhere) : steps)];
    }),
  );
  return { kind: 'Block', label: end, body };
}

function withHandlers(binder: PlBinder, { handlers }: PlBlock, body: Step[], anywhere: () => void): Step[] {
  const error = new Column('error', opaque);
  const meets = (condition: string): Expr =>
    inline('meets', 'meetsCondition($1, $2)', [ref(error), constant(condition, text)], bool, TOTAL);

  const outer = binder.caught;
  binder.caught = error;
  const recovery = binder.nested(undefined, undefined, () => {
    const facts = (['code', 'message'] as const).map((fact) => {
      const column = new Column(fact === 'code' ? 'sqlstate' : 'sqlerrm', text);
      introduce(binder, { name: column.name, key: column, column, constant: true });
      return declare(column, factOf(error, fact));
    });
    const branches = handlers.map((handler): [Expr, Step[]] => {
      anywhere();
      return [or(handler.conditions.map(meets)), bindStatements(binder, handler.body)];
    });
    return [...facts, ...firstOf(branches, [reraise(error)])];
  });
  binder.caught = outer;
  if (!binder.site.change && !binder.settings.expected.any) return [{ kind: 'Try', body, error, otherwise: recovery }];

  const { late, catalog } = binder;
  const mark = new Column('mark', opaque);
  const undo = late.call('undo', [ref(mark)], voidType, (rollBack: () => void) => rollBack());
  return [
    declare(
      mark,
      late.call('mark', [], opaque, () => savepoint(catalog.journal)),
    ),
    { kind: 'Try', body, error, otherwise: [evaluate(undo), ...recovery] },
  ];
}

/** Returns what undoes every change from now on. The running statement has its own copy of the time zone. */
function savepoint(journal: Journal): () => void {
  const { mark } = journal;
  const session = currentSession();
  const { timeZone } = session;
  return () => {
    journal.rollBackTo(mark);
    session.timeZone = timeZone;
  };
}

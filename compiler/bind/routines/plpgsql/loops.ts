// LOOP, WHILE, FOR, FOREACH, EXIT and CONTINUE.
import { nullNotAllowed } from '../../../../runtime/errors.js';
import { unnest } from '../../../builtins/array/sets.js';
import { arrayOf, baseOf, bool, int4, record, type SqlType } from '../../../types/index.js';
import { choose, constant, FALSE, inline, ref, share, TRUE } from '../../../ir/build.js';
import { Column } from '../../../ir/column.js';
import type { Expr } from '../../../ir/expression.js';
import { type Relation, WHOLE_ELEMENT } from '../../../ir/plan.js';
import { assign, declare, type Step, when } from '../../../ir/program.js';
import { orRaise, raise } from '../../../ir/raise.js';
import { rangeOf } from '../../../ir/range.js';
import type {
  PlExit,
  PlExpression,
  PlForCursor,
  PlForEach,
  PlForQuery,
  PlForRange,
  PlLoop,
} from '../../../syntax/plpgsql/index.js';
import { functionScan } from '../../queries/stages.js';
import { asBase, settle } from '../../typing/coerce.js';
import { applyOperator } from '../../typing/operators.js';
import { currentRow, never } from '../body.js';
import { dynamic, type Tagged } from '../late.js';
import { mentionedIn } from '../variables.js';
import { assignFrom, assignRow, fitted, resolveTargets, type Target } from './assignments.js';
import type { PlBinder } from './binder.js';
import { closing, cursorVariable, declaredRows, fetched, opening } from './cursors.js';
import { introduce, newVariable } from './declarations.js';
import * as errors from './errors.js';
import { heldRow, isPositive, rowsOf } from './queries.js';
import { bindStatements } from './statements.js';

type LoopNode = PlLoop | PlForRange | PlForQuery | PlForCursor | PlForEach;

/** `begin` binds the start of each round, and `repeat` puts the loop around a whole one. */
function loop(binder: PlBinder, node: LoopNode, begin: (leave: Step) => Step[], repeat: (round: Step[]) => Step): Step {
  const [end, next] = [{ name: node.label ?? 'loop' }, { name: 'round' }];
  const round = binder.region(node, ({ anywhere }) =>
    binder.nested(node.label, { name: node.label, end, next, setsFound: node.kind !== 'Loop' }, (): Step[] => {
      anywhere();
      return [
        ...begin({ kind: 'Leave', label: end }),
        { kind: 'Block', label: next, body: bindStatements(binder, node.body) },
      ];
    }),
  );
  return { kind: 'Block', label: end, body: [repeat(round)] };
}

/** A FOR loop sets FOUND as it ends. `ifNone` binds what follows one that had no rounds. */
function forLoop(
  binder: PlBinder,
  node: LoopNode,
  begin: () => Step[],
  repeat: (round: Step[]) => Step,
  ifNone: () => Step[] = () => [],
): Step[] {
  const hasRun = new Column('has run', bool);
  const whole = loop(binder, node, () => [assign(hasRun, TRUE), ...begin()], repeat);
  const otherwise = binder.region(node.body, ifNone);
  const after = otherwise.length > 0 ? [when(ref(hasRun), [], otherwise)] : [];
  return [declare(hasRun, FALSE), whole, ...after, assign(binder.found, ref(hasRun))];
}

export function bindLoop(binder: PlBinder, node: PlLoop): Step[] {
  const { condition } = node;
  const test = (leave: Step): Step[] => (condition ? [when(binder.typed(condition, bool), [], [leave])] : []);
  return [loop(binder, node, test, (body) => ({ kind: 'Loop', body }))];
}

export function bindForRange(binder: PlBinder, node: PlForRange): Step[] {
  const { name } = node.variable;
  const bound = (value: PlExpression, place: string): Expr =>
    orRaise(binder.typed(value, int4), nullNotAllowed(`a loop's ${place}`));
  const [from, to] = [bound(node.from, 'first value'), bound(node.to, 'last value')];
  const positive = (value: Expr): Expr =>
    choose(applyOperator('>', [value, constant(0, int4)], undefined), value, raise(errors.stepNotPositive(), int4));
  const step = node.step ? share(bound(node.step, 'BY'), positive) : constant(1, int4);

  const [low, high] = (node.reverse ? [to, from] : [from, to]).map(({ args }) => rangeOf(args[0])!);
  const counter = new Column(name, int4, undefined, { min: Math.min(low.min, high.max), max: high.max });
  // What is assigned to the variable does not change how the loop counts.
  const column = binder.findings.reassigned.has(node) ? new Column(name, int4) : counter;
  const begin = (): Step[] => {
    introduce(binder, { name, key: node, column, isCounter: true });
    return column === counter ? [] : [declare(column, ref(counter))];
  };
  return forLoop(binder, node, begin, (body) => ({
    kind: 'Count',
    counter,
    from,
    to,
    step,
    reverse: node.reverse,
    body,
  }));
}

export function bindForQuery(binder: PlBinder, node: PlForQuery): Step[] {
  const targets = resolveTargets(binder, node.targets);
  const rows = rowsOf(binder, node.source, 'rows');
  const nulls = rows.rowOf(rows.relation.columns.map(({ type }) => constant(null, type)));
  const steps = forLoop(
    binder,
    node,
    () => assignRow(binder, targets, currentRow(rows)),
    (body) => ({ kind: 'Each', rows: rows.relation, body }),
    () => assignRow(binder, targets, nulls),
  );
  return [...rows.setup, ...steps];
}

/** The cursor is opened only if the loop's body names it. Otherwise this is a plain loop over its query. */
export function bindForCursor(binder: PlBinder, node: PlForCursor): Step[] {
  const cursor = cursorVariable(binder, node.cursor);
  if (!cursor.cursor)
    throw errors.badOpen(cursor.name, 'needs to be declared with a query for FOR to loop over it', node.at);
  const isNamed = mentionedIn(node.body, binder.namespace).includes(cursor);
  const rows = declaredRows(binder, cursor, node.args, isNamed ? 'cursor' : 'rows', node.at);
  const variable = newVariable(binder, node.variable.name, node, { type: record });
  const take = (row: Expr): Step[] => {
    introduce(binder, variable);
    return [declare(variable.column, fitted(binder, variable, row))];
  };
  if (!isNamed)
    return [
      ...rows.setup,
      ...forLoop(
        binder,
        node,
        () => take(currentRow(rows)),
        (body) => ({ kind: 'Each', rows: rows.relation, body }),
      ),
    ];

  const hasRun = new Column('has run', bool);
  const name = new Column('name', cursor.column.type);
  const next = (leave: Step): Step[] => {
    const { steps, count, row } = heldRow(fetched(binder, cursor, { way: 'forward', count: 1 }), 1);
    return [...steps, when(isPositive(count), [assign(hasRun, TRUE)], [leave]), ...take(row)];
  };
  return [
    declare(hasRun, FALSE),
    declare(name, ref(cursor.column)),
    ...opening(binder, cursor, rows, cursor.cursor.declaration.forwardOnly),
    loop(binder, node, next, (body) => ({ kind: 'Loop', body })),
    closing(binder, cursor),
    assign(cursor.column, ref(name)),
    assign(binder.found, ref(hasRun)),
  ];
}

export function bindForEach(binder: PlBinder, node: PlForEach): Step[] {
  const targets = resolveTargets(binder, node.targets);
  const parts = (array: Expr): Expr => partsOf(settle(array), node.slice, targets);
  const array = binder.untyped(node.array);
  const isKnown = array.type !== dynamic && baseOf(array.type).element !== undefined;
  const type = isKnown ? arrayOf(node.slice > 0 ? baseOf(array.type) : baseOf(array.type).element!) : arrayOf(never);
  const rows =
    array.type === dynamic
      ? binder.late.each(binder.convert(array, dynamic, parts), dynamic, taggedElements)
      : elementsOf(binder.convert(array, type, parts));
  const element = ref(rows.columns[0]);
  const begin = (): Step[] =>
    targets.length > 1 ? assignRow(binder, targets, element) : [assignFrom(binder, targets[0], element)];
  return forLoop(binder, node, begin, (body) => ({ kind: 'Each', rows, body }));
}

/** The array whose elements FOREACH visits. */
function partsOf(given: Expr, slice: number, [{ variable, fields }]: Target[]): Expr {
  const array = asBase(given);
  if (!array.type.element) throw errors.badForEach(`FOREACH needs an array, not ${given.type.name}`);
  if (fields.length === 0 && slice > 0 !== (baseOf(variable.column.type).element !== undefined))
    throw errors.badForEach('the variable of FOREACH has to be an array with SLICE, and cannot be one without');
  const present = orRaise(array, nullNotAllowed('the array of FOREACH'));
  if (slice === 0) return present;
  return inline('slices', 'slicesOf($1, $2)', [present, constant(slice, int4)], arrayOf(array.type), {
    neverNull: true,
    volatility: 'stable',
  });
}

function taggedElements({ type, value }: Tagged): Tagged[] {
  return (value as Tagged['value'][]).map((element) => ({ type: type.element!, value: element }));
}

function elementsOf(array: Expr): Relation {
  const type: SqlType = array.type.element!;
  const column = new Column('element', type);
  const plan = functionScan([{ fn: unnest, args: [array], type, columns: [{ column, index: WHOLE_ELEMENT }] }]);
  return { plan, columns: [column] };
}

export function bindExit(binder: PlBinder, { kind, label, when: condition }: PlExit): Step[] {
  const exit = binder.exits.findLast(({ name, next }) => (label === undefined ? next : name === label))!;
  const leave: Step = { kind: 'Leave', label: kind === 'Exit' ? exit.end : exit.next! };
  const passed = binder.exits.slice(binder.exits.indexOf(exit) + 1);
  const steps = passed.some(({ setsFound }) => setsFound) ? [assign(binder.found, TRUE), leave] : [leave];
  return condition ? [when(binder.typed(condition, bool), steps)] : steps;
}

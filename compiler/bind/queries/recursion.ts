import { notSupported } from '../../../runtime/errors.js';
import { handleFor } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import { sameType } from '../../ir/equivalence.js';
import type { Plan } from '../../ir/plan.js';
import type * as ast from '../../syntax/ast/index.js';
import * as errors from '../errors.js';
import { type CteBinding, nestedScope, type Scope } from '../scope.js';
import { sameModifiers } from '../typing/coerce.js';
import { renamed } from './from.js';
import { bindQuery, bindRelation, outputsOf } from './query.js';
import { selfReferences } from './self-references.js';
import { alignOperands } from './set-operations.js';
import { Traversal } from './traversal.js';
import { bindWith, type CteDefinition } from './with.js';

/** Undefined for a CTE that does not name itself. */
export function bindRecursive(cte: ast.Cte, query: ast.Query, outer: Scope): CteDefinition | undefined {
  const { name } = cte;
  const references = selfReferences(name, query);
  if (references.length === 0) return undefined;

  const { body } = query;
  if (body.kind !== 'SetOperation' || body.operator !== 'union')
    throw errors.badRecursion(name, 'must be a starting query, then UNION, then a step', cte.at);
  if (query.orderBy.length > 0 || query.limit || query.offset)
    throw notSupported('ORDER BY, LIMIT or OFFSET on a recursive query', query.at);
  const [stray] = selfReferences(name, { ...query, body: { ...body, right: body.left } });
  if (stray) throw errors.badRecursion(name, 'can name itself only after UNION', stray.at);
  const misplaced = references.find(({ within }) => within);
  if (misplaced) throw errors.badRecursion(name, `cannot name itself inside ${misplaced.within}`, misplaced.at);
  if (references.length > 1) throw errors.badRecursion(name, 'can name itself only once', references[1].at);

  const { plan, columns, ...naming } = bindWith(query.with, outer, (scope) => {
    const start = bindRelation(body.left, scope);
    const own = renamed(start.names, cte.columns, name, cte.at);
    const traversal = new Traversal(cte, own, scope);
    const names = [...own, ...traversal.names];
    const seed = { ...traversal.start(start), names };
    const handle = handleFor(name);
    const working = seed.columns.map(
      ({ type, modifiers, collation }, i) => new Column(names[i], type, modifiers, undefined, collation),
    );
    let reader: Scope | undefined;
    const read: CteBinding['read'] = (_, from) => {
      reader = from;
      return { handle, columns: working, starred: own.length };
    };
    const stepScope = { ...nestedScope(scope), ctes: new Map([[name, { read }]]) };
    const step = bindQuery(traversal.carriedThrough(body, name), stepScope);
    if (reader?.level.aggregates.length)
      throw errors.badRecursion(name, 'cannot aggregate its own rows', body.right.at);

    const { inputs, columns } = alignOperands(body, { plan: seed.plan, outputs: outputsOf(seed) }, step);
    columns.forEach(({ type, modifiers }, i) => {
      if (sameType(type, working[i].type) && sameModifiers(modifiers, working[i].modifiers)) return;
      throw errors.recursionTypeMismatch(name, working[i].type, type, body.left.at);
    });
    const next = traversal.advance(inputs[1]);
    const plan: Plan = { kind: 'Recursion', handle, seed: inputs[0], step: next, columns, distinct: !body.all };
    return { plan, columns, names, starred: own.length };
  });
  return { relation: { plan, columns }, ...naming };
}

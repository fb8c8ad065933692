// Replaces each call of a function written in SQL or PL/pgSQL: by its body, or by a call of its specialised program.
import { SqlError } from '../../../runtime/errors.js';
import type { Builtin, ScalarFunction, SetFunction } from '../../builtins/entry.js';
import { isCatalogFunction } from '../../catalog/routine.js';
import { canKeep, type Effects, type EntryCall } from '../../ir/effects.js';
import { effectsThroughCall } from '../../ir/reach.js';
import { int4, type SqlType, voidType } from '../../types/index.js';
import { sameShape } from '../../ir/equivalence.js';
import type { Call, Expr } from '../../ir/expression.js';
import { type FunctionScan, type Plan, type Relation, type SetCall, WHOLE_ELEMENT } from '../../ir/plan.js';
import { CALL, evaluate, type Program, type RoutineBody, routinePartsOf, type Site } from '../../ir/program.js';
import { raise } from '../../ir/raise.js';
import { callSite } from '../../ir/range.js';
import { mapExpr, mapPlan } from '../../ir/traverse.js';
import { inlineCall, inlineScan } from './inline.js';
import { optimizeSteps } from './steps.js';

/** Optimises a plan whose calls are expanded. A `repeated` one runs many times, with other values of its variables. */
export type Optimizer = (relation: Relation, expansion: Expansion, repeated: boolean) => Relation;

// Functions that each call the next one twice would double in size at every level.
const MOST_INLINED = 200;
// A polymorphic function can call itself with an ever deeper type.
const MOST_SPECIALISATIONS = 50;

/** What a first expansion found that the statement does while it runs. */
export interface Meanwhile {
  change?: string;
  effects: Effects;
}

export class Expansion {
  /** Why the tables may change while the statement runs, if some program has shown that they may. */
  change?: string;
  private readonly programs = new Map<RoutineBody, { site: Site; program: Program }[]>();
  /** The bodies around the code being expanded. */
  private readonly enclosing: ({ body: RoutineBody } & Pick<Site, 'searchPath' | 'settings'>)[] = [];
  private inlined = 0;

  constructor(
    private readonly optimizer: Optimizer,
    private readonly meanwhile?: Meanwhile,
  ) {}

  readonly plan = (original: Plan): Plan => {
    const node = mapPlan(original, { plan: this.plan, expr: this.expr });
    if (node.kind === 'FunctionScan') return this.withFreshSets(this.scan(node));
    if (node.kind !== 'Aggregate' && node.kind !== 'Window') return node;
    if (!node.calls.some(({ fn }) => routinePartsOf(fn).formulas)) return node;
    const calls = node.calls.map((call) => ({ ...call, fn: this.withFormulas(call.fn, call.args, call.column.type) }));
    return { ...node, calls } as Plan;
  };

  private readonly expr = (original: Expr): Expr => {
    const expr = mapExpr(original, this.expr, this.plan);
    const expanded = expr.kind === 'Call' ? this.call(expr) : expr;
    return expanded.kind === 'Call' ? this.fresh(expanded) : expanded;
  };

  /** A call that reads what the statement changes, as `current_setting` beside `set_config` does, becomes volatile. */
  private fresh<C extends EntryCall>(call: C): C {
    if (!this.meanwhile || call.fn.volatility === 'volatile') return call;
    return canKeep(effectsThroughCall(call), this.meanwhile.effects)
      ? call
      : { ...call, fn: { ...call.fn, volatility: 'volatile' } };
  }

  private withFreshSets(node: Plan): Plan {
    if (!this.meanwhile || node.kind !== 'FunctionScan') return node;
    return { ...node, calls: node.calls.map((call) => this.fresh(call)) };
  }

  private call(expr: Call): Expr {
    const { fn, args, type } = expr;
    const { body, formulas } = routinePartsOf(fn);
    if (!body) return formulas ? { ...expr, fn: this.withFormulas(fn, args, type) } : expr;
    const site = this.siteOf(body, args, type);
    const query = this.queryOf(body, site);
    const inlined = query && inlineCall(expr, query);
    if (inlined) return inlined;
    return { ...expr, fn: calling<ScalarFunction>({ ...fn, code: CALL }, { [CALL]: this.program(fn, body, site) }) };
  }

  private scan(node: FunctionScan): Plan {
    if (!node.calls.some(({ fn }) => routinePartsOf(fn).body)) return node;
    const [{ fn, args, type }] = node.calls;
    const body = node.calls.length === 1 ? routinePartsOf(fn).body : undefined;
    const query = body && this.queryOf(body, this.siteOf(body, args, type));
    return (query && inlineScan(node, query)) ?? { ...node, calls: node.calls.map((call) => this.setCall(call)) };
  }

  /** The program fills one array for each field, or just one where whole elements are wanted. */
  private setCall(call: SetCall): SetCall {
    const { fn, args, type, columns } = call;
    const { body } = routinePartsOf(fn);
    if (!body) return call;
    const byField = type.fields !== undefined && columns.every(({ index }) => index !== WHOLE_ELEMENT);
    const lists = byField ? columns.map(({ index }) => index) : [WHOLE_ELEMENT];
    const read = (index: number): string => (lists.includes(index) ? `$list${lists.indexOf(index)}[$i]` : 'null');
    const element = byField ? type.fields!.map((_, i) => read(i)) : read(WHOLE_ELEMENT);
    const program = this.program(fn, body, this.siteOf(body, args, type), lists);
    const loop = { open: CALL, length: '$source', element };
    return { ...call, fn: calling<SetFunction>({ ...fn, loop }, { [CALL]: program }) };
  }

  private siteOf(body: RoutineBody, args: Expr[], result: SqlType): Site {
    const searchPath = body.searchPath ?? this.enclosing.at(-1)?.searchPath;
    const settings = this.enclosing.at(-1)?.settings;
    return { args: args.map(({ type }) => type), result, searchPath, settings, change: this.meanwhile?.change };
  }

  private within<T>(body: RoutineBody, { searchPath, settings }: Site, work: () => T): T {
    this.enclosing.push({ body, searchPath, settings });
    try {
      return work();
    } finally {
      this.enclosing.pop();
    }
  }

  private queryOf(body: RoutineBody, site: Site): ReturnType<NonNullable<RoutineBody['asQuery']>> {
    if (this.inlined >= MOST_INLINED || this.enclosing.some((outer) => outer.body === body)) return undefined;
    const query = body.asQuery?.(site);
    if (!query) return undefined;
    this.inlined++;
    return this.within(body, site, () => ({ ...query, plan: this.plan(query.plan), value: this.expr(query.value) }));
  }

  private program(fn: Builtin, body: RoutineBody, site: Site, lists?: number[]): Program {
    const others = this.programs.get(body) ?? [];
    const known = others.find((other) => sameSite(other.site, site) && other.program.lists?.join() === lists?.join());
    if (known) return known.program;
    if (others.length === MOST_SPECIALISATIONS)
      throw new SqlError('54001', `${fn.name} is called with too many different types`);

    const { parameters, steps, change, pathInForce } = body.bind(site);
    this.change ??= change;
    const settings = (isCatalogFunction(fn) ? fn.routine.settings : [])
      .filter(({ name }) => name !== 'search_path')
      .map(({ name, values }): [string, string] => [name, values.join(', ')]);
    if (pathInForce !== undefined) settings.push(['search_path', pathInForce]);
    const returns = lists ? int4 : site.result;
    const program: Program = {
      name: fn.name,
      parameters,
      returns,
      strict: fn.strict !== false,
      steps: [],
      lists,
      settings,
    };
    this.programs.set(body, [...others, { site, program }]);
    const inside = settings.length > 0 ? { ...site, settings: withSettings(site.settings, settings) } : site;
    program.steps = this.within(body, inside, () => this.optimized(steps));
    return program;
  }

  private withFormulas<F extends Builtin>(fn: F, args: Expr[], type: SqlType): F {
    const formulas = routinePartsOf(fn).formulas?.(callSite(args, type));
    if (!formulas) return fn;
    const programs = Object.entries(formulas).map(([name, { parameters, value }]): [string, Program] => {
      const steps = this.optimized([{ kind: 'Return', value }]);
      return [
        name,
        { name: `${fn.name} ${name}`, parameters, returns: value.type, strict: false, steps, settings: [] },
      ];
    });
    return calling(fn, Object.fromEntries(programs));
  }

  private optimized(steps: Program['steps']): Program['steps'] {
    return optimizeSteps(
      steps,
      (relation) => this.optimizer(relation, this, true),
      (error) => evaluate(raise(error, voidType)),
    );
  }
}

function calling<F extends Builtin>(fn: F, programs: Record<string, Program>): F {
  return { ...fn, body: undefined, formulas: undefined, programs };
}

function sameSite(left: Site, right: Site): boolean {
  const sameArguments = left.args.every((type, i) => sameShape(type, right.args[i]));
  return (
    sameArguments &&
    sameShape(left.result, right.result) &&
    left.searchPath === right.searchPath &&
    left.settings === right.settings
  );
}

function withSettings(outer: Site['settings'], own: Program['settings']): string {
  return JSON.stringify({ ...JSON.parse(outer ?? '{}'), ...Object.fromEntries(own) });
}

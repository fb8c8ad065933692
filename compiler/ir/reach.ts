// What a plan reaches through the programs that it calls.
import type { Signature } from '../builtins/entry.js';
import {
  canKeep,
  combine,
  declaredEffects,
  type Effects,
  type EntryCall,
  entryCallsOf,
  NO_EFFECTS,
  READS_ANYTHING,
  READS_TABLES,
} from './effects.js';
import { memoize } from './memoize.js';
import type { Plan } from './plan.js';
import { allSteps, plansOf, type Program, routinePartsOf } from './program.js';
import { nodesOf, partsOf, someExpr } from './traverse.js';

/** The calls in a plan, in subqueries too. */
export const callsIn: (plan: Plan) => EntryCall[] = memoize((plan) => {
  const found: EntryCall[] = [];
  for (const node of nodesOf(plan)) {
    found.push(...entryCallsOf(node));
    for (const expr of partsOf(node).exprs) someExpr(expr, (part) => part.kind === 'Call' && found.push(part) < 0);
  }
  return found;
});

export function programsOf(fn: Signature): Program[] {
  return Object.values(routinePartsOf(fn).programs ?? {});
}

export function plansOfProgram({ steps }: Program): Plan[] {
  return allSteps(steps).flatMap(plansOf);
}

/** Some plans, and those of every program that they lead to. */
function reach(roots: Plan[]): { plans: Plan[]; programs: Program[] } {
  const plans = [...roots];
  const programs = new Set<Program>();
  for (const plan of plans) {
    for (const program of callsIn(plan).flatMap(({ fn }) => programsOf(fn))) {
      if (!programs.has(program)) plans.push(...plansOfProgram(program));
      programs.add(program);
    }
  }
  return { plans, programs: [...programs] };
}

export function reachableNodes(roots: Plan[]): Plan[] {
  return reach(roots).plans.flatMap((plan) => nodesOf(plan));
}

const scansTable = (plan: Plan): boolean => nodesOf(plan).some(({ kind }) => kind === 'Scan');

export function readsTables(roots: Plan[]): boolean {
  return reach(roots).plans.some(scansTable);
}

/** A program that calls itself is met before it has its steps. */
const isUnfinished = ({ steps }: Program): boolean => steps.length === 0;

/** The effects of some plans, where a function that has a program is judged by that, not by its declaration. */
export function effectsThrough(roots: Plan[]): Effects {
  const { plans, programs } = reach(roots);
  const calls = plans.flatMap(callsIn).filter(({ fn }) => programsOf(fn).length === 0);
  const unfinished = programs.some(isUnfinished) ? READS_ANYTHING : NO_EFFECTS;
  return [...calls.map(declaredEffects), unfinished].reduce(
    combine,
    plans.some(scansTable) ? READS_TABLES : NO_EFFECTS,
  );
}

export function effectsThroughCall(call: EntryCall): Effects {
  const programs = programsOf(call.fn);
  if (programs.length === 0) return declaredEffects(call);
  return programs.some(isUnfinished) ? READS_ANYTHING : effectsThrough(programs.flatMap(plansOfProgram));
}

/** Whether what a step's plan stores is kept for the step's next run. Only what comes from a table is worth it. */
export function outlivesStep(plan: Plan): boolean {
  return scansTable(plan) && canKeep(plan);
}

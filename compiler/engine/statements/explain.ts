// EXPLAIN: the plan with its estimates, and after ANALYZE with what really happened.
import { invalidArgument, notSupported, SqlError } from '../../../runtime/errors.js';
import { parseBoolean } from '../../../runtime/boolean.js';
import type { Value } from '../../../runtime/values.js';
import { Profile } from '../../emit/emitter/profile.js';
import { type Described, describeRelation, printDescribed } from '../../ir/print.js';
import { nodesOf } from '../../ir/traverse.js';
import { Estimates } from '../../optimize/costs/estimates.js';
import type * as ast from '../../syntax/ast/index.js';
import { json, text } from '../../types/index.js';
import { batchOfLines, type Compiled, drain, type Executable } from '../executable.js';

/** They ask for more or less of what PostgreSQL reports, and setof has none of it. */
const WITHOUT_EFFECT = ['verbose', 'settings', 'buffers', 'wal', 'memory', 'generic_plan'];
const KNOWN = ['analyze', 'costs', 'timing', 'summary', 'format', ...WITHOUT_EFFECT];

const BATCH_ROWS = 4096;

interface Figures {
  /** In one run of the node. */
  estimate?: number;
  rows?: number;
  runs?: number;
}

interface Report {
  root: Described;
  figuresOf(described: Described): Figures;
  pipelines: { steps: string; milliseconds: number }[];
  milliseconds?: number;
}

function formatOf({ options, at }: ast.Explain): 'text' | 'json' {
  const stray = [...options.keys()].find((name) => !KNOWN.includes(name) && name !== 'serialize');
  if (stray) throw new SqlError('42601', `EXPLAIN has no option ${stray}`, { at });
  if (options.has('serialize')) throw notSupported('EXPLAIN (SERIALIZE)', at);
  const format = options.get('format')?.toLowerCase() ?? 'text';
  if (format === 'xml' || format === 'yaml') throw notSupported(`EXPLAIN (FORMAT ${format})`, at);
  if (format !== 'text' && format !== 'json') throw invalidArgument(`EXPLAIN has no format ${format}`);
  return format;
}

function reportOn(executable: Executable, compiled: Compiled, { options }: ast.Explain, parameters: Value[]): Report {
  const isOn = (name: string, otherwise: boolean): boolean =>
    options.has(name) ? parseBoolean(options.get(name)!) : otherwise;
  const { plan, statistics } = compiled;
  const estimates = isOn('costs', true) ? new Estimates(plan.plan, statistics) : undefined;
  const guesses = new Map(nodesOf(plan.plan).map((node) => [node, estimates && Math.ceil(estimates.rows(node))]));
  const profile = isOn('analyze', false) ? new Profile() : undefined;
  const start = performance.now();
  if (profile) compiled.measuring(profile, () => drain(executable.start(parameters, BATCH_ROWS)));
  const isTimed = profile !== undefined && isOn('timing', true);
  return {
    root: describeRelation(plan),
    figuresOf: ({ node }) => (node ? { estimate: guesses.get(node), ...profile?.nodes.get(node) } : {}),
    pipelines: isTimed ? profile.pipelines : [],
    milliseconds: profile && isOn('summary', true) ? performance.now() - start : undefined,
  };
}

const rounded = (milliseconds: number): number => Number(milliseconds.toFixed(3));
const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function asLines({ root, figuresOf, pipelines, milliseconds }: Report): string[] {
  const note = (described: Described): string => {
    const { estimate, rows, runs } = figuresOf(described);
    const parts = [
      ...(estimate === undefined ? [] : [`about ${counted(estimate, 'row')}`]),
      ...(rows === undefined ? [] : [`gave ${counted(rows, 'row')} in ${counted(runs!, 'run')}`]),
    ];
    return parts.length > 0 ? `  (${parts.join('; ')})` : '';
  };
  return [
    ...printDescribed(root, note),
    ...pipelines.map((pipeline) => `Pipeline ${pipeline.steps}: ${rounded(pipeline.milliseconds)} ms`),
    ...(milliseconds === undefined ? [] : [`Execution time: ${rounded(milliseconds)} ms`]),
  ];
}

/** Under the keys that tools for PostgreSQL read, where it has one. */
function asJson({ root, figuresOf, pipelines, milliseconds }: Report): string {
  const object = (described: Described): object => {
    const { estimate, rows, runs } = figuresOf(described);
    return {
      'Node Type': described.node?.kind ?? 'Result',
      Description: described.title,
      'Plan Rows': estimate,
      'Actual Rows': runs ? rows! / runs : rows,
      'Actual Loops': runs,
      Plans: described.parts.length > 0 ? described.parts.map(object) : undefined,
    };
  };
  const times = pipelines.map((pipeline) => ({ Steps: pipeline.steps, Time: rounded(pipeline.milliseconds) }));
  const whole = { Plan: object(root), Pipelines: times.length > 0 ? times : undefined };
  return JSON.stringify([{ ...whole, 'Execution Time': milliseconds && rounded(milliseconds) }], null, 2);
}

export function prepareExplain(explained: Executable, statement: ast.Explain): Executable {
  const executable = explained.alone?.() ?? explained;
  const { compiled } = executable;
  if (!compiled) throw notSupported('EXPLAIN of this statement', statement.at);
  const isJson = formatOf(statement) === 'json';
  return {
    command: 'EXPLAIN',
    // Only a statement that runs needs values.
    parameters: parseBoolean(statement.options.get('analyze') ?? 'false') ? executable.parameters : [],
    fields: [{ name: 'QUERY PLAN', type: isJson ? json : text }],
    start(parameters) {
      const report = reportOn(executable, compiled, statement, parameters);
      return { batches: batchOfLines(isJson ? [asJson(report)] : asLines(report)) };
    },
  };
}

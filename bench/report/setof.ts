// The tables about setof alone: its rewrites, its growth and its other costs.
import type { SmallJob } from '../costs/index.js';
import type { Size } from '../costs/sizes.js';
import { engineNamed, type Results, speedUp } from '../results.js';
import type { EngineResult } from '../run-engine.js';
import { medianCell, notes } from './engines.js';
import { bytes, figure, table, times, timing } from './format.js';

/** For each workload that `slower` tried: both medians, and their ratio. */
function pairedRows(faster: EngineResult, slower: EngineResult): string[][] {
  return Object.keys(slower.workloads).map((workload) => [
    workload,
    medianCell(faster, workload),
    medianCell(slower, workload),
    times(speedUp(faster, slower, workload)),
  ]);
}

export function rewriteTables(results: Results): string[] {
  const setof = engineNamed(results, 'setof');
  if (!results.rewrites || !setof) return [];
  const rows = results.rewrites.flatMap(({ rule, without }) => pairedRows(setof, without).map((row) => [rule, ...row]));
  return [
    table(['Rule', 'Workload', 'On, ms', 'Off, ms', 'Gain'], rows, 2),
    ...notes(results.rewrites.map(({ without }) => without)),
  ];
}

export function growthTables(results: Results): string[] {
  const [{ tenth }, setof] = [results, engineNamed(results, 'setof')];
  if (!tenth || !setof) return [];
  const rows = pairedRows(tenth, setof);
  if (tenth.peakBytes && setof.peakBytes)
    rows.push([
      'Peak memory',
      bytes(tenth.peakBytes),
      bytes(setof.peakBytes),
      times(setof.peakBytes / tenth.peakBytes),
    ]);
  return [table(['Workload', 'A tenth, ms', 'All, ms', 'Growth'], rows), ...notes([tenth])];
}

export function costTables({ costs }: Results): string[] {
  if (!costs) return [];
  const { module, objects, smallJob, sizes, tables, streams } = costs;
  const jobRow = (label: string, key: keyof SmallJob): string[] => {
    const [ours, theirs] = [smallJob.setof[key], smallJob.pglite?.[key]];
    return [label, timing(ours), theirs ? timing(theirs) : '', times(theirs && ours.medianMs / theirs.medianMs)];
  };
  const sizeRows = (label: string, size: Size | undefined): string[][] =>
    size ? [[label, bytes(size.bytes), bytes(size.gzipped)]] : [];

  return [
    table(['On plain objects', 'By hand, ms', 'Compiled module, ms', 'Ratio'], pairedRows(objects, module)),
    ...notes([module, objects]),
    table(
      ['admin_centres on 22 rows', 'setof, ms', 'PGlite, ms', 'Ratio'],
      [
        jobRow('From the start of the process', 'startUp'),
        jobRow('A new text in a warm process', 'newText'),
        jobRow('The same text again', 'sameText'),
      ],
    ),
    table(
      ['Download', 'Size', 'Gzipped'],
      [
        ...sizeRows('admin_centres with --bundle --minify', sizes.module),
        ...sizeRows('The JIT, bundled for browsers', sizes.jit),
        ...sizeRows("PGlite's WebAssembly and data", sizes.pglite),
      ],
    ),
    table(
      ['Table', 'In setof', 'As objects', 'Ratio'],
      tables.map(({ table: name, setofBytes, objectBytes }) => [
        name,
        bytes(setofBytes),
        bytes(objectBytes),
        times(setofBytes / objectBytes),
      ]),
    ),
    table(
      ['Rows streamed through admin_centres', 'Most memory held'],
      streams.map((stream) => [figure(stream.rows), bytes(stream.bytes)]),
    ),
  ];
}

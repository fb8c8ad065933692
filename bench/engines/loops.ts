import { exportedTables, readAllObjects } from '../exported.js';
import { rowsOf } from '../loops/kit.js';
import { OBJECT_LOOPS, type ObjectTables } from '../loops/objects.js';
import { RELATIONAL_LOOPS } from '../loops/relational.js';
import { SRF_LOOPS } from '../loops/srf.js';
import { loadTables } from '../loops/tables.js';
import { VARIANT_LOOPS } from '../loops/variants.js';
import type { Dataset } from '../workloads.js';
import { type Engine, givingObjects } from './engine.js';

export function openLoops(dataset: Dataset): Engine {
  const tables = loadTables(exportedTables(dataset));
  const loops = { ...SRF_LOOPS, ...RELATIONAL_LOOPS, ...VARIANT_LOOPS };
  return { prepare: ({ name }) => loops[name] && { run: () => loops[name](tables, dataset.scale!), rows: rowsOf } };
}

export function openObjectLoops(dataset: Dataset): Engine {
  const tables = readAllObjects<ObjectTables>(dataset);
  return { prepare: ({ name }) => OBJECT_LOOPS[name] && givingObjects(() => OBJECT_LOOPS[name](tables)) };
}

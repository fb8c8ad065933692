import { exportedTables, readObjects } from '../exported.js';
import { packageVersion, requirePeer } from '../peers.js';
import type { Dataset } from '../workloads.js';
import { type Engine, givingObjects } from './engine.js';

interface Api {
  (sql: string): object[];
  tables: Record<string, { data: object[] }>;
}

const NUMBERED = 'WITH numbered AS (SELECT ROWNUM() AS place, entry FROM mylist)';

/** The workloads that its dialect can express. It has no lateral unnest with ordinals, and no exact decimals. */
function spellings(scale: number): Record<string, string> {
  return {
    admin_centres: `${NUMBERED} SELECT a.entry FROM numbered a JOIN numbered b ON a.place = b.place - 1
      WHERE b.entry = 'admin_centre'`,
    member_pairs: `${NUMBERED} SELECT a.entry AS member, b.entry AS role
      FROM numbered a JOIN numbered b ON a.place = b.place - 1 WHERE a.place % 2 = 1`,
    series_sum: `SELECT COUNT(*) AS hits, SUM(_) AS added FROM RANGE(1, ${Math.round(10_000_000 * scale)}) WHERE _ % 7 = 3`,
    top_three: `SELECT sensor, tick, [value] FROM (
      SELECT sensor, tick, [value], ROW_NUMBER() OVER (PARTITION BY sensor) AS place
      FROM (SELECT * FROM readings ORDER BY sensor, [value] DESC, tick)) WHERE place <= 3`,
    join_group: `SELECT s.site, COUNT(*) AS readings, MAX(r.[value]) AS peak
      FROM readings r JOIN sensors s ON r.sensor = s.sensor WHERE r.[value] > 100 GROUP BY s.site`,
    sorted: 'SELECT sensor, tick FROM (SELECT * FROM readings ORDER BY [value], tick)',
    tree_depths: `WITH RECURSIVE walk AS (
      SELECT id, 0 AS depth FROM tree WHERE parent = 0
      UNION ALL SELECT t.id, w.depth + 1 AS depth FROM walk w JOIN tree t ON w.id = t.parent)
      SELECT depth, COUNT(*) AS nodes FROM walk GROUP BY depth`,
  };
}

export function openAlasql(dataset: Dataset): Engine {
  const alasql = requirePeer<Api>('alasql', 'alasql');
  for (const table of exportedTables(dataset)) {
    alasql(`CREATE TABLE [${table.name}]`);
    alasql.tables[table.name].data = readObjects(table);
  }
  const queries = spellings(dataset.scale!);
  return {
    version: packageVersion('alasql', 'alasql'),
    prepare: ({ name }) => (name in queries ? givingObjects(() => alasql(queries[name])) : undefined),
  };
}

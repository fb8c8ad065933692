import { exportedTables, readObjects } from '../exported.js';
import { packageVersion, requirePeer } from '../peers.js';
import type { Dataset } from '../workloads.js';
import type { Engine, Runnable } from './engine.js';

type Expressions = Record<string, string>;

interface Table extends Iterable<object> {
  derive(columns: Record<string, unknown>): Table;
  filter(expression: string): Table;
  groupby(...columns: string[]): Table;
  join(other: Table, key: string): Table;
  orderby(...keys: unknown[]): Table;
  reify(): Table;
  rollup(columns: Expressions): Table;
  select(...columns: string[]): Table;
  slice(start: number, end: number): Table;
  ungroup(): Table;
  unroll(column: string, options?: { index?: string; limit?: number }): Table;
}

interface Api {
  from(rows: object[]): Table;
  desc(column: string): unknown;
  rolling(expression: string, frame: [number, number]): unknown;
}

const COUNT = 'op.count()';

/** The workloads that its verbs can express. It has no series, recursion, zipping or exact decimals. */
function pipelines({ desc, rolling }: Api): Record<string, (tables: Record<string, Table>) => Table> {
  return {
    admin_centres: ({ mylist }) =>
      mylist.derive({ role: 'op.lead(d.entry)' }).filter("d.role === 'admin_centre'").select('entry'),
    member_pairs: ({ mylist }) =>
      mylist
        .derive({ role: 'op.lead(d.entry)', n: 'op.row_number()' })
        .filter('d.n % 2 === 1 && d.role != null')
        .select('entry', 'role'),
    relation_centres: ({ planet_osm_rels }) =>
      planet_osm_rels
        .unroll('members', { index: 'n' })
        .derive({ previous: 'op.lag(d.members)' })
        .filter("d.n > 0 && d.members === 'admin_centre'")
        .derive({ osm_id: "op.parse_int(op.replace(d.previous, /^[nw]+/, ''), 10)" })
        .select('id', 'osm_id'),
    first_nodes: ({ planet_osm_ways }) =>
      planet_osm_ways.select('nodes').unroll('nodes', { limit: 2 }).rollup({ count: COUNT, total: 'op.sum(d.nodes)' }),
    role_counts: ({ planet_osm_rels }) =>
      planet_osm_rels
        .select('members')
        .unroll('members', { index: 'n' })
        .filter('d.n % 2 === 1')
        .groupby('members')
        .rollup({ count: COUNT }),
    way_segments: ({ planet_osm_ways }) =>
      planet_osm_ways
        .select('nodes')
        .unroll('nodes', { index: 'n' })
        .derive({ step: 'op.abs(d.nodes - op.lag(d.nodes))' })
        .filter('d.n > 0')
        .rollup({ segments: COUNT, total: 'op.sum(d.step)' }),
    filtered_arrays: ({ planet_osm_ways }) =>
      planet_osm_ways
        .unroll('nodes')
        .filter('d.nodes % 3 === 0')
        .groupby('id')
        .rollup({ kept: 'op.array_agg(d.nodes)' }),
    word_counts: ({ docs }) =>
      docs
        .derive({ word: "op.split(d.body, ' ')" })
        .select('word')
        .unroll('word')
        .groupby('word')
        .rollup({ uses: COUNT })
        .orderby(desc('uses'), 'word')
        .slice(0, 20),
    json_items: ({ orders }) =>
      orders
        .derive({ item: 'd.payload.items' })
        .select('item')
        .unroll('item')
        .derive({ sku: 'd.item.sku' })
        .groupby('sku')
        .rollup({ qty: 'op.sum(d.item.qty)' }),
    moving_average: ({ readings }) =>
      readings
        .groupby('sensor')
        .orderby('tick')
        .derive({ total: rolling('op.sum(d.value)', [-9, 0]), size: rolling(COUNT, [-9, 0]) })
        .ungroup()
        .filter('d.value > 1.5 * (d.total / d.size)')
        .rollup({ spikes: COUNT }),
    top_three: ({ readings }) =>
      readings.groupby('sensor').orderby(desc('value'), 'tick').filter('op.row_number() <= 3'),
    join_group: ({ readings, sensors }) =>
      readings
        .filter('d.value > 100')
        .join(sensors, 'sensor')
        .groupby('site')
        .rollup({ count: COUNT, peak: 'op.max(d.value)' }),
    shared_nodes: ({ planet_osm_ways }) =>
      planet_osm_ways
        .select('nodes')
        .unroll('nodes')
        .groupby('nodes')
        .rollup({ uses: COUNT })
        .filter('d.uses > 4')
        .rollup({ junctions: COUNT }),
    sorted: ({ readings }) => readings.orderby('value', 'tick').reify().select('sensor', 'tick'),
  };
}

export function openArquero(dataset: Dataset): Engine {
  const arquero = requirePeer<Api>('arquero', 'arquero');
  const tables = Object.fromEntries(exportedTables(dataset).map((t) => [t.name, arquero.from(readObjects(t))]));
  const queries = pipelines(arquero);
  return {
    version: packageVersion('arquero', 'arquero'),
    prepare: ({ name }): Runnable<Table> | undefined =>
      queries[name] && { run: () => queries[name](tables).reify(), rows: (table) => Array.from(table, Object.values) },
  };
}

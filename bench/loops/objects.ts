// Some of the workloads by hand over plain objects, giving plain objects: what a compiled module replaces in a program.
import { remainder } from './kit.js';
import type { Order } from './tables.js';

export interface ObjectTables {
  mylist: { entry: string }[];
  planet_osm_rels: { id: number; members: string[] }[];
  planet_osm_ways: { id: number; nodes: number[] }[];
  orders: { payload: Order }[];
  readings: { sensor: number; value: number }[];
  sensors: { sensor: number; site: string }[];
}

export const OBJECT_LOOPS: Record<string, (tables: ObjectTables) => object[]> = {
  admin_centres({ mylist }) {
    const rows = [];
    for (let i = 1; i < mylist.length; i++)
      if (mylist[i].entry === 'admin_centre') rows.push({ entry: mylist[i - 1].entry });
    return rows;
  },

  member_pairs({ mylist }) {
    const rows = [];
    for (let i = 1; i < mylist.length; i += 2) rows.push({ member: mylist[i - 1].entry, role: mylist[i].entry });
    return rows;
  },

  relation_centres({ planet_osm_rels }) {
    const rows = [];
    for (const { id, members } of planet_osm_rels) {
      for (let i = 1; i < members.length; i++)
        if (members[i] === 'admin_centre') rows.push({ id, osm_id: Number(members[i - 1].replace(/^[nw]+/, '')) });
    }
    return rows;
  },

  first_nodes({ planet_osm_ways }) {
    let count = 0;
    let total = 0;
    for (const { nodes } of planet_osm_ways) {
      for (let i = 0; i < 2 && i < nodes.length; i++) {
        count++;
        total += nodes[i];
      }
    }
    return [{ nodes: count, total }];
  },

  role_counts({ planet_osm_rels }) {
    const groups = new Map<string, { role: string; members: number }>();
    for (const { members } of planet_osm_rels) {
      for (let i = 1; i < members.length; i += 2) {
        const group = groups.get(members[i]);
        if (group) group.members++;
        else groups.set(members[i], { role: members[i], members: 1 });
      }
    }
    return [...groups.values()];
  },

  way_segments({ planet_osm_ways }) {
    let segments = 0;
    let total = 0;
    for (const { nodes } of planet_osm_ways) {
      for (let i = 1; i < nodes.length; i++) {
        segments++;
        total += Math.abs(nodes[i] - nodes[i - 1]);
      }
    }
    return [{ segments, total }];
  },

  filtered_arrays({ planet_osm_ways }) {
    const rows = [];
    for (const { id, nodes } of planet_osm_ways) {
      const kept = [];
      for (const node of nodes) if (remainder(node, 3) === 0) kept.push(node);
      if (kept.length > 0) rows.push({ id, nodes: kept });
    }
    return rows;
  },

  json_items({ orders }) {
    const groups = new Map<string, { sku: string; qty: number }>();
    for (const { payload } of orders) {
      for (const { sku, qty } of payload.items) {
        const group = groups.get(sku);
        if (group) group.qty += qty;
        else groups.set(sku, { sku, qty });
      }
    }
    return [...groups.values()];
  },

  join_group({ readings, sensors }) {
    const siteOf = new Map(sensors.map(({ sensor, site }) => [sensor, site]));
    const groups = new Map<string, { site: string; readings: number; peak: number }>();
    for (const { sensor, value } of readings) {
      const site = value > 100 ? siteOf.get(sensor) : undefined;
      if (site === undefined) continue;
      const group = groups.get(site);
      if (group) {
        group.readings++;
        if (value > group.peak) group.peak = value;
      } else groups.set(site, { site, readings: 1, peak: value });
    }
    return [...groups.values()];
  },
};

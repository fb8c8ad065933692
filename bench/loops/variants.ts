// variants.sql by hand.
import { type Loop, readingsBySensor, remainder } from './kit.js';
import { SRF_LOOPS } from './srf.js';

export const VARIANT_LOOPS: Record<string, Loop> = {
  exists_next: SRF_LOOPS.admin_centres,

  chain_of_three({ planet_osm_ways: { id, offsets, elements } }) {
    let peaks = 0;
    for (let row = 0; row < id.length; row++) {
      for (let i = offsets[row] + 1, end = offsets[row + 1] - 1; i < end; i++)
        if (elements[i] > elements[i - 1] && elements[i] > elements[i + 1]) peaks++;
    }
    return [[peaks]];
  },

  partitioned_numbers({ readings }) {
    const { value } = readings;
    const { starts, rows } = readingsBySensor(readings);
    let rises = 0;
    let steepest = 0;
    for (let sensor = 0; sensor + 1 < starts.length; sensor++) {
      for (let i = starts[sensor] + 1; i < starts[sensor + 1]; i++) {
        const rise = value[rows[i]] - value[rows[i - 1]];
        if (rise > 0) rises++;
        if (rise > steepest) steepest = rise;
      }
    }
    return [[rises], [rises > 0 ? steepest : null]];
  },

  ordinal_between({ planet_osm_ways: { id, offsets, elements } }) {
    let nodes = 0;
    let highest = -Infinity;
    for (let row = 0; row < id.length; row++) {
      for (let i = offsets[row] + 2, end = Math.min(i + 3, offsets[row + 1]); i < end; i++) {
        nodes++;
        if (elements[i] > highest) highest = elements[i];
      }
    }
    return [[nodes], [highest]];
  },

  lateral_limit({ planet_osm_ways: { id, offsets, elements } }) {
    const ids = new Float64Array(id.length);
    const nodes = new Float64Array(id.length);
    let rows = 0;
    for (let row = 0; row < id.length; row++) {
      for (let i = offsets[row], end = offsets[row + 1]; i < end; i++) {
        if (remainder(elements[i], 5) !== 0) continue;
        ids[rows] = id[row];
        nodes[rows++] = elements[i];
        break;
      }
    }
    return [ids.subarray(0, rows), nodes.subarray(0, rows)];
  },

  subscript_pairs({ planet_osm_rels: { id, offsets, elements } }) {
    const { words, codes } = elements;
    const centre = words.indexOf('admin_centre');
    const ids: number[] = [];
    const members: number[] = [];
    for (let row = 0; row < id.length; row++) {
      for (let i = offsets[row] + 1, end = offsets[row + 1]; i < end; i++) {
        if (codes[i] !== centre) continue;
        ids.push(id[row]);
        members.push(codes[i - 1]);
      }
    }
    return [ids, { words, codes: new Int32Array(members) }];
  },

  reversed_arrays({ planet_osm_ways: { id, offsets, elements } }) {
    const reversed = new Float64Array(elements.length);
    for (let row = 0, size = 0; row < id.length; row++) {
      for (let i = offsets[row + 1] - 1, start = offsets[row]; i >= start; i--) reversed[size++] = elements[i];
    }
    return [id.slice(), { offsets: offsets.slice(), elements: reversed }];
  },

  select_list_set({ planet_osm_rels: { elements } }) {
    const { words, codes } = elements;
    const entries = ['inner', 'outer', 'label'];
    const [inner, outer, label] = entries.map((entry) => words.indexOf(entry));
    const uses = new Int32Array(3);
    for (let i = 0; i < codes.length; i++) {
      if (codes[i] === inner) uses[0]++;
      else if (codes[i] === outer) uses[1]++;
      else if (codes[i] === label) uses[2]++;
    }
    return [entries.filter((_, i) => uses[i] > 0), uses.filter((count) => count > 0)];
  },

  null_climbs({ traces: { id, offsets, elements } }) {
    const { values, isNull } = elements;
    let known = 0;
    let total = 0;
    for (let row = 0; row < id.length; row++) {
      for (let i = offsets[row] + 1, end = offsets[row + 1]; i < end; i++) {
        if (isNull[i] || isNull[i - 1]) continue;
        known++;
        total += values[i] - values[i - 1];
      }
    }
    return [[values.length], [known], [total]];
  },

  null_gaps({ traces: { id, offsets, elements } }) {
    const { values, isNull } = elements;
    let gaps = 0;
    let total = 0;
    for (let row = 0; row < id.length; row++) {
      for (let start = offsets[row], i = start, end = offsets[row + 1]; i < end; i++) {
        if (!isNull[i]) continue;
        gaps++;
        if (i > start && !isNull[i - 1]) total += values[i - 1];
      }
    }
    return [[gaps], [total]];
  },

  json_elements: SRF_LOOPS.json_items,
  json_path: SRF_LOOPS.json_items,
  json_table: SRF_LOOPS.json_items,
};

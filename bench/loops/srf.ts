// srf.sql by hand.
import { type Loop, remainder, usedKeys } from './kit.js';

export const SRF_LOOPS: Record<string, Loop> = {
  admin_centres({ mylist: { words, codes } }) {
    const centre = words.indexOf('admin_centre');
    const found: number[] = [];
    for (let i = 1; i < codes.length; i++) if (codes[i] === centre) found.push(codes[i - 1]);
    return [{ words, codes: new Int32Array(found) }];
  },

  member_pairs({ mylist: { words, codes } }) {
    const member = new Int32Array(codes.length >> 1);
    const role = new Int32Array(member.length);
    for (let i = 0; i < member.length; i++) {
      member[i] = codes[2 * i];
      role[i] = codes[2 * i + 1];
    }
    return [
      { words, codes: member },
      { words, codes: role },
    ];
  },

  relation_centres({ planet_osm_rels: { id, offsets, elements } }) {
    const { words, codes } = elements;
    const centre = words.indexOf('admin_centre');
    const ids: number[] = [];
    const osmIds: number[] = [];
    for (let row = 0; row < id.length; row++) {
      for (let i = offsets[row] + 1, end = offsets[row + 1]; i < end; i++) {
        if (codes[i] !== centre) continue;
        const entry = words[codes[i - 1]];
        let start = 0;
        while (entry[start] === 'n' || entry[start] === 'w') start++;
        ids.push(id[row]);
        osmIds.push(Number(entry.slice(start)));
      }
    }
    return [ids, osmIds];
  },

  first_nodes({ planet_osm_ways: { id, offsets, elements } }) {
    let nodes = 0;
    let total = 0;
    for (let row = 0; row < id.length; row++) {
      for (let i = offsets[row], end = Math.min(i + 2, offsets[row + 1]); i < end; i++) {
        nodes++;
        total += elements[i];
      }
    }
    return [[nodes], [total]];
  },

  role_counts({ planet_osm_rels: { id, offsets, elements } }) {
    const { words, codes } = elements;
    const counts = new Int32Array(words.length);
    const roles: number[] = [];
    for (let row = 0; row < id.length; row++) {
      for (let i = offsets[row] + 1, end = offsets[row + 1]; i < end; i += 2)
        if (counts[codes[i]]++ === 0) roles.push(codes[i]);
    }
    return [roles.map((role) => words[role]), roles.map((role) => counts[role])];
  },

  way_segments({ planet_osm_ways: { id, offsets, elements } }) {
    let segments = 0;
    let total = 0;
    for (let row = 0; row < id.length; row++) {
      for (let i = offsets[row] + 1, end = offsets[row + 1]; i < end; i++) {
        segments++;
        total += Math.abs(elements[i] - elements[i - 1]);
      }
    }
    return [[segments], [total]];
  },

  filtered_arrays({ planet_osm_ways: { id, offsets, elements } }) {
    const ids = new Float64Array(id.length);
    const ends = new Int32Array(id.length + 1);
    const kept = new Float64Array(elements.length);
    let rows = 0;
    let size = 0;
    for (let row = 0; row < id.length; row++) {
      for (let i = offsets[row], end = offsets[row + 1]; i < end; i++)
        if (remainder(elements[i], 3) === 0) kept[size++] = elements[i];
      if (size === ends[rows]) continue;
      ids[rows++] = id[row];
      ends[rows] = size;
    }
    return [ids.subarray(0, rows), { offsets: ends.subarray(0, rows + 1), elements: kept }];
  },

  series_sum(_tables, scale) {
    const last = Math.round(10_000_000 * scale);
    let hits = 0;
    let total = 0;
    for (let i = 3; i <= last; i += 7) {
      hits++;
      total += i;
    }
    return [[hits], [total]];
  },

  zipped({ planet_osm_ways: { id, offsets, elements } }) {
    let nodes = 0;
    let slots = 0;
    let total = 0;
    for (let row = 0; row < id.length; row++) {
      const start = offsets[row];
      const length = offsets[row + 1] - start;
      nodes += length;
      slots += 8;
      for (let i = 0, end = Math.min(length, 8); i < end; i++) total += remainder(elements[start + i], 1000) * (i + 1);
    }
    return [[nodes], [slots], [total]];
  },

  // The words are ASCII, of five to eight characters, so two numbers spell each.
  word_counts({ docs }) {
    const bytes = new Uint8Array(1024);
    const [view, encoder] = [new DataView(bytes.buffer), new TextEncoder()];
    const slots = new Int32Array(4 << 15);
    const found: { word: string; slot: number }[] = [];
    for (const body of docs) {
      bytes[encoder.encodeInto(body, bytes).written] = 0x20;
      for (let start = 0; start < body.length;) {
        let end = start + 5;
        while (bytes[end] !== 0x20) end++;
        const head = view.getInt32(start, true);
        const tail = view.getInt32(start + 4, true) << (8 * (start + 8 - end));
        let slot = (Math.imul(head ^ Math.imul(tail, 0x85ebca6b), 0x9e3779b1) >>> 17) * 4;
        while (slots[slot + 2] !== 0 && (slots[slot] !== head || slots[slot + 1] !== tail))
          slot = (slot + 4) & (slots.length - 1);
        if (slots[slot + 2]++ === 0) {
          slots.set([head, tail], slot);
          found.push({ word: body.slice(start, end), slot });
        }
        start = end + 1;
      }
    }
    const top = found
      .map(({ word, slot }) => ({ word, uses: slots[slot + 2] }))
      .sort((a, b) => b.uses - a.uses || (a.word < b.word ? -1 : 1))
      .slice(0, 20);
    return [top.map(({ word }) => word), top.map(({ uses }) => uses)];
  },

  json_items({ orders }) {
    const totals = new Map<string, { qty: number }>();
    for (const { items } of orders) {
      for (const { sku, qty } of items) {
        const total = totals.get(sku);
        if (total) total.qty += qty;
        else totals.set(sku, { qty });
      }
    }
    return [[...totals.keys()], [...totals.values()].map(({ qty }) => qty)];
  },

  sql_function({ planet_osm_rels: { id, offsets, elements } }) {
    const { words, codes } = elements;
    const counts = new Int32Array(words.length);
    const longest = new Int32Array(words.length);
    for (let row = 0; row < id.length; row++) {
      for (let i = offsets[row] + 1, end = offsets[row + 1]; i < end; i += 2) {
        const { length } = words[codes[i - 1]];
        counts[codes[i]]++;
        if (length > longest[codes[i]]) longest[codes[i]] = length;
      }
    }
    const roles = usedKeys(counts);
    return [{ words, codes: roles }, roles.map((role) => counts[role]), roles.map((role) => longest[role])];
  },

  plpgsql_function({ planet_osm_ways: { id, offsets, elements } }) {
    let segments = 0;
    let widest = -Infinity;
    for (let row = 0; row < id.length; row++) {
      for (let i = offsets[row] + 1, end = offsets[row + 1]; i < end; i++) {
        const delta = elements[i] - elements[i - 1];
        segments++;
        if (delta > widest) widest = delta;
      }
    }
    return [[segments], [widest]];
  },
};

// relational.sql by hand. These loops know that the keys are small and that no value is negative.
import { bucketRows, keyCount, type Loop, readingsBySensor, sortRows, usedKeys } from './kit.js';

export const RELATIONAL_LOOPS: Record<string, Loop> = {
  moving_average({ readings }) {
    const { value } = readings;
    const { starts, rows } = readingsBySensor(readings);
    let spikes = 0;
    for (let sensor = 0; sensor + 1 < starts.length; sensor++) {
      // Sixteenths add exactly, so a running sum does not drift.
      let sum = 0;
      for (let start = starts[sensor], i = start; i < starts[sensor + 1]; i++) {
        sum += value[rows[i]];
        if (i - start >= 10) sum -= value[rows[i - 10]];
        if (value[rows[i]] > 1.5 * (sum / Math.min(10, i - start + 1))) spikes++;
      }
    }
    return [[spikes]];
  },

  top_three({ readings: { sensor, tick, value } }) {
    const best = new Int32Array(3 * keyCount(sensor)).fill(-1);
    const beats = (a: number, b: number): boolean =>
      b < 0 || value[a] > value[b] || (value[a] === value[b] && tick[a] < tick[b]);
    for (let row = 0; row < sensor.length; row++) {
      const first = 3 * sensor[row];
      let place = first + 2;
      if (!beats(row, best[place])) continue;
      for (; place > first && beats(row, best[place - 1]); place--) best[place] = best[place - 1];
      best[place] = row;
    }
    const rows = best.filter((row) => row >= 0);
    return [rows.map((row) => sensor[row]), rows.map((row) => tick[row]), Array.from(rows, (row) => value[row])];
  },

  join_group({ readings: { sensor, value }, sensors }) {
    const { words, codes } = sensors.site;
    const siteOf = new Int32Array(keyCount(sensors.sensor)).fill(-1);
    for (let row = 0; row < codes.length; row++) siteOf[sensors.sensor[row]] = codes[row];
    const counts = new Int32Array(words.length);
    const peaks = new Float64Array(words.length);
    for (let row = 0; row < sensor.length; row++) {
      const site = siteOf[sensor[row]];
      if (!(value[row] > 100 && site >= 0)) continue;
      counts[site]++;
      if (value[row] > peaks[site]) peaks[site] = value[row];
    }
    const sites = usedKeys(counts);
    return [{ words, codes: sites }, sites.map((site) => counts[site]), Array.from(sites, (site) => peaks[site])];
  },

  shared_nodes({ planet_osm_ways: { elements } }) {
    let least = Infinity;
    let greatest = -Infinity;
    for (let i = 0; i < elements.length; i++) {
      if (elements[i] < least) least = elements[i];
      if (elements[i] > greatest) greatest = elements[i];
    }
    const counts = new Int32Array(greatest - least + 1);
    let junctions = 0;
    for (let i = 0; i < elements.length; i++) if (++counts[elements[i] - least] === 5) junctions++;
    return [[junctions]];
  },

  revenue({ lines: { region, quantity, price, discount } }) {
    const counts = new Int32Array(keyCount(region));
    const totals = new Float64Array(counts.length);
    for (let row = 0; row < region.length; row++) {
      counts[region[row]]++;
      totals[region[row]] += quantity[row] * price[row] * (100 - discount[row]);
    }
    const regions = usedKeys(counts);
    return [regions, Array.from(regions, (key) => totals[key] / 10_000)];
  },

  sorted({ readings: { sensor, tick, value } }) {
    const bits = new Int32Array(value.buffer);
    const rows = sortRows(tick.length, [(row) => tick[row], (row) => bits[2 * row], (row) => bits[2 * row + 1]]);
    const sensors = new Int32Array(rows.length);
    const ticks = new Int32Array(rows.length);
    for (let i = 0; i < rows.length; i++) {
      sensors[i] = sensor[rows[i]];
      ticks[i] = tick[rows[i]];
    }
    return [sensors, ticks];
  },

  tree_depths({ tree: { id, parent } }) {
    const { starts, rows } = bucketRows(parent);
    const counts: number[] = [];
    for (let level = [0]; ;) {
      const children: number[] = [];
      for (const node of level) {
        if (node + 1 >= starts.length) continue;
        for (let i = starts[node]; i < starts[node + 1]; i++) children.push(id[rows[i]]);
      }
      if (children.length === 0) return [[...counts.keys()], counts];
      counts.push(children.length);
      level = children;
    }
  },
};

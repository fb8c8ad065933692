// The tables in the layouts that a hand-written loop would choose. Only the layout is prepared: no index, no order.
import { type ExportedTable, readObjects } from '../exported.js';

/** Text, coded by a dictionary. */
export interface Words {
  words: string[];
  codes: Int32Array;
}

/** Row i holds the elements from offsets[i] up to offsets[i + 1]. */
export interface Lists<Elements> {
  id: Float64Array;
  offsets: Int32Array;
  elements: Elements;
}

export interface Order {
  items: { sku: string; qty: number }[];
}

export interface Tables {
  mylist: Words;
  planet_osm_rels: Lists<Words>;
  planet_osm_ways: Lists<Float64Array>;
  traces: Lists<{ values: Int32Array; isNull: Uint8Array }>;
  readings: { sensor: Int32Array; tick: Int32Array; value: Float64Array };
  sensors: { sensor: Int32Array; site: Words };
  docs: string[];
  orders: Order[];
  /** Money is in hundredths. */
  lines: { region: Int32Array; quantity: Int32Array; price: Float64Array; discount: Int32Array };
  tree: { id: Int32Array; parent: Int32Array };
}

type Objects = Record<string, unknown>[];

function column<T>(rows: Objects, name: string): T[] {
  return rows.map((row) => row[name] as T);
}

const integers = (rows: Objects, name: string): Int32Array => new Int32Array(column<number>(rows, name));
const doubles = (rows: Objects, name: string): Float64Array => new Float64Array(column<number>(rows, name));
const hundredths = (rows: Objects, name: string): number[] =>
  column<string>(rows, name).map((text) => Math.round(Number(text) * 100));

function coded(texts: string[]): Words {
  const known = new Map<string, number>();
  const codes = new Int32Array(texts.length);
  texts.forEach((text, i) => {
    if (!known.has(text)) known.set(text, known.size);
    codes[i] = known.get(text)!;
  });
  return { words: [...known.keys()], codes };
}

function lists<T, Elements>(rows: Objects, name: string, pack: (elements: T[]) => Elements): Lists<Elements> {
  const arrays = column<T[] | null>(rows, name).map((array) => array ?? []);
  const offsets = new Int32Array(rows.length + 1);
  arrays.forEach((array, i) => (offsets[i + 1] = offsets[i] + array.length));
  return { id: doubles(rows, 'id'), offsets, elements: pack(arrays.flat()) };
}

const LAYOUTS: { [Name in keyof Tables]: (rows: Objects) => Tables[Name] } = {
  mylist: (rows) => coded(column(rows, 'entry')),
  planet_osm_rels: (rows) => lists(rows, 'members', coded),
  planet_osm_ways: (rows) => lists(rows, 'nodes', (nodes: number[]) => new Float64Array(nodes)),
  traces: (rows) =>
    lists(rows, 'heights', (heights: (number | null)[]) => ({
      values: new Int32Array(heights.map((height) => height ?? 0)),
      isNull: new Uint8Array(heights.map((height) => Number(height === null))),
    })),
  readings: (rows) => ({
    sensor: integers(rows, 'sensor'),
    tick: integers(rows, 'tick'),
    value: doubles(rows, 'value'),
  }),
  sensors: (rows) => ({ sensor: integers(rows, 'sensor'), site: coded(column(rows, 'site')) }),
  docs: (rows) => column(rows, 'body'),
  orders: (rows) => column(rows, 'payload'),
  lines: (rows) => ({
    region: integers(rows, 'region'),
    quantity: integers(rows, 'quantity'),
    price: new Float64Array(hundredths(rows, 'price')),
    discount: new Int32Array(hundredths(rows, 'discount')),
  }),
  tree: (rows) => ({ id: integers(rows, 'id'), parent: integers(rows, 'parent') }),
};

/** Holds only the tables that were exported, which are those that the chosen workloads read. */
export function loadTables(exported: ExportedTable[]): Tables {
  const entries = exported.map((table) => [table.name, LAYOUTS[table.name as keyof Tables](readObjects(table))]);
  return Object.fromEntries(entries);
}

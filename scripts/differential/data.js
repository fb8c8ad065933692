// Schemas and their rows.
import { FUNCTIONS } from './functions.js';

/** `int` stays small, so that arithmetic on it cannot overflow. `wide` holds the edges of the integer types. */
export const TYPES = {
  int: { name: 'int', values: [0, 1, 1, 2, 2, 3, 4, 5, -1, -2, 7, 12] },
  wide: {
    name: 'bigint',
    values: [
      0,
      1,
      2,
      -1,
      2 ** 31 - 1,
      2 ** 31,
      -(2 ** 31),
      2 ** 32 + 1,
      2 ** 53 - 1,
      2n ** 53n,
      2n ** 53n + 1n,
      -(2n ** 53n),
      2n ** 63n - 1n,
      -(2n ** 63n),
    ],
  },
  numeric: {
    name: 'numeric',
    values: [
      '0',
      '1',
      '1.0',
      '1.00',
      '2',
      '2.5',
      '-0.5',
      '0.001',
      '3',
      '9007199254740993',
      '123456789012345678901.25',
      'NaN',
    ],
  },
  float: { name: 'float8', values: [0, -0, 1, 2, 2.5, -1.5, 0.1, 1e15, 2 ** 53, NaN, Infinity, -Infinity] },
  text: {
    name: 'text',
    values: ['', 'a', 'a', 'b', 'ab', 'A', 'a b', 'a,b,,c', '1', 'é', '\uffee', '😀', '__proto__', 'null'],
  },
  bool: { name: 'boolean', values: [true, false] },
  date: { name: 'date', values: ['2024-01-31', '2024-02-01', '2024-02-29', '2024-03-01', '1969-12-31', '2000-01-01'] },
  moment: {
    name: 'timestamp',
    values: [
      '2024-01-31 00:00',
      '2024-01-31 23:59:59.999999',
      '1969-12-31 12:00',
      '4000-01-01 00:00:00.000001',
      'infinity',
      '-infinity',
    ],
  },
  ints: { name: 'int[]', element: 'int' },
  texts: { name: 'text[]', element: 'text' },
};

export const LONGEST_ARRAY = 5;
const BOUNDARY_SIZES = [15, 16, 17, 33, 48, 49, 113, 300];
const LARGE_SIZES = [1025, 2047, 2048, 2049, 4096, 4097, 8300];

export function randomValue(random, type) {
  const { values, element } = TYPES[type];
  if (values) return random.pick(values);
  const item = () => (random.chance(0.12) ? null : randomValue(random, element));
  if (random.chance(0.05)) return random.pick([`[0:2]={2,NULL,1}`, '{{1,2},{3,1}}']);
  return random.several(0, LONGEST_ARRAY, item);
}

export function textOf(value) {
  if (Array.isArray(value)) return `{${value.map((item) => (item === null ? 'NULL' : JSON.stringify(item)))}}`;
  return Object.is(value, -0) ? '-0' : String(value);
}

export function quoted(value) {
  return value === null ? 'NULL' : `'${textOf(value)}'`;
}

function randomTable(random, name, size) {
  const types = ['int', 'int', 'text', 'ints', ...random.sample(Object.keys(TYPES), 3)];
  const columns = types.map((type, i) => ({
    name: `${type[0]}${i}`,
    type,
    constraint: random.chance(0.2) ? 'NOT NULL' : '',
    nulls: random.pick([0, 0.15, 0.15, 0.5]),
    spread: type === 'int' && size > 20 && random.chance(0.5),
  }));
  const ids = Array.from({ length: size }, (_, i) => i + 1);
  const rows = (random.chance(0.5) ? ids : random.sample(ids, size)).map((id) => {
    const cells = columns.map(({ name: column, type, constraint, nulls, spread }) => {
      if (!constraint && random.chance(nulls)) return [column, null];
      return [column, spread ? random.between(-3, size >> 1) : randomValue(random, type)];
    });
    return { id, u: random.chance(0.3) ? null : size - id, ...Object.fromEntries(cells) };
  });
  // `id` is unique whether or not the schema says so, and `u` is unique but for its NULLs.
  const id = {
    name: 'id',
    type: 'int',
    constraint: random.pick(['PRIMARY KEY', 'PRIMARY KEY', 'UNIQUE', 'NOT NULL', '']),
  };
  return { name, columns: [id, { name: 'u', type: 'int', constraint: 'UNIQUE' }, ...columns], rows };
}

/** The first table is always small, so that there is one for the innermost loops. */
export function randomTables(random) {
  const largest = random.weighted(
    [12, () => random.between(1, 12)],
    [7, () => random.pick(BOUNDARY_SIZES)],
    [1, () => random.pick(LARGE_SIZES)],
  );
  const sizes = [random.between(2, 4), random.between(0, 9), largest];
  return sizes.map((size, i) => randomTable(random, `t${i}`, size));
}

export function schemaOf(tables) {
  const define = ({ name, type, constraint }) => `${name} ${TYPES[type].name} ${constraint}`.trim();
  const definitions = tables.map(({ name, columns }) => `CREATE TABLE ${name} (${columns.map(define).join(', ')});\n`);
  return FUNCTIONS + definitions.join('');
}

export function scriptOf(tables) {
  const inserts = tables.map(({ name, columns, rows }) => {
    const tuples = rows.map((row) => `(${columns.map((column) => quoted(row[column.name])).join(', ')})`);
    return rows.length > 0 ? `INSERT INTO ${name} VALUES ${tuples.join(', ')};\n` : '';
  });
  return schemaOf(tables) + inserts.join('');
}

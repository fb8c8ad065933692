// Several files as one table. Columns are matched by name, and one that a file lacks is NULL there.
import type { DataField, DataType } from '../columns/data-type.js';
import type { Notice } from '../session.js';
import { clashingTypes, inFile } from './errors.js';
import { buildColumn, type DataFile, findColumn } from './file.js';

export interface NamedFile {
  name: string;
  file: DataFile;
}

const LADDERS = [
  ['smallint', 'integer', 'bigint', 'numeric'],
  ['smallint', 'integer', 'real', 'double precision'],
  ['date', 'timestamp without time zone'],
];

function isNumber(type: string): boolean {
  return LADDERS[0].includes(type) || LADDERS[1].includes(type);
}

function commonType(left: DataType, right: DataType): DataType | undefined {
  if (JSON.stringify(left) === JSON.stringify(right)) return left;
  if (typeof left !== 'string' || typeof right !== 'string') {
    if (left === 'jsonb' || right === 'jsonb') return 'jsonb';
    if (typeof left === 'string' || typeof right === 'string' || !('element' in left && 'element' in right))
      return undefined;
    const element = commonType(left.element, right.element);
    return element && { element };
  }
  const ladder = LADDERS.find((types) => types.includes(left) && types.includes(right));
  const wider = ladder?.[Math.max(ladder.indexOf(left), ladder.indexOf(right))];
  if (wider) return wider === 'real' ? 'double precision' : wider;
  return isNumber(left) && isNumber(right) ? 'numeric' : left === 'jsonb' || right === 'jsonb' ? 'jsonb' : 'text';
}

export function unionOf(files: NamedFile[], onNotice?: (notice: Notice) => void): DataFile {
  const notify = (message: string): void => onNotice?.({ severity: 'NOTICE', code: '00000', message });
  /** By file, once the types have been inferred. A declared table's columns must be in every file. */
  const namesIn = new Map<DataFile, string[]>();
  return {
    async fields() {
      const fields: DataField[] = [];
      const typed = new Set<DataField>();
      for (const { name, file } of files) {
        const own = await file.fields();
        const known = fields.map((field) => field.name);
        namesIn.set(
          file,
          own.map((field) => field.name),
        );
        for (const [i, { name: column, type }] of own.entries()) {
          const field = fields[findColumn(known, column)] ?? fields[fields.push({ name: column, type }) - 1];
          if (file.hasOnlyNulls?.(i)) continue;
          const common = typed.has(field) ? commonType(field.type, type) : type;
          if (!common) throw inFile(clashingTypes(column), { file: name });
          if (common === 'text' && typed.has(field) && field.type !== 'text')
            notify(`${name}: column "${column}" is read as text, as its type differs from that in the files before`);
          field.type = common;
          typed.add(field);
        }
      }
      return fields;
    },
    async *chunks(wanted, bounds) {
      for (const { name, file } of files) {
        const has = (column: string): boolean => findColumn(namesIn.get(file) ?? [column], column) >= 0;
        for (const column of wanted ?? [])
          if (!has(column)) notify(`${name}: there is no column "${column}", so it is NULL here`);
        for await (const chunk of file.chunks(
          wanted?.filter(has),
          bounds?.filter(({ column }) => has(column)),
        ))
          yield {
            ...chunk,
            column: (spec, table) =>
              has(spec.name) ? chunk.column(spec, table) : buildColumn(chunk, spec, [], String),
          };
      }
    },
  };
}

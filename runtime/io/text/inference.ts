// The types of a text file's columns, as far as it has been read.
import type { DataField, DataType } from '../../columns/data-type.js';
import { dataTypeNamed } from '../file.js';
import type { Cell } from './blocks.js';
import type { Conventions } from './conventions.js';
import { JsonProfile, type Profile } from './profile.js';
import type { ByteReaders } from './readers.js';
import type { Records } from './records.js';

const FULL_NAMES: Record<string, string | undefined> = {
  time: 'time without time zone',
  timestamp: 'timestamp without time zone',
  timestamptz: 'timestamp with time zone',
};

function dataTypeOf(type: string): DataType {
  return dataTypeNamed(FULL_NAMES[type] ?? type);
}

export function fieldsOf(names: readonly string[], types: string[]): DataField[] {
  return names.map((name, i) => ({ name, type: dataTypeOf(types[i]) }));
}

export function addCells(profile: Profile, cells: Cell[]): void {
  for (const cell of cells) if (cell !== null) profile.add(cell);
}

/** Enough to suggest the type that a byte reader can then confirm for the rest. */
const FIRST_CELLS = 32;

export class Inference {
  private readonly jsonProfiles: JsonProfile[] = [];

  /** `conventions` keeps the profiles of a CSV file, and is absent for JSON. */
  constructor(private readonly conventions?: Conventions) {}

  profile(column: number): Profile {
    return this.conventions?.profile(column) ?? (this.jsonProfiles[column] ??= new JsonProfile());
  }

  typeOf(column: number): string {
    return this.profile(column).type.replace('unknown', 'text');
  }

  /** Whether these records are sure to leave a column's profile as it is. */
  confirms(records: Records, column: number, readers: ByteReaders): boolean {
    const { isFinal, plainType } = this.profile(column);
    return isFinal || (plainType !== undefined && readers.read(records, column, dataTypeOf(plainType)) !== undefined);
  }

  add(records: Records, column: number, readers: ByteReaders): void {
    const profile = this.profile(column);
    if (profile.type === 'unknown') addCells(profile, records.cells(column, FIRST_CELLS));
    if (!this.confirms(records, column, readers)) addCells(profile, records.cells(column));
  }
}

import { SqlError } from './errors.js';

export function failOutsidePartition(name: string, isPartitioned: boolean): never {
  const problem = isPartitioned ? 'belongs in no partition of' : 'is outside the bounds of partition';
  throw new SqlError('23514', `a row ${problem} "${name}"`);
}

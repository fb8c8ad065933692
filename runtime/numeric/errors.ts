import { SqlError } from '../errors.js';

export function numericOverflow(): SqlError {
  return new SqlError('22003', 'the value has more digits than numeric can hold');
}

export function exceedsPrecision(precision: number, scale: number): SqlError {
  return new SqlError('22003', `the value does not fit in numeric(${precision},${scale})`, {
    detail: `Once rounded, its magnitude has to be below 10^${precision - scale}.`,
  });
}

export function notAnInteger(value: number, type: string): SqlError {
  return new SqlError('0A000', `${type} has no way to hold ${value}`);
}

export function negativeFactorial(): SqlError {
  return new SqlError('22003', 'a negative number has no factorial');
}

export function invalidPicture(problem: string): SqlError {
  return new SqlError('42601', `in a number format, ${problem}`);
}

import { SqlError } from '../errors.js';

export function floatOverflow(): SqlError {
  return new SqlError('22003', 'the result is too large for its floating-point type');
}

export function floatUnderflow(): SqlError {
  return new SqlError('22003', 'the result is too close to zero for its floating-point type');
}

export function outsideDomain(name: string, value: number): SqlError {
  return new SqlError('22003', `${name} is not defined for ${value}`);
}

export function negativeSquareRoot(): SqlError {
  return new SqlError('2201F', 'a negative number has no square root');
}

export function nonPositiveLogarithm(): SqlError {
  return new SqlError('2201E', 'only a number above zero has a logarithm');
}

export function negativePowerOfZero(): SqlError {
  return new SqlError('2201F', 'zero has no negative powers');
}

export function fractionalPowerOfNegative(): SqlError {
  return new SqlError('2201F', 'a negative number has only whole powers');
}

export function invalidHistogram(problem: string): SqlError {
  return new SqlError('2201G', `width_bucket ${problem}`);
}

/** A SQL value that is not NULL. Its type says which member it is; values are never changed once made. */
export type Datum = boolean | number | bigint | string | object;

export type Value = Datum | null;

/** An exact integer: a number while it is a safe integer, and a bigint only beyond, so `===` and `<` just work. */
export type Wide = number | bigint;

/** Stands for a value in a hash table: two values are equal just when their keys are the same to a Map. */
export type Key = boolean | number | bigint | string;

export interface Shape {
  readonly lengths: readonly number[];
  readonly lowers: readonly number[];
}

/** The elements in storage order. `shape` is absent for the empty array and for one dimension counted from 1. */
export type SqlArray<T = Datum> = (T | null)[] & { shape?: Shape };

/** The fields of a composite value, in order. */
export type SqlRecord = Value[];

export type Compare<T = Datum> = (left: T, right: T) => number;

export function identity<T>(value: T): T {
  return value;
}

/** For every type that JavaScript's own `<` orders rightly. */
export function compareNative<T extends boolean | Wide>(left: T, right: T): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

export function comparingBy<T>(keyOf: (value: T) => T, compare: Compare<T>): Compare<T> {
  return (left, right) => compare(keyOf(left), keyOf(right));
}

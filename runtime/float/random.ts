// Until setseed is called, numbers come from Math.random. From then on they come from Blackman and Vigna's
// xoroshiro128**, seeded through SplitMix64, which gives the sequence that PostgreSQL gives for that seed.
import { invalidArgument } from '../errors.js';
import { addWide, narrow, subtractWide } from '../integer/wide.js';
import { currentSession } from '../session.js';
import type { Wide } from '../values.js';

type Sequence = [bigint, bigint];

let sequences: WeakMap<object, Sequence> | undefined;

/** Each database has a sequence of its own, known by its settings. Compiled modules have none, and share one. */
function owner(): object {
  return currentSession().settings ?? owner;
}

function seededSequence(): Sequence | undefined {
  return sequences?.get(owner());
}

function word(value: bigint): bigint {
  return BigInt.asUintN(64, value);
}

function rotated(value: bigint, by: bigint): bigint {
  return word(value << by) | (value >> (64n - by));
}

function splitMix(seed: bigint, index: bigint): bigint {
  let mixed = word(seed + index * 0x9e3779b97f4a7c15n);
  mixed = word((mixed ^ (mixed >> 30n)) * 0xbf58476d1ce4e5b9n);
  mixed = word((mixed ^ (mixed >> 27n)) * 0x94d049bb133111ebn);
  return mixed ^ (mixed >> 31n);
}

/** Returns the value of type void. */
export function seedRandom(seed: number): string {
  if (!(Math.abs(seed) <= 1)) throw invalidArgument(`a seed lies between -1 and 1, so it cannot be ${seed}`);
  const whole = BigInt(Math.trunc(seed * (2 ** 52 - 1)));
  (sequences ??= new WeakMap()).set(owner(), [splitMix(whole, 1n), splitMix(whole, 2n)]);
  return '';
}

function randomWord(): bigint {
  const seeded = seededSequence();
  if (!seeded)
    return (BigInt(Math.floor(Math.random() * 2 ** 32)) << 32n) | BigInt(Math.floor(Math.random() * 2 ** 32));
  const [first, second] = seeded;
  const mixed = first ^ second;
  seeded[0] = rotated(first, 24n) ^ mixed ^ word(mixed << 16n);
  seeded[1] = rotated(mixed, 37n);
  return word(rotated(word(first * 5n), 7n) * 9n);
}

export function randomFloat8(): number {
  return seededSequence() ? Number(randomWord() >> 12n) / 2 ** 52 : Math.random();
}

/** By the Box–Muller transform. */
export function randomNormal(mean: number, deviation: number): number {
  const radius = Math.sqrt(-2 * Math.log(1 - randomFloat8()));
  return deviation * (radius * Math.sin(2 * Math.PI * (1 - randomFloat8()))) + mean;
}

/** Both bounds can come up. */
export function randomBetween(min: Wide, max: Wide): Wide {
  if (min > max) throw invalidArgument('the lower bound of random is above the upper one');
  const span = subtractWide(max, min);
  if (span === 0) return min;
  if (!seededSequence() && span < 2 ** 32) return addWide(min, Math.floor(Math.random() * (Number(span) + 1)));

  const bits = span.toString(2).length;
  for (;;) {
    let drawn = 0n;
    let missing = bits;
    for (; missing > 0; missing -= 64) drawn = (drawn << 64n) | randomWord();
    drawn >>= BigInt(-missing);
    if (drawn <= span) return narrow(BigInt(min) + drawn);
  }
}

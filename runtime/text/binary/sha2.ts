// SHA-2 (FIPS 180-4). A 64-bit word is two 32-bit words, the high one first.
import { bytesOfWords, paddedWords } from './digests.js';

/** The first 64 bits of the fractions of the square or cube roots of the first primes. */
function rootFractions(count: number, degree: bigint): Int32Array {
  const primes: number[] = [];
  for (let n = 2; primes.length < count; n++) if (primes.every((prime) => n % prime !== 0)) primes.push(n);
  const halves = primes.flatMap((prime) => {
    const scaled = BigInt(prime) << (64n * degree);
    let root = 0n;
    for (let bit = 1n << 68n; bit > 0n; bit >>= 1n) if ((root | bit) ** degree <= scaled) root |= bit;
    return [root >> 32n, root].map((half) => Number(BigInt.asIntN(32, half)));
  });
  return Int32Array.from(halves);
}

interface Tables {
  initial: Int32Array;
  rounds: Int32Array;
  schedule: Int32Array;
  work: Int32Array;
}

let tables: Tables | undefined;

function sharedTables(): Tables {
  return (tables ??= {
    initial: rootFractions(16, 2n),
    rounds: rootFractions(80, 3n),
    schedule: new Int32Array(160),
    work: new Int32Array(16),
  });
}

function rotate(word: number, by: number): number {
  return (word >>> by) | (word << (32 - by));
}

function compress256(state: Int32Array, { rounds, schedule, work }: Tables): void {
  for (let t = 16; t < 64; t++) {
    const early = schedule[t - 15];
    const late = schedule[t - 2];
    const mixedEarly = rotate(early, 7) ^ rotate(early, 18) ^ (early >>> 3);
    const mixedLate = rotate(late, 17) ^ rotate(late, 19) ^ (late >>> 10);
    schedule[t] = schedule[t - 16] + mixedEarly + schedule[t - 7] + mixedLate;
  }
  work.set(state);
  for (let t = 0; t < 64; t++) {
    const a = work[0];
    const e = work[4];
    const choice = (e & work[5]) ^ (~e & work[6]);
    const majority = (a & work[1]) ^ (a & work[2]) ^ (work[1] & work[2]);
    const sum = work[7] + (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + choice + rounds[2 * t] + schedule[t];
    for (let i = 7; i > 0; i--) work[i] = work[i - 1];
    work[4] += sum;
    work[0] = sum + (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + majority;
  }
  for (let i = 0; i < 8; i++) state[i] += work[i];
}

export function sha256Digest(message: Uint8Array, bits: 224 | 256): Uint8Array {
  const shared = sharedTables();
  const state = new Int32Array(8);
  for (let i = 0; i < 8; i++) state[i] = shared.initial[bits === 256 ? 2 * i : 17 + 2 * i];
  const words = paddedWords(message, 16, false);
  for (let block = 0; block < words.length; block += 16) {
    for (let i = 0; i < 16; i++) shared.schedule[i] = words[block + i];
    compress256(state, shared);
  }
  return bytesOfWords(state, bits / 8, false);
}

/** The half at `index` of a 64-bit word that has been rotated right. */
function rotateHalf(words: Int32Array, index: number, by: number): number {
  const own = by < 32 ? index : index ^ 1;
  return (words[own] >>> (by & 31)) | (words[own ^ 1] << (32 - (by & 31)));
}

function shiftHalf(words: Int32Array, index: number, by: number): number {
  return index & 1 ? rotateHalf(words, index, by) : words[index] >>> by;
}

/** Stores a 64-bit word, given the sums of unsigned halves. */
function store(words: Int32Array, index: number, high: number, low: number): void {
  words[index] = high + Math.floor(low / 2 ** 32);
  words[index + 1] = low;
}

function scheduledHalf(schedule: Int32Array, index: number): number {
  const early = index - 30;
  const late = index - 4;
  const mixedEarly = rotateHalf(schedule, early, 1) ^ rotateHalf(schedule, early, 8) ^ shiftHalf(schedule, early, 7);
  const mixedLate = rotateHalf(schedule, late, 19) ^ rotateHalf(schedule, late, 61) ^ shiftHalf(schedule, late, 6);
  return (schedule[index - 32] >>> 0) + (mixedEarly >>> 0) + (schedule[index - 14] >>> 0) + (mixedLate >>> 0);
}

function choiceHalf({ rounds, schedule, work }: Tables, t: number, half: number): number {
  const e = 8 + half;
  const mixed = rotateHalf(work, e, 14) ^ rotateHalf(work, e, 18) ^ rotateHalf(work, e, 41);
  const choice = (work[e] & work[e + 2]) ^ (~work[e] & work[e + 4]);
  return (work[e + 6] >>> 0) + (mixed >>> 0) + (choice >>> 0) + (rounds[t + half] >>> 0) + (schedule[t + half] >>> 0);
}

function majorityHalf(work: Int32Array, a: number): number {
  const mixed = rotateHalf(work, a, 28) ^ rotateHalf(work, a, 34) ^ rotateHalf(work, a, 39);
  const majority = (work[a] & work[a + 2]) ^ (work[a] & work[a + 4]) ^ (work[a + 2] & work[a + 4]);
  return (mixed >>> 0) + (majority >>> 0);
}

function compress512(state: Int32Array, shared: Tables): void {
  const { schedule, work } = shared;
  for (let t = 32; t < 160; t += 2) store(schedule, t, scheduledHalf(schedule, t), scheduledHalf(schedule, t + 1));
  work.set(state);
  for (let t = 0; t < 160; t += 2) {
    const high = choiceHalf(shared, t, 0);
    const low = choiceHalf(shared, t, 1);
    const majorityHigh = majorityHalf(work, 0);
    const majorityLow = majorityHalf(work, 1);
    for (let i = 15; i > 1; i--) work[i] = work[i - 2];
    store(work, 8, work[8] + high, (work[9] >>> 0) + low);
    store(work, 0, high + majorityHigh, low + majorityLow);
  }
  for (let i = 0; i < 16; i += 2) store(state, i, state[i] + work[i], (state[i + 1] >>> 0) + (work[i + 1] >>> 0));
}

export function sha512Digest(message: Uint8Array, bits: 384 | 512): Uint8Array {
  const shared = sharedTables();
  const state = bits === 512 ? shared.initial.slice(0, 16) : shared.initial.slice(16);
  const words = paddedWords(message, 32, false);
  for (let block = 0; block < words.length; block += 32) {
    shared.schedule.set(words.subarray(block, block + 32));
    compress512(state, shared);
  }
  return bytesOfWords(state, bits / 8, false);
}

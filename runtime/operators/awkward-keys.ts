import type { Key } from '../values.js';

/** V8 hashes a longer string by its length alone, and a bigint by its lowest 64 bits. */
const LONGEST_HASHED = 16_383;

export function isAwkward(key: Key | null): key is string | bigint {
  return typeof key === 'string'
    ? key.length > LONGEST_HASHED
    : typeof key === 'bigint' && BigInt.asIntN(64, key) !== key;
}

/** The ids of keys that a Map would hash badly: a tree, in which each piece of a key's text leads one level down. */
export class AwkwardKeys {
  id = -1;
  private longer?: Map<string, AwkwardKeys>;

  /** The node that holds a key's id. It is made if need be, unless the key is only to be found. */
  nodeOf(key: string | bigint, makes: boolean): AwkwardKeys | undefined {
    const text = typeof key === 'string' ? key : key.toString(32);
    let node = this.after(typeof key, makes);
    for (let start = 0; node && start < text.length; start += LONGEST_HASHED)
      node = node.after(text.slice(start, start + LONGEST_HASHED), makes);
    return node;
  }

  private after(piece: string, makes: boolean): AwkwardKeys | undefined {
    if (makes && !this.longer?.has(piece)) (this.longer ??= new Map()).set(piece, new AwkwardKeys());
    return this.longer?.get(piece);
  }
}

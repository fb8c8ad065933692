// What a caller's value is. `instanceof` would not know one from another realm, such as node:vm, jsdom or a frame.

/** `Date`, `Map`, `Object` and so on. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date || kindOf(value) === 'Date';
}

export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

export function isArrayBuffer(value: unknown): value is ArrayBuffer {
  return kindOf(value) === 'ArrayBuffer';
}

export function isSet(value: unknown): value is ReadonlySet<unknown> {
  return !Array.isArray(value) && kindOf(value) === 'Set';
}

export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return kindOf(value) === 'Map';
}

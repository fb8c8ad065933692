const MOST_KEPT = 1 << 16;

let kept: Int32Array | undefined;
/** A longer one is shared only while some column holds it. */
let longest: WeakRef<Int32Array> | undefined;

/** 0, 1, 2, …: the codes of every column without a dictionary. */
export function countingCodes(length: number): Int32Array {
  const known = length <= MOST_KEPT ? kept : longest?.deref();
  if (known !== undefined && known.length >= length) return known;
  const codes = new Int32Array(Math.max(length, 2 * (known?.length ?? 0)));
  for (let i = 0; i < codes.length; i++) codes[i] = i;
  if (length <= MOST_KEPT) kept = codes;
  else longest = new WeakRef(codes);
  return codes;
}

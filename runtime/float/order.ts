/** NaN equals itself and is above every number. The two zeros are equal. */
export function compareFloat(left: number, right: number): number {
  if (left < right) return -1;
  if (left > right) return 1;
  return left === right ? 0 : Number(Number.isNaN(left)) - Number(Number.isNaN(right));
}

/** The positions 0 to `length` - 1, stably sorted. */
export function sortedPositions(length: number, compare: (left: number, right: number) => number): number[] {
  const positions: number[] = [];
  for (let i = 0; i < length; i++) positions.push(i);
  return positions.sort(compare);
}

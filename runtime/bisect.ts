/** How many items come before the first that `isEarly` rejects. It must reject all the later ones too. */
export function countEarly<T>(items: readonly T[], isEarly: (item: T) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (isEarly(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

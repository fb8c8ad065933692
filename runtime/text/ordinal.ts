/** `st`, `nd`, `rd` or `th`, for a number that ends in these digits. */
export function ordinalSuffix(digits: string): string {
  return digits.at(-2) === '1' ? 'th' : (['th', 'st', 'nd', 'rd'][Number(digits.at(-1))] ?? 'th');
}

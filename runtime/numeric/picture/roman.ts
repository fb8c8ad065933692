const PLACES = [
  ['', 'M', 'MM', 'MMM'],
  ['', 'C', 'CC', 'CCC', 'CD', 'D', 'DC', 'DCC', 'DCCC', 'CM'],
  ['', 'X', 'XX', 'XXX', 'XL', 'L', 'LX', 'LXX', 'LXXX', 'XC'],
  ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'],
];
const NUMERAL = /^(M{0,3})(CM|CD|D?C{0,3})(XC|XL|L?X{0,3})(IX|IV|V?I{0,3})$/;

/** The length of the longest numeral, that of 3888. */
export const ROMAN_WIDTH = 15;

export function toRoman(value: number): string {
  if (!(value >= 1 && value <= 3999)) return '#'.repeat(ROMAN_WIDTH);
  const digits = String(value).padStart(4, '0');
  return PLACES.map((numerals, place) => numerals[Number(digits[place])]).join('');
}

export function fromRoman(numeral: string): number | undefined {
  const match = numeral === '' ? null : NUMERAL.exec(numeral.toUpperCase());
  return match
    ? PLACES.reduce((value, numerals, place) => value * 10 + numerals.indexOf(match[place + 1]), 0)
    : undefined;
}

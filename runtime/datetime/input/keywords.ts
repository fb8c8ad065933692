import { DAY_NAMES, MONTH_NAMES } from '../names.js';

/** These end where their letters do, even with a digit next: `T0405`, `J2451187`, `1d12h`. */
const KEYWORD =
  /^(a[dm]|allballs|at|bc|d|do[wy]|dst|epoch|h|infinity|iso(dow|year)|jd?|julian|mm?|now|on|pm|s|t|today|tomorrow|y|yesterday)$/;

let months: Map<string, number> | undefined;
let weekdays: Set<string> | undefined;

function spellingsOf(name: string): string[] {
  return [name.toLowerCase(), name.slice(0, 3).toLowerCase()];
}

export function monthNamed(word: string): number | undefined {
  months ??= new Map(MONTH_NAMES.flatMap((name, i) => spellingsOf(name).map((each) => [each, i + 1] as const)));
  return word === 'sept' ? 9 : months.get(word);
}

export function isWeekdayName(word: string): boolean {
  weekdays ??= new Set([...DAY_NAMES.flatMap(spellingsOf), 'tues', 'weds', 'thur', 'thurs']);
  return weekdays.has(word);
}

export function isKeyword(word: string): boolean {
  return KEYWORD.test(word) || monthNamed(word) !== undefined || isWeekdayName(word);
}

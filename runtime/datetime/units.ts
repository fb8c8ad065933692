const SPELLINGS = {
  microsecond: 'us usec usecs usecond useconds microsecon',
  millisecond: 'ms msec msecs msecond mseconds millisecon',
  second: 's sec secs second seconds',
  minute: 'm min mins minute minutes',
  hour: 'h hr hrs hour hours',
  day: 'd day days',
  week: 'w week weeks',
  month: 'mon mons month months',
  quarter: 'qtr quarter',
  year: 'y yr yrs year years',
  decade: 'dec decs decade decades',
  century: 'c cent century centuries',
  millennium: 'mil mils millennia millennium',
  timezone: 'timezone',
  timezone_hour: 'timezone_h',
  timezone_minute: 'timezone_m',
};

export type Unit = keyof typeof SPELLINGS;

let units: Map<string, Unit> | undefined;

/** Only the first ten letters count, as in PostgreSQL. */
export function unitNamed(word: string): Unit | undefined {
  units ??= new Map(
    Object.entries(SPELLINGS).flatMap(([unit, words]) => words.split(' ').map((each) => [each, unit as Unit] as const)),
  );
  return units.get(word.slice(0, 10).toLowerCase());
}

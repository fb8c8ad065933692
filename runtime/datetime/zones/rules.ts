/** Times are in whole seconds since 1970, and offsets in seconds east of Greenwich. */
export interface Zone {
  /** The offset, where it never changes. */
  readonly fixedOffset: number | undefined;
  offsetAt(instant: number): number;
  /** The offset under which to read a time on the wall. */
  offsetOfLocal(local: number): number;
  abbreviationAt(instant: number): string;
}

export class FixedZone implements Zone {
  constructor(
    readonly fixedOffset: number,
    private readonly abbreviation = '',
  ) {}

  offsetAt(): number {
    return this.fixedOffset;
  }

  offsetOfLocal(): number {
    return this.fixedOffset;
  }

  abbreviationAt(): string {
    return this.abbreviation;
  }
}

export abstract class ChangingZone implements Zone {
  readonly fixedOffset = undefined;

  abstract offsetAt(instant: number): number;
  abstract abbreviationAt(instant: number): string;

  /** A time that the clocks skipped takes the offset before the change; one they showed twice, the offset after. */
  offsetOfLocal(local: number): number {
    const before = this.offsetAt(local - 86_400);
    const after = this.offsetAt(local + 86_400);
    return before === after || this.offsetAt(local - after) === after ? after : before;
  }
}

/** Reads `+5`, `-04:30` or `4:56:02`, already known to have that form. */
export function signedSeconds(text: string): number {
  const [hours, minutes = 0, seconds = 0] = text.split(':').map(Number);
  const size = Math.abs(hours) * 3600 + minutes * 60 + seconds;
  return text[0] === '-' ? 0 - size : size;
}

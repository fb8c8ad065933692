/** Studying a column or building an index costs about as much as this many scans. */
const SCANS_PER_STUDY = 8;
const UNSETTLED = 3 * SCANS_PER_STUDY;

/** Tells whether a table is read so seldom between writes that what is learnt about its columns is wasted. */
export class Traffic {
  isSettled = true;
  /** Rises with each read that follows a write, and falls with the others. */
  private waste = 0;
  private wasWritten = false;

  noteWrite(): void {
    this.wasWritten = true;
  }

  noteRead(): void {
    this.waste = Math.max(0, Math.min(UNSETTLED, this.waste + (this.wasWritten ? SCANS_PER_STUDY : -1)));
    this.wasWritten = false;
    // It changes only at the ends, so that queries are not compiled again and again.
    if (this.waste === 0 || this.waste === UNSETTLED) this.isSettled = this.waste === 0;
  }
}

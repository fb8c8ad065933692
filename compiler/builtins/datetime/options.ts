/** For an entry that reads the session's zone or the clock. */
export const STABLE = { neverNull: true, volatility: 'stable' } as const;

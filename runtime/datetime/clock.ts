import { currentSession } from '../session.js';
import type { Wide } from '../values.js';
import { wholeSeconds } from './timestamp.js';
import { sessionZone } from './zone.js';
import { wallClock } from './zones/conversion.js';

export function transactionTimestamp(): number {
  return Math.round(currentSession().transactionStart * 1000);
}

export function statementTimestamp(): number {
  return Math.round(currentSession().statementStart * 1000);
}

export function clockTimestamp(): number {
  return Date.now() * 1000;
}

export function localNow(): Wide {
  return wallClock(transactionTimestamp(), sessionZone());
}

export function currentOffset(): number {
  return sessionZone().offsetAt(wholeSeconds(transactionTimestamp()));
}

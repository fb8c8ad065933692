// The user's work in localStorage. The format is promised: see the README. Another version takes another key.
import type { Work } from './messages.js';

const KEY = 'setof-playground/1';
const MOST_EARLIER = 30;

interface Contents {
  current?: Work;
  /** The latest first. */
  earlier: Work[];
}

function isWork(value: unknown): value is Work {
  const { sql, parameters } = Object(value) as Record<string, unknown>;
  if (typeof sql !== 'string' || typeof parameters !== 'object' || parameters === null) return false;
  return Object.values(parameters).every((each) => each === null || typeof each === 'string');
}

/** Undefined if nothing is stored, or it is damaged, or the browser forbids storage. */
function read(): Contents | undefined {
  try {
    const { current, earlier } = JSON.parse(localStorage.getItem(KEY) ?? '') as {
      current: unknown;
      earlier: unknown[];
    };
    return { current: isWork(current) ? current : undefined, earlier: earlier.filter(isWork) };
  } catch {
    return undefined;
  }
}

export class Saved {
  #contents: Contents = read() ?? { earlier: [] };
  /** False while storage lags behind, being full or forbidden. */
  #isStored = true;

  /** `isWorthKeeping` says which scripts go among the earlier ones when they are replaced. */
  constructor(private readonly isWorthKeeping: (work: Work) => boolean) {}

  get contents(): Readonly<Contents> {
    return this.#contents;
  }

  /** Makes `current` the current work, and sets aside `replaced`. Returns whether the browser stored it. */
  save(current: Work, replaced?: Work): boolean {
    const stored = (this.#isStored && read()) || this.#contents;
    const ofAnotherTab = stored.current?.sql === this.#contents.current?.sql ? undefined : stored.current;
    const setAside = [replaced, ofAnotherTab].flatMap((work) => (work && this.isWorthKeeping(work) ? work : []));
    const earlier = [...setAside, ...stored.earlier]
      .filter(({ sql }, i, all) => all.findIndex((other) => other.sql === sql) === i)
      .slice(0, MOST_EARLIER);
    this.#contents = { current, earlier };
    try {
      localStorage.setItem(KEY, JSON.stringify(this.#contents));
      return (this.#isStored = true);
    } catch {
      return (this.#isStored = false);
    }
  }
}

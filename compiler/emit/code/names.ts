import type { Identifier } from 'estree';
import { runtimeExports } from '../../builtins/runtime.js';
import { id } from './quote.js';

export const RUNTIME_NAMES: ReadonlySet<string> = new Set(Object.keys(runtimeExports));

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends false finally
  for function if implements import in instanceof interface let new null of package private protected public return static super
  switch this throw true try typeof undefined var void while with yield globalThis isFinite isNaN parseFloat parseInt
  performance`.split(/\s+/),
);

const MOST_STEMS = 2000;
const stems = new Map<string, string>();

/** In camel case. The globals that templates use all begin with a capital. */
function stemOf(hint: string): string {
  let stem = stems.get(hint);
  if (stem === undefined) {
    const words = hint.match(/[a-z][a-z\d]*/gi) ?? ['value'];
    stem = words.map((word, i) => (i === 0 ? word[0].toLowerCase() : word[0].toUpperCase()) + word.slice(1)).join('');
    if (stems.size === MOST_STEMS) stems.clear();
    stems.set(hint, stem);
  }
  return stem;
}

/** Hands out identifiers that resemble a SQL name, and clash with no other, no keyword, no global and no import. */
export class Names {
  private readonly taken = new Set<string>();
  /** A name of the module is hidden by a local of the same name, so it avoids those too. */
  private readonly takenBelow = new Set<string>();
  /** The stems of the locals that have a number. */
  private readonly stemsBelow = new Map<string, string>();
  private readonly nextSuffix = new Map<string, number>();

  constructor(private readonly parent?: Names) {}

  fresh(hint: string): Identifier {
    const stem = stemOf(hint);
    let suffix = this.nextSuffix.get(stem) ?? 1;
    let name = suffix === 1 ? stem : stem + suffix;
    while (!this.isFree(name)) name = stem + ++suffix;
    this.nextSuffix.set(stem, suffix + 1);
    this.taken.add(name);
    this.parent?.takenBelow.add(name);
    if (name !== stem) this.parent?.stemsBelow.set(name, stem);
    return id(name);
  }

  /** For a local below this module whose name has a number added: the name without it. */
  stemOfLocal(name: string): string | undefined {
    return this.stemsBelow.get(name);
  }

  static isReserved(name: string): boolean {
    return RESERVED.has(name) || RUNTIME_NAMES.has(name);
  }

  has(name: string): boolean {
    return this.taken.has(name);
  }

  private isFree(name: string): boolean {
    return (
      !this.taken.has(name) && !this.takenBelow.has(name) && !this.parent?.taken.has(name) && !Names.isReserved(name)
    );
  }
}

import type { RunQuery } from '../../../runtime/extensions/tablefunc/index.js';
import type { SqlType } from '../../types/index.js';
import type { Builtin } from '../entry.js';

/** What one CREATE EXTENSION adds. Its types are made anew each time, since a catalog owns the types in it. */
export interface ExtensionParts {
  types?: SqlType[];
  /** Functions, operators and casts. */
  entries?: Builtin[];
  /** The names of its functions and operators that are not built. */
  unbuilt?: RegExp;
}

export interface ExtensionHost {
  runQuery: RunQuery;
}

export type Extension = (host: ExtensionHost) => ExtensionParts;

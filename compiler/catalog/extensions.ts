import { notSupported, type SqlError } from '../../runtime/errors.js';
import type { ScalarFunction } from '../builtins/entry.js';
import { carriedType, type SqlType } from '../types/index.js';
import type { Schema } from './catalog.js';

export interface CreatedExtension {
  name: string;
  schema: Schema;
  operators: ScalarFunction[];
  /** Matches the names of the functions and operators that it may have, and setof lacks. */
  unbuilt?: RegExp;
  /** Where nothing is known of it: the types that have been taken to be its own. */
  presumed?: Map<string, SqlType>;
}

/** The extensions that a catalog has. Their types and functions are in its schemas, like any others. */
export class Extensions {
  readonly created = new Map<string, CreatedExtension>();

  operators(): ScalarFunction[] {
    return [...this.created.values()].flatMap(({ operators }) => operators);
  }

  /** For a name that no type has. */
  presumedType(name: string): SqlType | undefined {
    const presumed = [...this.created.values()].find((extension) => extension.presumed)?.presumed;
    if (presumed && !presumed.has(name)) presumed.set(name, carriedType(name));
    return presumed?.get(name);
  }

  /** The error for a function that was not found, if an extension may be where it belongs. */
  missingFunction(name: string, at?: number): SqlError | undefined {
    return this.missing('function', name, at);
  }

  missingOperator(symbol: string, at?: number): SqlError | undefined {
    return this.missing('operator', symbol, at);
  }

  private missing(kind: string, name: string, at: number | undefined): SqlError | undefined {
    const owners = [...this.created.values()].filter(({ unbuilt }) => unbuilt?.test(name));
    if (owners.length === 0) return undefined;
    const names = owners.map((owner) => owner.name).join(' or ');
    return notSupported(`the ${kind} ${name}, which may belong to the extension ${names}`, at);
  }
}

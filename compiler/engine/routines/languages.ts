import { notSupported } from '../../../runtime/errors.js';
import * as errors from '../../bind/routines/errors.js';
import type { CatalogFunction, Routine } from '../../catalog/routine.js';
import type * as ast from '../../syntax/ast/index.js';
import type { Engine } from '../engine.js';
import { javascript } from './javascript.js';
import { plpgsql } from './plpgsql.js';
import { sql } from './sql.js';

export interface Language {
  /** Makes the entry that calls resolve to, usually by adding templates to `signatureOf(routine)`. */
  define(routine: Routine, node: ast.CreateFunction, engine: Engine): CatalogFunction;
  /** Checks the body once the entry is in the catalog, where the body may find it. */
  validate?(fn: CatalogFunction, node: ast.CreateFunction, engine: Engine): void;
}

/** A language plugs in here. */
const LANGUAGES = new Map<string, Language>([
  ['js', javascript],
  ['plpgsql', plpgsql],
  ['sql', sql],
]);

export function languageNamed(name: string, at: number): Language {
  const language = LANGUAGES.get(name);
  if (language) return language;
  throw /^(c|internal|pl.+)$/.test(name) ? notSupported(`LANGUAGE ${name}`, at) : errors.undefinedLanguage(name, at);
}

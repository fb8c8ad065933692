import { notSupported } from '../../../runtime/errors.js';
import * as errors from '../../bind/routines/errors.js';
import type * as ast from '../../syntax/ast/index.js';
import type { RoutineContext } from '../context.js';
import type { Language } from './entry.js';
import { javascript } from './javascript.js';
import { plpgsql, runPlpgsqlBlock } from './plpgsql.js';
import { sql } from './sql.js';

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

export function runBlock(context: RoutineContext, block: ast.Do): void {
  const { language, at } = block;
  if (languageNamed(language, at) !== plpgsql) throw notSupported(`DO in LANGUAGE ${language}`, at);
  runPlpgsqlBlock(context, block);
}

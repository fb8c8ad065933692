import { Engine } from '../engine/engine.js';
import { type CompiledModule, compileModule } from './module.js';

export interface CompileOptions {
  /** SQL that declares tables and types, such as a whole pg_dump. Its rows are ignored. */
  schema?: string | readonly string[];
  /** Asks for a source map too, in which the SQL has this name. */
  sourceName?: string;
  /** Names of optimiser rules to switch off. */
  disabledRules?: readonly string[];
}

/** The module and declarations that `setof compile` writes for a file. */
export function compile(text: string, { schema = [], sourceName, disabledRules }: CompileOptions = {}): CompiledModule {
  const engine = new Engine({ disabledRules });
  engine.resolveImport = (specifier) => specifier;
  for (const script of [schema].flat()) engine.load(script, { schemaOnly: true });
  return compileModule(engine, text, { sourceName });
}

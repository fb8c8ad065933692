import { withoutCommands } from '../syntax/psql.js';
import type { Notice } from '../../runtime/session.js';
import { Engine } from '../engine/engine.js';
import { checkString, inText } from '../engine/errors.js';
import { compileModule } from './module.js';
import type { TypeOptions } from './value-types.js';

export interface CompiledModule {
  js: string;
  dts: string;
  /** The JSON of a source map, if one was asked for. */
  map?: string;
}

export interface CompileOptions extends TypeOptions {
  /** SQL that declares tables and types, such as a whole pg_dump. Its rows are ignored. */
  schema?: string | readonly string[];
  /** Asks for a source map too, in which the SQL has this name. */
  sourceName?: string;
  /** Told of what the schema holds that setof cannot represent. */
  onNotice?: (notice: Notice) => void;
  /** Names of optimiser rules to switch off. */
  disabledRules?: readonly string[];
}

/** The module and declarations that `setof compile` writes for a file. */
export function compile(
  text: string,
  { schema = [], sourceName, onNotice, disabledRules, types, jsonTypes }: CompileOptions = {},
): CompiledModule {
  const engine = new Engine({ onNotice, disabledRules });
  engine.resolveImport = (specifier) => specifier;
  for (const script of [schema].flat()) engine.load(checkString('a schema', script), { schemaOnly: true });
  const plain = inText(checkString('SQL', text), () => withoutCommands(text));
  return compileModule(engine, plain, { sourceName, types, jsonTypes });
}

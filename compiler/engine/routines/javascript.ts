// Functions whose body is JavaScript: given to the JIT as a value, or imported by a compiled module.
import { SqlError } from '../../../runtime/errors.js';
import { badDefinition } from '../../bind/routines/errors.js';
import type { CallSite, External, SteppedLoop } from '../../builtins/entry.js';
import { type CatalogFunction, outputsOf, type Routine, signatureOf } from '../../catalog/routine.js';
import { baseOf, jsonTypes, type SqlType, voidType } from '../../types/index.js';
import type { Language } from './entry.js';

function callCode(name: string, { args }: CallSite): string {
  const converted = args.map(({ code: { toJs } }, i) =>
    toJs === 'identity' ? `$${i + 1}` : `unlessNull($${i + 1}, once(${toJs}))`,
  );
  return `callHost(${[name, '$external', ...converted].join(', ')})`;
}

/** The name of the only column of RETURNS TABLE, unless an object could be that column's own value. */
function wrappingColumn(routine: Routine, element: SqlType): string | undefined {
  const outputs = outputsOf(routine);
  const takesObjects = baseOf(element).fields || jsonTypes.includes(baseOf(element));
  return outputs.length === 1 && outputs[0].mode === 'table' && !takesObjects ? outputs[0].name : undefined;
}

export function hostFunction(routine: Routine, external: External): CatalogFunction {
  const signature = { ...signatureOf(routine), external, unchecked: true };
  const name = JSON.stringify(routine.name);
  const inputs = (site: CallSite): string => `${name}, ${callCode(name, site)}, once(${site.result.code.fromJs})`;
  if (!routine.returnsSet) {
    const code = (site: CallSite): string =>
      site.result === voidType
        ? `(hostValue(${name}, ${callCode(name, site)}, identity), '')`
        : `hostValue(${inputs(site)})`;
    return { ...signature, kind: 'scalar', notation: 'function', code };
  }
  const loop = (site: CallSite): SteppedLoop => {
    const column = wrappingColumn(routine, site.result);
    return {
      open: `new HostSet(${inputs(site)}${column === undefined ? '' : `, ${JSON.stringify(column)}`})`,
      advance: '$source.advance()',
      element: '$source.value',
      close: '$source.close()',
    };
  };
  return { ...signature, kind: 'set', loop };
}

/** `AS 'module', 'export'`. The export has the function's own name unless one is given. */
export const javascript: Language = {
  define(routine, { source, at }, { resolveImport }) {
    if (!resolveImport) {
      throw new SqlError('0A000', 'LANGUAGE js works only in a file that is compiled ahead of time', {
        at,
        hint: 'Give a Database its JavaScript functions with db.function().',
      });
    }
    const [module, name = routine.name] = source!.strings;
    if (!/^[^\n]+$/.test(module) || !/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name))
      throw badDefinition("LANGUAGE js takes a module and the name of its export, as in AS './files.js', 'ls'", at);
    return hostFunction(routine, { module: resolveImport(module), name });
  },
};

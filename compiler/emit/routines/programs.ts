// Programs as JavaScript functions.
import type { Expression, Identifier, Statement } from 'estree';
import type { Signature } from '../../builtins/entry.js';
import { SINGLE_ROW } from '../../ir/build.js';
import { plansOfProgram, type Program, readsTables, routinePartsOf } from '../../ir/program.js';
import { js, statements } from '../code/quote.js';
import { Emitter } from '../emitter.js';
import { emitBody } from './steps.js';

const declared = new WeakMap<object, Map<Program, Identifier>>();

/** What the templates of an entry know its programs by, and the arrays that a set-returning one fills. */
export function programNames(out: Emitter, fn: Signature): Record<string, Expression> {
  const names: Record<string, Expression> = {};
  for (const [name, program] of Object.entries(routinePartsOf(fn).programs ?? {})) {
    names[name] = functionFor(out, program);
    // A query uses the same arrays for every call. A program cannot, since it may be running more than once.
    const home = out.isInProgram ? out.current : out.prologue;
    program.lists?.forEach((_, i) => (names[`$list${i}`] = out.into(home, () => out.constant('list', js`[]`))));
  }
  return names;
}

/**
 * A program is a function of the module. One that reads tables is declared inside the query instead, so that all
 * its calls share the query's snapshot, and the hash tables that its own queries build.
 */
function functionFor(caller: Emitter, program: Program): Identifier {
  const { module } = caller;
  const isLocal = readsTables(plansOfProgram(program));
  const owner = isLocal ? caller : module;
  const known = declared.get(owner) ?? new Map<Program, Identifier>();
  declared.set(owner, known);
  if (known.has(program)) return known.get(program)!;

  const name = owner.names.fresh(program.name);
  known.set(program, name);
  if (isLocal) {
    caller.prologue.push(...declaration(caller, name, program));
  } else {
    const out = new Emitter(module, SINGLE_ROW, caller.options);
    const written = out.finish(new Map(), () => out.append(declaration(out, name, program)));
    module.body.push(...written);
  }
  return name;
}

function declaration(out: Emitter, name: Identifier, program: Program): Statement[] {
  const parameters = program.parameters.map((column) => out.names.fresh(`given ${column.name}`));
  const lists = (program.lists ?? []).map(() => out.names.fresh('list'));
  let { body } = out.program(() => emitBody(out, program, parameters, lists));
  if (program.settings.length > 0) {
    const restore = out.names.fresh('restore');
    const settings = program.settings.map(([setting, value]) => js`[${setting}, ${value}]`);
    body = statements`const ${restore} = useSettings([${settings}]); try { ${body} } finally { ${restore}(); }`;
  }
  return statements`function ${name}(${[...parameters, ...lists]}) { ${body} }`;
}

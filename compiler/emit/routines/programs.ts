// Programs as JavaScript functions, and calls of them.
import type { Expression, Identifier, Statement } from 'estree';
import type { Signature } from '../../builtins/entry.js';
import { SINGLE_ROW } from '../../ir/build.js';
import { allSteps, CALL, type Program, routinePartsOf } from '../../ir/program.js';
import { plansOfProgram, readsTables } from '../../ir/reach.js';
import { negate, TRUE } from '../code/logic.js';
import { js, statements } from '../code/quote.js';
import { Emitter } from '../emitter/index.js';
import { Slot } from '../values/slot.js';
import { anyNull, boxed, nullable, present, type ValueCode } from '../values/value.js';
import { emitBody, type Outlet } from './steps.js';

const MOST_STEPS_IN_PLACE = 60;

const declared = new WeakMap<object, Map<Program, Identifier>>();

/** The names that an entry's templates may use: one for each of its programs, and `$listN` for a set's result arrays. */
export function programNames(out: Emitter, fn: Signature, args: ValueCode[]): Record<string, Expression> {
  const names: Record<string, Expression> = {};
  for (const [name, program] of Object.entries(routinePartsOf(fn).programs ?? {})) {
    // A query uses the same arrays for every call. A program cannot, since it may be running more than once.
    const newList = (): Identifier => out.alias('list', js`[]`);
    const lists = (program.lists ?? []).map(() => (out.programs.isInside ? newList() : out.atTop(newList)));
    lists.forEach((list, i) => (names[`$list${i}`] = list));
    names[name] = name === CALL ? callOf(out, program, args, lists) : functionFor(out, program);
  }
  return names;
}

export function fitsInPlace(out: Emitter, program: Program): boolean {
  return (
    !out.programs.isInside && program.settings.length === 0 && allSteps(program.steps).length <= MOST_STEPS_IN_PLACE
  );
}

function filling(out: Emitter, lists: Identifier[]): Outlet['give'] {
  return (parts, count) => parts.forEach((part, i) => out.put(lists[i], count, boxed(part)));
}

function callOf(out: Emitter, program: Program, args: ValueCode[], lists: Identifier[]): Expression {
  if (fitsInPlace(out, program) && args.some(({ view }) => view)) {
    const result = new Slot(out, `${program.name} result`, program.returns, !program.lists);
    writeInPlace(out, program, args, { give: filling(out, lists), finish: (value) => result.set(value) });
    return boxed(result.value);
  }
  const values = args.map((value) => (program.strict ? value.code : boxed(value)));
  return js`${functionFor(out, program)}(${[...values, ...lists]})`;
}

/** Writes a program in line, so that it reads an array straight from its column. A function would need a copy. */
export function writeInPlace(out: Emitter, program: Program, args: ValueCode[], { give, finish }: Outlet): void {
  const held = args.map((value, i) => out.hold(value, program.parameters[i].name, program.parameters[i].type.layout));
  const skip = program.strict ? anyNull(held) : undefined;
  const given = program.strict ? held.map((value) => ({ ...value, isNull: undefined })) : held;
  const { body } = out.programs.body(() =>
    out.loops.stoppable(program.name, (leave) =>
      emitBody(out, program, given, {
        give,
        finish(value) {
          finish(value);
          leave();
        },
      }),
    ),
  );
  out.branch(skip ? negate(skip) : TRUE, () => out.append(body));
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
    caller.locals.addClosure(name);
    const written = declaration(caller, name, program);
    caller.atTop(() => caller.appendUnlocated(written));
  } else {
    const out = new Emitter(module, SINGLE_ROW, caller.options);
    const written = out.functionBody(() => out.append([declaration(out, name, program)]));
    module.body.push(...written);
  }
  return name;
}

function declaration(out: Emitter, name: Identifier, program: Program): Statement {
  const parameters = program.parameters.map((column) => out.names.fresh(column.name));
  const given = parameters.map((parameter) => (program.strict ? present : nullable)(parameter));
  const lists = (program.lists ?? []).map(() => out.names.fresh('list'));
  const outlet: Outlet = { give: filling(out, lists), finish: (value) => out.write`return ${boxed(value)};` };
  let { body } = out.programs.body(() => emitBody(out, program, given, outlet));
  if (program.settings.length > 0) {
    const restore = out.names.fresh('restore');
    const settings = program.settings.map(([setting, value]) => js`[${setting}, ${value}]`);
    body = statements`const ${restore} = useSettings([${settings}]); try { ${body} } finally { ${restore}(); }`;
  }
  return statements`function ${name}(${[...parameters, ...lists]}) { ${body} }`[0];
}

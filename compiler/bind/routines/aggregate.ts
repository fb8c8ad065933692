// An aggregate that CREATE AGGREGATE puts together from a state's type and one or two functions.
import { notSupported } from '../../../runtime/errors.js';
import type { Accumulator, CallSite, ScalarFunction } from '../../builtins/entry.js';
import type { Catalog } from '../../catalog/catalog.js';
import { type CatalogFunction, describeFunction, type Routine, signatureOf } from '../../catalog/routine.js';
import * as types from '../../types/index.js';
import type { SqlType } from '../../types/index.js';
import { call, constant, ref } from '../../ir/build.js';
import { Column } from '../../ir/column.js';
import { sameType } from '../../ir/equivalence.js';
import type { Formula, RoutineParts } from '../../ir/program.js';
import type * as ast from '../../syntax/ast/index.js';
import { coerce } from '../typing/coerce.js';
import { passArguments, resolveCall, undefinedFunction } from '../typing/functions.js';
import { bindPolymorphicTypes, instantiate, isPolymorphic, type TypeBindings } from '../typing/polymorphism.js';
import { resolveTypeName } from '../typing/type-name.js';
import * as errors from './errors.js';
import { bindParameters, checkDetermined } from './signature.js';

interface Parts {
  args: SqlType[];
  state: SqlType;
  initial?: string;
  step: ScalarFunction;
  final?: ScalarFunction;
  /** The final function also takes a NULL of each argument's type. */
  finalExtra: boolean;
}

function option({ options, at }: ast.CreateAggregate, name: string): ast.TypeName | undefined {
  const value = options.get(name) ?? options.get(`${name}1`);
  if (value === true) throw errors.optionWithoutValue(name, at);
  return typeof value === 'string' ? { at, name: [value], modifiers: [], isArray: false } : value;
}

function required(node: ast.CreateAggregate, name: string): ast.TypeName {
  const value = option(node, name);
  if (!value) throw errors.badDefinition(`an aggregate needs ${name.toUpperCase()}`, node.at);
  return value;
}

function isOn(node: ast.CreateAggregate, name: string): boolean {
  return node.options.get(name) === true || /^(true|on|1)$/i.test(option(node, name)?.name.join() ?? '');
}

/** While the definition is checked, each polymorphic family stands for a type that is like no other. */
function standIns(args: SqlType[]): Required<TypeBindings> {
  const code = types.text.code;
  const opaque = (type: SqlType): SqlType => ({ ...type, category: 'other', code });
  const element = { ...opaque(types.anyelement), labels: args.includes(types.anyenum) ? [] : undefined };
  const compatible = opaque(types.anycompatible);
  const familyOf = (prefix: string, subtype: SqlType): types.RangeFamily =>
    types.rangeFamily(`${prefix}range`, `${prefix}multirange`, { subtype });
  const ranges = { element: familyOf('any', element), compatible: familyOf('anycompatible', compatible) };
  return { element, compatible, ranges };
}

function declaredAs(type: SqlType, { element, compatible }: Required<TypeBindings>): SqlType {
  if (type === element || type.element === element) return type === element ? types.anyelement : types.anyarray;
  if (type === compatible) return types.anycompatible;
  if (type.family?.subtype === element || type.family?.subtype === compatible)
    return types.polymorphicTypes.find(({ name }) => name === type.name)!;
  return type.element === compatible ? types.anycompatiblearray : type;
}

/** Whether a value passes for another type just as it is. */
function passesFor(from: SqlType, to: SqlType): boolean {
  const base = types.baseOf(from);
  return sameType(from, to) || sameType(base, to) || (base === types.varchar && to === types.text);
}

const columnsOf = (list: SqlType[]): Column[] => list.map((type, i) => new Column(i === 0 ? 'state' : 'input', type));

function findSupport(
  { name, at }: ast.TypeName,
  given: SqlType[],
  catalog: Catalog,
): { fn: ScalarFunction; type: SqlType } {
  const shape = { name, args: columnsOf(given).map((column) => ref(column)), variadic: true, at };
  const { fn, args, type } = resolveCall(shape, catalog) ?? {};
  if (!fn || !type || args?.length !== given.length || fn.kind === 'aggregate' || fn.kind === 'window')
    throw undefinedFunction(shape, catalog);
  if (fn.kind === 'set') throw errors.unfitSupport(describeFunction(fn), 'returns a set', at);
  if (!args.every((arg, i) => passesFor(given[i], arg.type)))
    throw errors.unfitSupport(describeFunction(fn), 'takes other types', at);
  return { fn, type };
}

export function bindAggregateDefinition(node: ast.CreateAggregate, catalog: Catalog): CatalogFunction {
  const { name, at } = node;
  const schema = catalog.creationSchema(name.parts, false, name.at).name;
  const [stateName, stepName, finalName] = [
    required(node, 'stype'),
    required(node, 'sfunc'),
    option(node, 'finalfunc'),
  ];
  if (stateName.name.at(-1) === 'internal') throw notSupported('aggregates whose state is internal', stateName.at);
  const parameters = bindParameters(node.parameters, catalog);
  if (parameters.some(({ mode }) => mode === 'out' || mode === 'inout'))
    throw notSupported('output parameters of an aggregate', at);
  const args = parameters.map(({ type }) => type);
  const state = resolveTypeName(stateName, catalog).type;
  if (state.category === 'pseudo' && !isPolymorphic(state))
    throw errors.badDefinition(`an aggregate's state cannot be of type ${state.name}`, stateName.at);
  checkDetermined(state, parameters, at);
  const initial = option(node, 'initcond')?.name.join('.');
  if (initial !== undefined && !isPolymorphic(state)) coerce(constant(initial, types.unknown), state, 'implicit');

  const bindings = standIns(args);
  const given = [state, ...args].map((type) => instantiate(type, bindings, at));
  const step = findSupport(stepName, given, catalog);
  if (!sameType(step.type, given[0]))
    throw errors.unfitSupport(describeFunction(step.fn), `does not return ${state.name}`, stepName.at);
  const canStart = args.length > 0 && passesFor(given[1], given[0]);
  if (step.fn.strict !== false && initial === undefined && !canStart)
    throw errors.badDefinition('with a strict SFUNC and no INITCOND, the first argument must be of the type STYPE', at);

  const finalExtra = isOn(node, 'finalfunc_extra');
  const final = finalName && findSupport(finalName, finalExtra ? given : [given[0]], catalog);
  if (final && finalExtra && final.fn.strict !== false)
    throw errors.badDefinition('with FINALFUNC_EXTRA, the final function cannot be strict', at);

  const supports = [step.fn, ...(final ? [final.fn] : [])];
  const routine: Routine = {
    name: name.parts.at(-1)!,
    schema,
    parameters,
    returns: final ? declaredAs(final.type, bindings) : state,
    returnsSet: false,
    strict: false,
    volatility: supports.some((fn) => fn.volatility === 'volatile') ? 'volatile' : 'stable',
    language: 'internal',
    settings: [],
    uses: [state, ...supports],
  };
  return entryFor(routine, { args, state, initial, step: step.fn, final: final?.fn, finalExtra });
}

function entryFor(routine: Routine, parts: Parts): CatalogFunction & RoutineParts {
  return {
    ...signatureOf(routine),
    kind: 'aggregate',
    orderSensitive: true,
    definedWhenEmpty: true,
    accumulator: (site) => accumulatorOf(parts, site),
    formulas: (site) => formulasOf(parts, site),
  };
}

function stateAt({ args, state }: Parts, site: CallSite): SqlType {
  return instantiate(state, bindPolymorphicTypes(args, site.args.slice(0, args.length))!, undefined);
}

function formulasOf(parts: Parts, site: CallSite): Record<string, Formula> {
  const calling = (fn: ScalarFunction, parameters: Column[], nulls: SqlType[] = []): Formula => {
    const given = [...parameters.map((column) => ref(column)), ...nulls.map((type) => constant(null, type))];
    // The last parameter of a variadic "any" function takes all that remain.
    const declared = given.map((_, i) => fn.args[Math.min(i, fn.args.length - 1)]);
    const { args, type } = passArguments(fn, declared, given, undefined);
    return { parameters, value: call(fn, args, type) };
  };
  const state = stateAt(parts, site);
  const $step = calling(parts.step, columnsOf([state, ...site.args]));
  if (!parts.final) return { $step };
  return { $step, $final: calling(parts.final, columnsOf([state]), parts.finalExtra ? site.args : []) };
}

/** A strict SFUNC never sees a row with a NULL, and without INITCOND the first other row becomes the state. */
function accumulatorOf(parts: Parts, site: CallSite): Accumulator {
  const { initial, step: fn, final } = parts;
  const type = stateAt(parts, site);
  const parsing = initial === undefined ? undefined : `once(${type.code.parse})(${JSON.stringify(initial)})`;
  const start = parsing && (type.sessionDependent ? parsing : `once(${parsing})`);
  const state: Accumulator['state'] = { state: { layout: 'object', initial: start ?? 'null' } };
  const args = site.args.map((_, i) => `$${i + 1}`);

  let step = `state = $step(${['state', ...args].join(', ')});`;
  if (fn.strict !== false && !start) {
    state.started = { layout: 'boolean', initial: 'false' };
    step = `if (started) { ${step} } else { state = $1; started = true; }`;
  }
  if (fn.strict !== false && args.length > 0)
    step = `if (${args.map((arg) => `${arg} !== null`).join(' && ')}) { ${step} }`;
  return { state, step, final: final ? '$final(state)' : 'state' };
}

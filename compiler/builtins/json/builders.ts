// Making JSON out of SQL values.
import { keyWithoutValue } from '../../../runtime/json/errors.js';
import {
  any,
  anyarray,
  anyelement,
  arrayOf,
  baseOf,
  bool,
  containsType,
  json,
  jsonb,
  record,
  type SqlType,
  text,
} from '../../types/index.js';
import { type Builtin, type CallSite, scalar, TOTAL } from '../entry.js';
import { allOf, type SiteTest } from '../never-fails.js';
import { applied, appliedUnlessNull, keyWriter, writer } from './writers.js';

const texts = arrayOf(text);

/** The text of a time with a zone depends on the session. */
const CONVERTING = { volatility: 'stable', neverNull: true } as const;

/** Only json can fail to convert, and only to jsonb, which cannot hold all of its escapes and numbers. */
function convertsTo(target: SqlType): SiteTest {
  return ({ args }) => target === json || !args.some((type) => containsType(type, json));
}

/** A key fails only if it is NULL, which a constant rules out. */
function hasConstantKeys({ constants, spread }: CallSite): boolean {
  return !spread && constants.every((key, i) => i % 2 === 1 || (key !== undefined && key !== null));
}

function runtimeName(target: SqlType, container: 'Array' | 'Object'): string {
  return `build${target === json ? 'Json' : 'Jsonb'}${container}`;
}

function spreadElement({ args }: CallSite): SqlType {
  return baseOf(args[0]).element ?? args[0];
}

function arrayCode(target: SqlType, site: CallSite): string {
  const build = runtimeName(target, 'Array');
  if (site.spread) {
    return `$1 === null ? null : ${build}(convertedItems($1, once(${writer(target, spreadElement(site))})))`;
  }
  return arrayConstructorCode(target, site.args, false);
}

export function arrayConstructorCode(target: SqlType, args: SqlType[], skipsNulls: boolean): string {
  const items = `[${args.map((type, i) => appliedUnlessNull(writer(target, type), `$${i + 1}`)).join(', ')}]`;
  return `${runtimeName(target, 'Array')}(${items}${skipsNulls ? '.filter((item) => item !== null)' : ''})`;
}

function objectCode(target: SqlType, site: CallSite): string {
  const build = runtimeName(target, 'Object');
  if (site.spread) {
    const element = spreadElement(site);
    const converters = `once(${keyWriter(element)}), once(${writer(target, element)})`;
    return `$1 === null ? null : buildObjectFromArguments(${build}, $1, ${converters})`;
  }
  if (site.args.length % 2 !== 0) throw keyWithoutValue('22023');
  return objectConstructorCode(target, site.args, false, false);
}

/** Keys and values alternate in `args`. */
export function objectConstructorCode(
  target: SqlType,
  args: SqlType[],
  isUnique: boolean,
  skipsNulls: boolean,
): string {
  const keys: string[] = [];
  const values: string[] = [];
  args.forEach((type, i) => {
    if (i % 2 === 0) keys.push(appliedUnlessNull(keyWriter(type), `$${i + 1}`));
    else values.push(appliedUnlessNull(writer(target, type), `$${i + 1}`));
  });
  const [build, lists] = [runtimeName(target, 'Object'), `[${keys.join(', ')}], [${values.join(', ')}]`];
  return isUnique || skipsNulls
    ? `buildCheckedObject(${build}, ${lists}, ${isUnique}, ${skipsNulls})`
    : `${build}(${lists})`;
}

function conversion(name: string, args: SqlType[], target: SqlType): Builtin {
  const passed = args.map((_, i) => `$${i + 1}`);
  return scalar(name, args, target, (site) => applied(writer(target, site.args[0]), ...passed), {
    ...CONVERTING,
    neverFails: convertsTo(target),
  });
}

function buildersOf(target: SqlType): Builtin[] {
  const { name } = target;
  const variadic = { volatility: 'stable', variadic: true, strict: false } as const;
  const fromTexts = `buildObjectFromTexts(${runtimeName(target, 'Object')}, ${writer(target, text)}`;
  return [
    conversion(`to_${name}`, [anyelement], target),
    scalar(`${name}_build_array`, [], target, (site) => arrayCode(target, site), { ...CONVERTING, ...TOTAL }),
    scalar(`${name}_build_array`, [any], target, (site) => arrayCode(target, site), {
      ...variadic,
      neverFails: convertsTo(target),
    }),
    scalar(`${name}_build_object`, [], target, (site) => objectCode(target, site), { ...CONVERTING, ...TOTAL }),
    scalar(`${name}_build_object`, [any], target, (site) => objectCode(target, site), {
      ...variadic,
      neverFails: allOf(hasConstantKeys, convertsTo(target)),
    }),
    scalar(`${name}_object`, [texts], target, `${fromTexts}, $1)`, { neverNull: true }),
    scalar(`${name}_object`, [texts, texts], target, `${fromTexts}, $1, $2)`, { neverNull: true }),
  ];
}

export const jsonBuilders: Builtin[] = [
  ...buildersOf(json),
  ...buildersOf(jsonb),
  conversion('array_to_json', [anyarray], json),
  conversion('array_to_json', [anyarray, bool], json),
  conversion('row_to_json', [record], json),
  conversion('row_to_json', [record, bool], json),
];

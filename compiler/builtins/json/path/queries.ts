// Templates for JSON_VALUE, JSON_QUERY, JSON_EXISTS and the rows of JSON_TABLE. Their arguments are the document, the
// path and the values of PASSING, any of which may be NULL.
import { remember } from '../../../../runtime/datetime/memo.js';
import {
  baseOf,
  int4,
  recordOf,
  date,
  jsonb,
  type SqlType,
  time,
  timestamp,
  timestamptz,
  timetz,
} from '../../../types/index.js';
import { type CallSite, type IndexedLoop, scalar, type ScalarFunction, type Volatility } from '../../entry.js';
import { appliedUnlessNull, writer } from '../writers.js';
import { itemLoop, pathCode, type PathUse, recovering } from './code.js';
import { fromBoolean, fromJsonb, fromScalar, needsNoConversion, type Target } from './conversions.js';

/** The first field of an outcome. The second is the value. */
export const OUTCOME = { found: 0, empty: 1, failed: 2 };

export interface QuerySpec {
  name: 'json_value' | 'json_query' | 'json_exists';
  variableNames: string[];
  target: Target;
  wrapper: string;
  omitsQuotes: boolean;
  failsOnEmpty: boolean;
  failsOnError: boolean;
  /** The result is a record of an OUTCOME and a value, and not just a value that is NULL unless one was found. */
  tellsOutcome: boolean;
}

function passedItem(declared: SqlType, argument: string): string {
  const type = baseOf(declared);
  if (![date, time, timetz, timestamp, timestamptz].includes(type))
    return appliedUnlessNull(writer(jsonb, type), argument, 'JSON_NULL');
  const parts = type === timetz ? `${argument}.time, ${argument}.offset` : argument;
  return `(${argument} === null ? JSON_NULL : pathDatetimeOf('${type.catalogName}', ${parts}))`;
}

function passedVariables({ args }: CallSite, names: string[]): string {
  const items = args.slice(2).map((type, i) => passedItem(type, `$${i + 3}`));
  return names.length > 0 ? `pathPassing(${JSON.stringify(names)}, [${items.join(', ')}])` : 'null';
}

function withPassing(site: CallSite, names: string[], ofNull: string, body: PathUse['body']): string {
  const variables = passedVariables(site, names);
  const isNull = typeof site.constants[1] === 'string' ? '$1 === null' : '$1 === null || $2 === null';
  return `${isNull} ? ${ofNull} : ${pathCode(site, { usesZone: true, variables, body })}`;
}

function queryCode(site: CallSite, spec: QuerySpec): string {
  const { name, target } = spec;
  const outcome = (state: number, value = 'null'): string => (spec.tellsOutcome ? `[${state}, ${value}]` : value);
  const guarded = (statements: string, recover?: string): string =>
    spec.failsOnError ? statements : recovering(statements, outcome(OUTCOME.failed), recover);
  const giving = (value: string): string =>
    guarded(`return ${outcome(OUTCOME.found, value)};`, 'pathRecoverConversion');

  return withPassing(site, spec.variableNames, outcome(OUTCOME.found), (evaluate) => {
    if (name === 'json_exists')
      return `let item; ${guarded(`item = ${evaluate('exists')};`)} ${giving(fromBoolean(target, 'item'))}`;
    const find = spec.failsOnEmpty
      ? `item = pathRequired(${evaluate('found')});`
      : `item = ${evaluate('found')}; if (item === null) return ${outcome(OUTCOME.empty)};`;
    const [narrowed, value] =
      name === 'json_value'
        ? ['pathScalar(item)', `item === null ? null : ${fromScalar(target, 'item')}`]
        : [`pathWrapped(item, '${spec.wrapper}')`, fromJsonb(target, 'item', spec.omitsQuotes)];
    const isReady = name === 'json_value' && needsNoConversion(target, 'item');
    const shortcut = isReady ? `if (${isReady}) return ${outcome(OUTCOME.found, 'item')};` : '';
    return `let item; ${guarded(`${find} ${shortcut} item = ${narrowed};`)} ${giving(value)}`;
  });
}

/** By the type of the result. Like calls share a function, which is how GROUP BY and DISTINCT know them to be alike. */
const functions = new WeakMap<SqlType, Map<string, ScalarFunction>>();

export function queryFunction(spec: QuerySpec, args: SqlType[], volatility: Volatility): ScalarFunction {
  const { name, target, tellsOutcome } = spec;
  if (!functions.has(target.type)) functions.set(target.type, new Map());
  const key = JSON.stringify([{ ...spec, target: target.modifiers }, args.map((type) => type.name), volatility]);
  return remember(functions.get(target.type)!, key, () => {
    const returns = tellsOutcome
      ? recordOf([
          { name: 'state', type: int4 },
          { name: 'value', ...target },
        ])
      : target.type;
    return scalar(name, args, returns, (site) => queryCode(site, spec), { strict: false, volatility });
  });
}

export function rowLoop(site: CallSite, variableNames: string[], failsOnError: boolean): IndexedLoop {
  const open = withPassing(site, variableNames, '[]', (evaluate) => {
    const statement = `return ${evaluate('items')};`;
    return failsOnError ? statement : recovering(statement, '[]');
  });
  return itemLoop(site, open, true, passedVariables(site, variableNames));
}

// The jsonb_path_* functions, and the operators @? and @@.
import type { Goal } from '../../../../runtime/jsonpath/lower.js';
import { isJsonbObject, type Jsonb } from '../../../../runtime/json/value.js';
import { bool, jsonb, jsonpath } from '../../../types/index.js';
import { alsoOperator, type Builtin, type CallSite, scalar, setOf } from '../../entry.js';
import { itemLoop, pathCode, recovering } from './code.js';

/** The statements of a function that gives the result. */
type Body = (evaluate: (goal: Goal) => string, isSilent: boolean) => string;

function fromItems(result: (items: string, isSilent: boolean) => string): Body {
  return (evaluate, isSilent) => `return ${result(evaluate(isSilent ? 'items before an error' : 'items'), isSilent)};`;
}

const all = fromItems((items) => items);
const first = fromItems((items) => `${items}[0] ?? null`);
const match = fromItems((items, isSilent) => `pathMatch(${items}, ${isSilent})`);

const exists: Body = (evaluate, isSilent) => {
  const statement = `return ${evaluate('exists')};`;
  return isSilent ? recovering(statement, 'null') : statement;
};

function needsCheck({ constants: [, , variables] }: CallSite): boolean {
  return variables === undefined || variables === null || !isJsonbObject(variables as Jsonb);
}

function functionCode(site: CallSite, body: Body, usesZone: boolean): string {
  const isSilent = site.constants[3];
  const code = pathCode(site, {
    usesZone,
    variables: '$3',
    inputs: isSilent === undefined ? { isSilent: '$4' } : {},
    body: (evaluate) =>
      isSilent === undefined
        ? `if (isSilent) { ${body(evaluate, true)} } ${body(evaluate, false)}`
        : body(evaluate, isSilent === true),
  });
  return needsCheck(site) ? `(pathVariables($3), ${code})` : code;
}

function functionsOf(usesZone: boolean): Builtin[] {
  const named = (action: string): string => `jsonb_path_${action}${usesZone ? '_tz' : ''}`;
  const args = [jsonb, jsonpath, jsonb, bool];
  const options = {
    names: ['target', 'path', 'vars', 'silent'],
    defaults: ['{}', 'false'],
    volatility: usesZone ? ('stable' as const) : undefined,
  };
  const code = (body: Body) => (site: CallSite) => functionCode(site, body, usesZone);
  return [
    scalar(named('exists'), args, bool, code(exists), options),
    scalar(named('match'), args, bool, code(match), options),
    scalar(named('query_first'), args, jsonb, code(first), options),
    scalar(named('query_array'), args, jsonb, code(all), { ...options, neverNull: true }),
    setOf(
      named('query'),
      args,
      jsonb,
      (site) => itemLoop(site, code(all)(site), usesZone, needsCheck(site) ? undefined : '$3'),
      {
        ...options,
        neverNull: true,
      },
    ),
  ];
}

function silentOperator(symbol: string, name: string, body: Body): Builtin[] {
  const code = (site: CallSite): string =>
    pathCode(site, { usesZone: false, variables: 'null', body: (evaluate) => body(evaluate, true) });
  return alsoOperator(symbol, scalar(name, [jsonb, jsonpath], bool, code));
}

export const jsonPathFunctions: Builtin[] = [
  ...functionsOf(false),
  ...functionsOf(true),
  ...silentOperator('@?', 'jsonb_path_exists_opr', exists),
  ...silentOperator('@@', 'jsonb_path_match_opr', match),
];

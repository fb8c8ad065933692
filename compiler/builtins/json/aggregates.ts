import { any, anyelement, json, jsonb, type SqlType } from '../../types/index.js';
import { type Accumulator, aggregate, type Builtin } from '../entry.js';
import { applied, appliedUnlessNull, isStructured, keyWriter, writer } from './writers.js';

const OPTIONS = {
  strict: false,
  orderSensitive: true,
  keepsInput: true,
  neverNull: true,
  volatility: 'stable',
} as const;
const LIST = { layout: 'object', initial: '[]' } as const;

/** As in PostgreSQL, items that are arrays or records are separated by a line break too. */
function jsonArray(type: SqlType, skipsNulls: boolean): Accumulator {
  const separator = JSON.stringify(isStructured(type) ? ', \n ' : ', ');
  const takeValue = `body = extendText(body, (body === '' ? '' : ${separator}) + ${applied(writer(json, type), '$1')});`;
  const takeNull = skipsNulls ? '' : `else body = extendText(body, body === '' ? 'null' : ', null');`;
  return {
    state: { body: { layout: 'object', initial: "''" } },
    step: `if ($1 !== null) ${takeValue} ${takeNull}`,
    final: "'[' + body + ']'",
  };
}

function jsonbArray(type: SqlType, skipsNulls: boolean): Accumulator {
  const write = writer(jsonb, type);
  return {
    state: { items: LIST },
    step: skipsNulls
      ? `if ($1 !== null) checkCount(items.push(${applied(write, '$1')}));`
      : `checkCount(items.push(${appliedUnlessNull(write, '$1', 'JSON_NULL')}));`,
    final: 'items',
    snapshot: 'items.slice()',
  };
}

function object(target: SqlType, [keyType, valueType]: SqlType[], isUnique: boolean, skipsNulls: boolean): Accumulator {
  const build = target === json ? 'buildSpacedJsonObject' : 'buildJsonbObject';
  const key = appliedUnlessNull(keyWriter(keyType), '$1');
  const value = appliedUnlessNull(writer(target, valueType), '$2');
  return {
    state: { keys: LIST, items: LIST },
    step: `checkCount(keys.push(${key})); items.push(${value});`,
    final:
      isUnique || skipsNulls
        ? `buildCheckedObject(${build}, keys, items, ${isUnique}, ${skipsNulls})`
        : `${build}(keys, items)`,
  };
}

function aggregatesOf(target: SqlType, skipsNulls: boolean): Builtin[] {
  const suffix = skipsNulls ? '_strict' : '';
  const array = target === json ? jsonArray : jsonbArray;
  const objectAggregate = (name: string, isUnique: boolean): Builtin =>
    aggregate(name, [any, any], target, ({ args }) => object(target, args, isUnique, skipsNulls), OPTIONS);
  return [
    aggregate(`${target.name}_agg${suffix}`, [anyelement], target, ({ args }) => array(args[0], skipsNulls), OPTIONS),
    objectAggregate(`${target.name}_object_agg${suffix}`, false),
    objectAggregate(`${target.name}_object_agg_unique${suffix}`, true),
  ];
}

export const jsonAggregates: Builtin[] = [json, jsonb].flatMap((target) => [
  ...aggregatesOf(target, false),
  ...aggregatesOf(target, true),
]);

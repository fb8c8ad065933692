// Rows filled from JSON objects.
import { anyelement, baseOf, bool, type Field, json, jsonb, record, type SqlType } from '../../types/index.js';
import { type Builtin, type CallSite, type IndexedLoop, scalar, type ScalarFunction, setOf } from '../entry.js';
import { baseNotARow, unknownRowType } from './errors.js';
import { memberCode, populator, reader } from './readers.js';
import { applied } from './writers.js';

function fieldsToFill(rowType: SqlType): Field[] {
  const type = baseOf(rowType);
  if (type.fields) return type.fields;
  throw type === record ? unknownRowType() : baseNotARow(type);
}

/** Each field has a template of its own, so one that the query ignores is never looked up. */
function rowLoop(source: SqlType, { result }: CallSite, hasBase: boolean): IndexedLoop {
  const element = fieldsToFill(result).map(({ name, type, modifiers }, i) => {
    const read = reader(source, type, modifiers);
    const part = source === json ? `jsonMember($source[$i], ${JSON.stringify(name)})` : memberCode('$source[$i]', name);
    return hasBase ? `readOverBase(once(${read}), ${part}, $1 === null ? null : $1[${i}])` : applied(read, part);
  });
  return { open: `${source.name}Rows(${hasBase ? '$2' : '$1'})`, length: '$source.length', element };
}

function recordFunctions(source: SqlType): Builtin[] {
  const populate = (rowType: SqlType, ...args: string[]): string =>
    applied(populator(source, fieldsToFill(rowType)), ...args);
  const stable = { volatility: 'stable', unchecked: true } as const;
  const overBase = { ...stable, strict: false };
  // The json forms still accept a third argument that has long had no effect.
  const args = source === json ? [anyelement, json, bool] : [anyelement, jsonb];
  const options =
    source === json ? { ...overBase, names: ['base', 'from_json', 'use_json_as_text'], defaults: ['false'] } : overBase;
  return [
    scalar(`${source.name}_to_record`, [source], record, ({ result }) => populate(result, '$1', 'null'), {
      ...stable,
      neverNull: true,
    }),
    setOf(`${source.name}_to_recordset`, [source], record, (site) => rowLoop(source, site, false), stable),
    scalar(
      `${source.name}_populate_record`,
      args,
      anyelement,
      ({ result }) => `$2 === null ? $1 : ${populate(result, '$2', '$1')}`,
      options,
    ),
    setOf(`${source.name}_populate_recordset`, args, anyelement, (site) => rowLoop(source, site, true), options),
  ];
}

const fromJsonb = recordFunctions(jsonb);

export const populateFromJsonb = fromJsonb.find(({ name }) => name === 'jsonb_populate_record') as ScalarFunction;

export const canPopulate = scalar(
  'jsonb_populate_record_valid',
  [anyelement, jsonb],
  bool,
  ({ args }) => {
    const populate = populator(jsonb, fieldsToFill(args[0]));
    return `$2 === null ? ($1 === null ? null : true) : canPopulate(once(${populate}), $2, $1)`;
  },
  { volatility: 'stable', strict: false },
);

export const jsonRecords: Builtin[] = [...recordFunctions(json), ...fromJsonb, canPopulate];

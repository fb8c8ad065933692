// How generated code builds and reads each layout of column.
import type { Expression, Identifier } from 'estree';
import { baseOf, type Layout, type SqlType } from '../../types/index.js';
import { sum } from '../code/offsets.js';
import { js } from '../code/quote.js';
import type { Keep } from '../emitter/frames.js';
import type { CodedText, ValueCode } from './value.js';
import type { Writer } from '../emitter/writer.js';

export interface Storage {
  /** Text shares codes, which pays if it is read many times. */
  dictionary?: boolean;
  /** Arrays are held as they come rather than copied into one flat column. */
  sharesArrays?: boolean;
}

function layoutOf(type: SqlType, { sharesArrays }: Storage): Layout {
  const { layout } = baseOf(type);
  return layout === 'array' && sharesArrays ? 'object' : layout;
}

const BUILDERS = {
  boolean: 'Boolean',
  int32: 'Int32',
  float64: 'Number',
  wide: 'Number',
  text: 'Text',
  numeric: 'Numeric',
  object: 'Object',
};

/** Source for a new, empty builder. */
export function builderCode(type: SqlType, storage: Storage = {}): string {
  const layout = layoutOf(type, storage);
  if (layout === 'array')
    return `new ArrayBuilder(${builderCode(baseOf(type).element!, { ...storage, sharesArrays: true })})`;
  return `new ${layout === 'text' && storage.dictionary ? 'Dictionary' : BUILDERS[layout]}Builder()`;
}

export function appendTo(out: Writer, builder: Expression, value: ValueCode): void {
  out.branch(
    value.isNull,
    () => out.write`${builder}.pushNull();`,
    () =>
      value.coded
        ? out.write`${builder}.pushCoded(${value.coded.column}, ${value.coded.code});`
        : out.write`${builder}.push(${value.code});`,
  );
}

/** `row` must be cheap. Nothing is read until the value is used. */
export type ColumnReader = (row: Expression) => ValueCode;

export interface ColumnSource {
  name: string;
  type: SqlType;
  notNull: boolean;
  storage?: Storage;
  /** Names the column's arrays, outside the loop that reads them. */
  keep: Keep;
  /** Used instead of `keep` to name a property of the column. */
  keepPart?: Keep;
  /** Whether `keep` can still be called while the column is being read. */
  staysOpen?: boolean;
  /** For items that are opened anew for each row. */
  hoist?: CodedText['hoist'];
  /** Whether an array column may be the caller's own arrays, each of which holds its own items. */
  mayBeBorrowed?: boolean;
}

export function openColumn(out: Writer, code: Expression, source: ColumnSource): ColumnReader {
  const { name, notNull, keep, keepPart = keep } = source;
  const column = keep(`${name} column`, code);
  const nulls = notNull ? undefined : keepPart(`${name} nulls`, js`${column}.nulls`);
  const read = openValues(out, column, source);
  return (row) => ({ ...read(row), isNull: nulls && js`${nulls} !== null && ${nulls}[${row}] !== 0` });
}

function openValues(out: Writer, column: Identifier, source: ColumnSource): ColumnReader {
  const { name, type, keep, keepPart = keep, storage = {} } = source;
  switch (layoutOf(type, storage)) {
    case 'text': {
      const [words, codes] = [
        keepPart(`${name} words`, js`${column}.words`),
        keepPart(`${name} codes`, js`${column}.codes`),
      ];
      const hoist = source.hoist ?? (source.staysOpen ? hoisting(keep, column) : undefined);
      return (row) => {
        const load = js`${codes}[${row}]`;
        return { code: js`${words}[${load}]`, load, cheap: true, coded: { column, code: load, hoist } };
      };
    }
    case 'numeric': {
      const [digits, scales] = [
        keepPart(`${name} digits`, js`${column}.digits`),
        keepPart(`${name} scales`, js`${column}.scales`),
      ];
      return (row) => ({
        code: js`new Numeric(${digits}[${row}], ${scales}[${row}])`,
        digits: js`${digits}[${row}]`,
        cheap: false,
      });
    }
    case 'array':
      return openArrays(out, column, source);
    case 'boolean': {
      const values = keepPart(`${name} values`, js`${column}.values`);
      return (row) => ({ code: js`${values}[${row}] !== 0`, cheap: true });
    }
    default: {
      const values = keepPart(`${name} values`, js`${column}.values`);
      return (row) => {
        const load = js`${values}[${row}]`;
        return { code: load, load, boxed: layoutOf(type, storage) === 'object', cheap: true };
      };
    }
  }
}

function hoisting(keep: Keep, column: Expression): CodedText['hoist'] {
  return (hint, make) => keep(hint, make(column));
}

function openArrays(out: Writer, column: Identifier, source: ColumnSource): ColumnReader {
  const { name, type, keep, keepPart = keep, mayBeBorrowed } = source;
  const offsets = keepPart(`${name} offsets`, js`${column}.offsets`);
  const items = {
    ...source,
    name: `${name} item`,
    type: baseOf(type).element!,
    notNull: false,
    storage: { sharesArrays: true },
  };
  const allItems = mayBeBorrowed ? undefined : openColumn(out, js`${column}.items`, items);
  const alias: Keep = (hint, value) => out.alias(hint, value);
  const itemsAt = (row: Expression): ColumnReader =>
    openColumn(out, js`${column}.itemsAt(${row})`, {
      ...items,
      keep: alias,
      keepPart: alias,
      hoist: hoisting(keep, js`${column}.items`),
    });

  return (row) => {
    const start = out.alias(`${name} start`, allItems ? js`${offsets}[${row}]` : js`${column}.startAt(${row})`);
    const count = out.alias(
      `${name} count`,
      allItems ? js`${offsets}[${row} + 1] - ${start}` : js`${column}.countAt(${row})`,
    );
    const readItem = allItems ?? itemsAt(row);
    const shape = out.alias(`${name} shape`, js`${column}.shapeAt(${row})`);
    const line = {
      lower: out.alias(`${name} lower`, js`${shape} === undefined ? 1 : ${shape}.lowers[0]`),
      length: out.alias(`${name} reach`, js`${shape} === undefined || ${shape}.lowers.length === 1 ? ${count} : 0`),
    };
    // Made at most once a row, however many inner rows carry it along.
    const whole = out.cell(name);
    return {
      code: js`${whole} ??= ${column}.get(${row})`,
      boxed: true,
      cheap: true,
      view: { count, shape, line, item: (position) => readItem(sum(start, position)) },
    };
  };
}

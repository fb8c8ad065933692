import type { Value } from '../../../runtime/values.js';
import { dataTypeOf } from '../../types/index.js';
import { arrowPreparer } from './arrow-values.js';
import type { Format } from './format.js';

const BATCH_ROWS = 8192;

/** Arrow's stream format, written a record batch at a time. */
export const arrowStream: Format = (fields) => {
  const preparers = fields.map(({ type }) => arrowPreparer(type));
  const described = fields.map(({ name, type }) => ({ name, type: dataTypeOf(type) }));
  let columns = fields.map((): Value[] => []);
  let [rows, isFirst] = [0, true];

  async function flush(isLast: boolean): Promise<Uint8Array> {
    const part = described.map((field, i) => ({ ...field, values: columns[i] }));
    const place = { isFirst, isLast };
    [columns, rows, isFirst] = [fields.map(() => []), 0, false];
    return (await import('../../../runtime/io/write/arrow.js')).arrowStreamPart(part, place);
  }

  return {
    add(batch) {
      columns.forEach((values, i) => {
        for (let row = 0; row < batch.length; row++) values.push(preparers[i](batch.columns[i].get(row)));
      });
      return (rows += batch.length) < BATCH_ROWS ? '' : flush(false);
    },
    end: () => flush(true),
  };
};

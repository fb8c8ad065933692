import type { Builder } from '../../runtime/columns/builders.js';
import { evaluateCode } from '../builtins/evaluate.js';
import type { SqlType } from '../types/index.js';
import { builderCode } from '../emit/values/columns.js';
import { memoize } from '../ir/memoize.js';

export function newBuilder(type: SqlType): Builder {
  return builderMakerOf(type)();
}

const builderMakerOf = memoize((type: SqlType) => evaluateCode<() => Builder>(`() => ${builderCode(type)}`));

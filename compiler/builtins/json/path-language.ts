// The SQL/JSON path language is not built. Its functions are listed so that a call is refused as such, not as a typo.
import { notSupported } from '../../../runtime/errors.js';
import { any, bool, jsonb, type SqlType, text } from '../../types/index.js';
import { type Builtin, operator, scalar } from '../entry.js';

const RESULTS: Record<string, SqlType> = {
  exists: bool,
  match: bool,
  query: jsonb,
  query_array: jsonb,
  query_first: jsonb,
};

function refusal(name: string): () => never {
  return () => {
    throw notSupported(`SQL/JSON paths (${name})`);
  };
}

export const jsonPathRefusals: Builtin[] = [
  ...Object.entries(RESULTS).flatMap(([action, returns]) =>
    [`jsonb_path_${action}`, `jsonb_path_${action}_tz`].map((name) =>
      scalar(name, [jsonb, any], returns, refusal(name), { variadic: true }),
    ),
  ),
  ...['@?', '@@'].map((symbol) => operator(symbol, [jsonb, text], bool, refusal(symbol))),
];

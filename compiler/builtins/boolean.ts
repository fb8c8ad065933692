import { bool, int4, text, varchar, bpchar } from '../types/index.js';
import { aggregate, type Builtin, cast, TOTAL } from './entry.js';

function fold(name: string, initial: string, connective: string): Builtin {
  return aggregate(
    name,
    [bool],
    bool,
    {
      state: { verdict: { layout: 'boolean', initial } },
      step: `verdict = verdict ${connective} $1;`,
      merge: `verdict = verdict ${connective} other.verdict;`,
      final: 'verdict',
    },
    { neverNull: true },
  );
}

export const booleanBuiltins: Builtin[] = [
  cast(bool, int4, 'explicit', '$1 ? 1 : 0', TOTAL),
  cast(int4, bool, 'explicit', '$1 !== 0', TOTAL),
  ...[text, varchar, bpchar].map((type) => cast(bool, type, 'assignment', "$1 ? 'true' : 'false'", TOTAL)),
  fold('bool_and', 'true', '&&'),
  fold('every', 'true', '&&'),
  fold('bool_or', 'false', '||'),
];

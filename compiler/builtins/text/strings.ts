import { normalizeText } from '../../../runtime/text/unicode.js';
import { arrayOf, bool, bpchar, int4, name, type Range, text } from '../../types/index.js';
import { type Builtin, NEVER_NULL, operator, scalar, TOTAL } from '../entry.js';
import { between, readable, totalWhere } from '../never-fails.js';

/** For a length or a position. */
export const MEASURE = { ...TOTAL, range: (): Range => ({ min: 0, max: 2 ** 31 - 1 }) };

const lengths: Builtin[] = [
  ...['length', 'char_length', 'character_length'].flatMap((alias) => [
    scalar(alias, [text], int4, 'lengthOf($1)', MEASURE),
    scalar(alias, [bpchar], int4, 'characterCount(trimPadding($1))', MEASURE),
  ]),
  ...[text, bpchar].map((type) => scalar('octet_length', [type], int4, 'utf8Length($1)', MEASURE)),
  scalar('bit_length', [text], int4, 'checkInt4(utf8Length($1) * 8)', NEVER_NULL),
];

const slices: Builtin[] = [
  ...['substring', 'substr'].flatMap((alias) => [
    scalar(alias, [text, int4], text, 'textFrom($1, $2)', TOTAL),
    scalar(alias, [text, int4, int4], text, 'textSlice($1, $2, $3)', totalWhere(between(3, 0))),
  ]),
  scalar('left', [text, int4], text, 'leftText($1, $2)', TOTAL),
  scalar('right', [text, int4], text, 'rightText($1, $2)', TOTAL),
  scalar('split_part', [text, text, int4], text, 'splitPart($1, $2, $3)', {
    neverNull: true,
    neverFails: (site) => between(3, 1)(site) || between(3, -Infinity, -1)(site),
  }),
  scalar('btrim', [text], text, 'trimTextEnd(trimTextStart($1, " "), " ")', TOTAL),
  scalar('ltrim', [text], text, 'trimTextStart($1, " ")', TOTAL),
  scalar('rtrim', [text], text, 'trimPadding($1)', TOTAL),
  scalar('btrim', [text, text], text, 'trimTextEnd(trimTextStart($1, $2), $2)', TOTAL),
  scalar('ltrim', [text, text], text, 'trimTextStart($1, $2)', TOTAL),
  scalar('rtrim', [text, text], text, 'trimTextEnd($1, $2)', TOTAL),
];

const searches: Builtin[] = [
  ...['position', 'strpos'].map((alias) => scalar(alias, [text, text], int4, 'textPosition($1, $2)', MEASURE)),
  scalar('starts_with', [text, text], bool, '$1.startsWith($2)', TOTAL),
  operator('^@', [text, text], bool, '$1.startsWith($2)', TOTAL),
  ...['<', '<=', '>', '>='].flatMap((symbol) =>
    [text, bpchar].map((type) =>
      operator(`~${symbol}~`, [type, type], bool, `${type.code.compare}($1, $2) ${symbol} 0`, TOTAL),
    ),
  ),
];

/** Only a limit on size can stop these. But a count may be huge on the very rows that an earlier condition rejects. */
const GROWING = totalWhere(between(2, -Infinity, 2 ** 15));
/** The position is at least 1, and adding the length to it cannot overflow. */
const OVERLAYING = totalWhere(between(3, 1, 2 ** 29), between(4, 0, 2 ** 29));

const edits: Builtin[] = [
  scalar('upper', [text], text, 'upperText($1)', TOTAL),
  scalar('lower', [text], text, 'lowerText($1)', TOTAL),
  scalar('initcap', [text], text, 'capitalizeWords($1)', TOTAL),
  scalar('casefold', [text], text, 'foldCase($1)', TOTAL),
  scalar('lpad', [text, int4], text, 'padTextStart($1, $2, " ")', GROWING),
  scalar('rpad', [text, int4], text, 'padTextEnd($1, $2, " ")', GROWING),
  scalar('lpad', [text, int4, text], text, 'padTextStart($1, $2, $3)', GROWING),
  scalar('rpad', [text, int4, text], text, 'padTextEnd($1, $2, $3)', GROWING),
  scalar('overlay', [text, text, int4], text, 'overlayText($1, $2, $3)', OVERLAYING),
  scalar('overlay', [text, text, int4, int4], text, 'overlayText($1, $2, $3, $4)', OVERLAYING),
  scalar('repeat', [text, int4], text, 'repeatText($1, $2)', GROWING),
  scalar('replace', [text, text, text], text, 'replaceText($1, $2, $3)', TOTAL),
  scalar('reverse', [text], text, 'reverseText($1)', TOTAL),
  scalar('translate', [text, text, text], text, 'translateText($1, once(translationTable($2, $3)))', TOTAL),
];

const normalForm = { ...totalWhere(readable(2, (form) => normalizeText('', form))), defaults: ['NFC'] };

const codes: Builtin[] = [
  scalar('ascii', [text], int4, '$1.codePointAt(0) ?? 0', MEASURE),
  scalar('chr', [int4], text, 'characterOfCode($1)', NEVER_NULL),
  scalar('unistr', [text], text, 'unescapeUnicode($1)', NEVER_NULL),
  scalar('normalize', [text, text], text, 'normalizeText($1, $2)', normalForm),
  scalar('is_normalized', [text, text], bool, 'normalizeText($1, $2) === $1', normalForm),
  scalar('unicode_assigned', [text], bool, '!/\\p{Cn}/u.test($1)', TOTAL),
  scalar('pg_client_encoding', [], name, '"UTF8"', TOTAL),
  scalar('getdatabaseencoding', [], name, '"UTF8"', TOTAL),
  scalar('parse_ident', [text, bool], arrayOf(text), 'parseDottedName($1, $2)', {
    neverNull: true,
    names: ['str', 'strict'],
    defaults: ['true'],
  }),
];

export const stringFunctions: Builtin[] = [...lengths, ...slices, ...searches, ...edits, ...codes];

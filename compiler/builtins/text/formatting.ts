// Functions that take values of any type and write them into text.
import { parseFormatString } from '../../../runtime/text/format.js';
import { any, anyelement, anynonarray, baseOf, bool, inet, type SqlType, text } from '../../types/index.js';
import { type Builtin, type CallSite, operator, scalar, TOTAL } from '../entry.js';
import { readable, totalWhere } from '../never-fails.js';
import { KEYWORD_SET } from './keywords.js';

function output(type: SqlType, value: string): string {
  const { format } = baseOf(type).code;
  return format === 'identity' ? value : `once(${format})(${value})`;
}

/** A cast to text is the type's output, except that it spells a boolean out and drops the padding of char(n). */
function castToText(type: SqlType, value: string): string {
  // As a cast does, it shows the mask of any address.
  if (baseOf(type) === inet) return `formatCidr(${value})`;
  if (type.catalogName === 'bpchar') return `trimPadding(${value})`;
  return type === bool ? `String(${value})` : output(type, value);
}

function outputOr(fallback: string, type: SqlType, value: string): string {
  return `(${value} === null ? ${fallback} : ${output(type, value)})`;
}

/** A template for an array of the texts of the variadic arguments, which follow `fixed` others. */
function outputs({ args, spread }: CallSite, fixed: number): string {
  if (spread) return `($${fixed + 1} ?? []).map((item) => ${outputOr('null', args[fixed].element!, 'item')})`;
  const each = args.map((type, i) => outputOr('null', type, `$${i + 1}`));
  return `[${each.slice(fixed).join(', ')}]`;
}

function concatCode(site: CallSite): string {
  if (site.spread) return `$1 === null ? null : joinPresent('', ${outputs(site, 0)})`;
  return site.args.map((type, i) => outputOr("''", type, `$${i + 1}`)).join(' + ');
}

function concatWithSeparatorCode(site: CallSite): string {
  return `$1 === null ${site.spread ? '|| $2 === null' : ''} ? null : joinPresent($1, ${outputs(site, 1)})`;
}

function formatCode(site: CallSite): string {
  const [format] = site.constants;
  const mayQuoteNames = typeof format !== 'string' || /%[-\d$*]*I/.test(format);
  const args = ['once(parseFormatString($1))', outputs(site, 1), ...(mayQuoteNames ? [KEYWORD_SET] : [])];
  return `$1 === null ? null : fillFormatString(${args.join(', ')})`;
}

/** `%I` fails on NULL, and a width that comes from an argument may not be a number. */
const hasSafeFormat = readable(1, (format, { args, spread }) =>
  parseFormatString(format).every(
    (part) =>
      typeof part === 'string' ||
      (!spread && part.argument < args.length - 1 && part.style !== 'I' && part.widthArgument === undefined),
  ),
);

// Stable, because the output of some types depends on the time zone.
const ANY_TYPE = { ...TOTAL, volatility: 'stable' } as const;
const VARIADIC = { variadic: true, strict: false, volatility: 'stable' } as const;

export const formattingFunctions: Builtin[] = [
  operator('||', [text, text], text, '$1 + $2', TOTAL),
  operator('||', [text, anynonarray], text, ({ args }) => `$1 + ${castToText(args[1], '$2')}`, ANY_TYPE),
  operator('||', [anynonarray, text], text, ({ args }) => `${castToText(args[0], '$1')} + $2`, ANY_TYPE),
  scalar('concat', [any], text, concatCode, { ...VARIADIC, neverFails: true }),
  scalar('concat_ws', [text, any], text, concatWithSeparatorCode, { ...VARIADIC, neverFails: true }),
  scalar('format', [text], text, 'fillFormatString(once(parseFormatString($1)), [])', totalWhere(hasSafeFormat)),
  scalar('format', [text, any], text, formatCode, { ...VARIADIC, neverFails: hasSafeFormat }),
  scalar('quote_ident', [text], text, `quoteName($1, ${KEYWORD_SET})`, TOTAL),
  scalar('quote_literal', [text], text, 'quoteText($1)', TOTAL),
  scalar('quote_literal', [anyelement], text, ({ args }) => `quoteText(${castToText(args[0], '$1')})`, ANY_TYPE),
  scalar('quote_nullable', [text], text, 'quoteText($1)', { ...TOTAL, strict: false }),
  scalar(
    'quote_nullable',
    [anyelement],
    text,
    ({ args }) => `quoteText($1 === null ? null : ${castToText(args[0], '$1')})`,
    { ...ANY_TYPE, strict: false },
  ),
];

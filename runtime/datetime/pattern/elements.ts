// Splits a format of to_char, to_date or to_timestamp into its patterns and the text between them.

export interface Pattern {
  /** In upper case. */
  name: string;
  /** As written, which gives the case of a word. */
  spelling: string;
  /** FM: no padding. */
  isTrimmed: boolean;
  /** TM: in the locale's language, which is English, and without padding. */
  isTranslated: boolean;
  /** `TH`, `th` or nothing. */
  ordinal: string;
}

export interface Literal {
  character: string;
  isQuoted: boolean;
}

export type FormatElement = Pattern | Literal;

/** Longer names come before those that they start with. */
const NAMES =
  /A\.[DM]\.|A[DM]|B\.C\.|BC|CC|DAY|DDD|DD|DY|D|FF[1-6]|FX|HH24|HH12|HH|IDDD|ID|IW|IYYY|IYY|IY|I|J|MI|MM|MONTH|MON|MS|OF|P\.M\.|PM|Q|RM|SSSSS|SSSS|SS|TZH|TZM|TZ|US|WW|W|Y,YYY|YYYY|YYY|YY|Y/;

let element: RegExp | undefined;

function elementSyntax(): RegExp {
  const pattern = `(Day|Dy|Month|Mon|${NAMES.source}|${NAMES.source.toLowerCase()})(TH|th|SP)?`;
  return new RegExp(String.raw`(FM|fm|TM|tm)?(?:${pattern}|"((?:[^"\\]|\\.?)*)"?|\\(")|(.)|$)`, 'gsu');
}

export function splitFormat(format: string): FormatElement[] {
  const elements: FormatElement[] = [];
  for (const match of format.matchAll((element ??= elementSyntax()))) {
    const [, prefix = '', spelling, suffix = '', quoted, quote, character = quote] = match;
    if (spelling) {
      elements.push({
        name: spelling.toUpperCase(),
        spelling,
        isTrimmed: prefix.toUpperCase() === 'FM',
        isTranslated: prefix.toUpperCase() === 'TM',
        ordinal: suffix === 'SP' ? '' : suffix,
      });
    } else if (quoted) {
      for (const each of quoted.replace(/\\(.)/gs, '$1')) elements.push({ character: each, isQuoted: true });
    } else if (character) {
      elements.push({ character, isQuoted: false });
    }
  }
  return elements;
}

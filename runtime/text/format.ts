import { outOfRange } from '../errors.js';
import { checkInt4 } from '../integer/arithmetic.js';
import { parseInt4 } from '../integer/conversion.js';
import { characterCount } from './characters.js';
import { repeatText } from './editing.js';
import { badFormat, nullIdentifier } from './errors.js';
import { quoteName, quoteText } from './quoting.js';

/** One `%…` of a format string. Arguments are counted from 0. */
export interface Placeholder {
  argument: number;
  style: string;
  alignLeft: boolean;
  width: number;
  widthArgument?: number;
}

export type FormatPart = string | Placeholder;

export function parseFormatString(format: string): FormatPart[] {
  const token = /([^%]+)|%%|%(?:(\d+)\$)?(-*)(?:(\*)(?:(\d+)\$)?|(\d+))?(.?)/gsu;
  let next = 0;
  const takeArgument = (position: string | undefined): number => {
    if (position !== undefined) next = checkInt4(Number(position)) - 1;
    if (next < 0) throw badFormat('names argument 0, but they are counted from 1');
    return next++;
  };
  return Array.from(format.matchAll(token), ([whole, literal, position, minus, star, widthPosition, digits, style]) => {
    if (literal !== undefined) return literal;
    if (whole === '%%') return '%';
    const width = checkInt4(Number(digits ?? 0));
    const widthArgument = star ? takeArgument(widthPosition) : undefined;
    const argument = takeArgument(position);
    if (!/[sIL]/.test(style)) throw badFormat(`has "${whole}", which does not end in s, I or L`);
    return { argument, style, alignLeft: minus !== '', width, widthArgument };
  });
}

function argumentAt(args: (string | null)[], index: number): string | null {
  if (index >= args.length) throw badFormat(`needs argument ${index + 1}, but was given ${args.length}`);
  return args[index];
}

function styled(value: string | null, style: string, keywords?: ReadonlySet<string>): string {
  if (style === 's') return value ?? '';
  if (style === 'L') return quoteText(value);
  if (value === null) throw nullIdentifier();
  return quoteName(value, keywords!);
}

function fill(placeholder: Placeholder, args: (string | null)[], keywords?: ReadonlySet<string>): string {
  const { argument, style, alignLeft, widthArgument } = placeholder;
  const width = widthArgument === undefined ? placeholder.width : parseInt4(argumentAt(args, widthArgument) ?? '0');
  const text = styled(argumentAt(args, argument), style, keywords);
  if (width === 0) return text;
  if (width === -(2 ** 31)) throw outOfRange('integer');
  const spaces = repeatText(' ', Math.abs(width) - characterCount(text));
  return alignLeft || width < 0 ? text + spaces : spaces + text;
}

/** Only `%I` needs the keywords. */
export function fillFormatString(parts: FormatPart[], args: (string | null)[], keywords?: ReadonlySet<string>): string {
  let result = '';
  for (const part of parts) result += typeof part === 'string' ? part : fill(part, args, keywords);
  return result;
}

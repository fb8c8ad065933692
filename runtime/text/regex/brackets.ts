import { badRegex } from '../errors.js';
import type { RegexOptions } from './options.js';
import type { PatternReader } from './reader.js';
import { addClass, addRange, type CharacterSet, characterSet } from './sets.js';

/** POSIX's names for the ASCII characters other than letters, in order. */
const CHARACTER_NAMES = `NUL SOH STX ETX EOT ENQ ACK BEL,alert BS,backspace HT,tab LF,newline VT,vertical-tab FF,form-feed
  CR,carriage-return SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC IS4,FS IS3,GS IS2,RS IS1,US space
  exclamation-mark quotation-mark number-sign dollar-sign percent-sign ampersand apostrophe left-parenthesis
  right-parenthesis asterisk plus-sign comma hyphen,hyphen-minus period,full-stop slash,solidus zero one two three four
  five six seven eight nine colon semicolon less-than-sign equals-sign greater-than-sign question-mark commercial-at
  left-square-bracket backslash,reverse-solidus right-square-bracket circumflex,circumflex-accent underscore,low-line
  grave-accent left-brace,left-curly-bracket vertical-line right-brace,right-curly-bracket tilde DEL`;

function namedCharacter(name: string): number {
  if (/^.$/su.test(name)) return name.codePointAt(0)!;
  const index = CHARACTER_NAMES.split(/\s+/).findIndex((names) => names.split(',').includes(name));
  if (index < 0) throw badRegex(`names the unknown character "${name}"`);
  return index + (index <= 64 ? 0 : index <= 70 ? 26 : 52);
}

/** Reads a character that may bound a range, or else adds a class to the set. */
function readMember(reader: PatternReader, set: CharacterSet, options: RegexOptions): number | undefined {
  if (reader.atEnd) throw badRegex('has a [ that is never closed');
  if (reader.peek(/\[[:.=]/y)) {
    const named = reader.match(/\[([:.=])(.*?)\1\]/sy);
    if (!named) throw badRegex('has a [ that is never closed');
    const [, mark, name] = named;
    if (mark === '.') return namedCharacter(name);
    if (mark === ':') addClass(set, name, options.ignoreCase);
    else addRange(set, namedCharacter(name), namedCharacter(name), options.ignoreCase);
    return undefined;
  }
  if (options.syntax !== 'advanced' || !reader.take('\\')) return reader.character();
  if (reader.peek(/[1-9](?!\d)/y)) throw badRegex('has a back reference inside brackets');
  const escape = reader.classEscape();
  if (!escape) return reader.characterEscape();
  (escape.complement ? set.complements : set.classes).push(escape.name);
  return undefined;
}

/** Reads from after a `[` to after its `]`. */
export function readBrackets(reader: PatternReader, options: RegexOptions): CharacterSet {
  const set = characterSet({ negated: reader.take('^') });
  do {
    const first = readMember(reader, set, options);
    const isRange = reader.match(/-(?!\])/y) !== null;
    if (first === undefined && !isRange) continue;
    const last = isRange ? readMember(reader, set, options) : first;
    if (first === undefined || last === undefined || first > last || reader.peek(/-(?!\])/y)) {
      throw badRegex('has a range of characters that makes no sense');
    }
    addRange(set, first, last, options.ignoreCase);
  } while (!reader.take(']'));
  if (set.negated && options.stopAtNewline) set.ranges.push([10, 10]);
  return set;
}

// Old dumps turn standard_conforming_strings off, under which a backslash escapes in any string, as it does in E'…'.
import { splitScript } from '../../syntax/index.js';
import { blanked } from '../../syntax/lexer/extents.js';

const SWITCH = /^SET\s+standard_conforming_strings\s*(?:=|TO)\s*'?(on|off|true|false)'?\s*$/i;
const QUOTED = /--.*|\/\*[^]*?\*\/|"[^"]*"|(?<!\w)(\$\w*\$)[^]*?\1|((?<!\w)[eE])?('(?:[^'\\]+|\\[^]|'')*(?:'|$))/g;

function markEscapes(statement: string): string {
  return statement.replace(QUOTED, (whole, _, prefix?: string, string?: string) =>
    !prefix && string?.includes('\\') ? ` E${string}` : whole,
  );
}

/** The same script as it would be written with the setting on. */
export function withStandardStrings(script: string): string {
  if (!/standard_conforming_strings\s*(=|TO)\s*'?(off|false)/i.test(script)) return script;
  let [result, copied, escapes] = ['', 0, false];
  for (const { start, end } of splitScript(script)) {
    const statement = script.slice(start, end);
    const value = SWITCH.exec(statement)?.[1];
    if (value) escapes = /^(off|false)$/i.test(value);
    else if (!escapes) continue;
    result += script.slice(copied, start) + (value ? blanked(statement) : markEscapes(statement));
    copied = end;
  }
  return result + script.slice(copied);
}

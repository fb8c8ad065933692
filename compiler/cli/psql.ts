// psql's backslash commands in a script. They are carried out before any SQL runs, so none can depend on a result.
import { dirname, resolve } from 'node:path';
import { notSupported, SqlError } from '../../runtime/errors.js';
import { splitScript } from '../syntax/index.js';
import { blockCommentEnd, lineEnd } from '../syntax/lexer/extents.js';
import { readSqlFile, readTextFile, reportingOn, type SqlFile } from './report.js';
import { printable, tell } from './terminal.js';

/** These bear only on how psql shows things, or on which commands it allows. */
const IGNORED = /^(restrict|unrestrict|timing|pset|x|a|t|C|f|H|T|echo|qecho|warn|conninfo)$/;
const DEEPEST_INCLUDE = 32;

const QUOTED = String.raw`--.*|/\*[^]*?\*/|(?<!\w)[eE]'(?:[^'\\]|\\[^]|'')*'|'[^']*'|"[^"]*"|(?<!\w)(\$\w*\$)[^]*?\1|::`;
const VARIABLE = new RegExp(String.raw`${QUOTED}|:(['"]?)(\w+)\2`, 'g');

/** Where each command starts in the text between two statements. */
function commandsIn(text: string, from: number, to: number): number[] {
  const starts: number[] = [];
  for (let at = from; at < to;) {
    if (text[at] === '\\' && text[at + 1] !== '.') starts.push(at);
    if (text[at] === '\\' || text.startsWith('--', at)) at = lineEnd(text, at);
    else at = text.startsWith('/*', at) ? Math.max(blockCommentEnd(text, at), at + 1) : at + 1;
  }
  return starts;
}

function wordsOf(text: string): string[] {
  return (text.match(/('[^']*'|\S)+/g) ?? []).map((word) =>
    word.replace(/'((?:[^']|'')*)'/g, (_, inner: string) => inner.replaceAll("''", "'")),
  );
}

function misused(problem: string, at: number): SqlError {
  return new SqlError('42601', problem, { at });
}

/** For each open \if: whether this branch runs, another may yet, or none will. */
type Branch = 'runs' | 'waits' | 'done';

class Expander {
  text = '';
  readonly origins: NonNullable<SqlFile['origins']> = [];
  private readonly variables = new Map<string, string>();
  private database?: string;

  expand(file: SqlFile, depth: number): void {
    const { text } = file;
    const branches: Branch[] = [];
    let [copied, searched] = [0, 0];
    const copyUpTo = (end: number): void => {
      if (branches.every((branch) => branch === 'runs')) this.append(text.slice(copied, end), file, copied);
      copied = end;
    };
    for (const source of [...splitScript(text), undefined]) {
      for (const at of commandsIn(text, searched, source?.start ?? text.length)) {
        copyUpTo(at);
        copied = lineEnd(text, at);
        const [, name, rest] = /^\\([A-Za-z_+]+|.?)\s*(.*?)\s*$/s.exec(text.slice(at, copied))!;
        if (/^(if|elif|else|endif)$/.test(name)) reportingOn(file, () => this.branch(branches, name, rest, at));
        else if (branches.some((branch) => branch !== 'runs')) continue;
        else if (name === 'q' || name === 'quit') return;
        else reportingOn(file, () => this.command(name, rest, file, at, depth));
      }
      if (!source) break;
      searched = Math.max(searched, source.copyData?.end ?? source.end);
      if (this.variables.size === 0 || branches.some((branch) => branch !== 'runs')) continue;
      copyUpTo(source.start);
      this.append(this.substitute(text.slice(source.start, source.end)), file, source.start);
      copied = source.end;
    }
    copyUpTo(text.length);
    if (branches.length > 0) reportingOn(file, () => this.fail(misused('an \\if has no \\endif', text.length)));
  }

  private fail(error: SqlError): never {
    throw error;
  }

  private append(text: string, file: SqlFile, offset: number): void {
    this.origins.push({ at: this.text.length, file, offset });
    this.text += text;
  }

  private substitute(text: string): string {
    return text.replace(VARIABLE, (whole, _, quote: string, name: string) => {
      const value = this.variables.get(name);
      if (value === undefined) return whole;
      return quote ? quote + value.replaceAll(quote, quote + quote) + quote : value;
    });
  }

  private branch(branches: Branch[], name: string, condition: string, at: number): void {
    const before = name === 'if' ? 'waits' : (branches.pop() ?? this.fail(misused(`\\${name} has no \\if`, at)));
    if (name === 'endif') return;
    if (before !== 'waits' || branches.some((branch) => branch !== 'runs')) return void branches.push('done');
    const tested = condition.replace(/^:\{\?(\w+)\}$/, (_, variable: string) => String(this.variables.has(variable)));
    const value = name === 'else' ? 'true' : wordsOf(this.substitute(tested)).join(' ');
    const isTrue = /^(t|true|y|yes|on|1)$/i.test(value);
    if (!isTrue && !/^(f|false|n|no|off|0)$/i.test(value))
      throw misused(`\\${name} takes true or false, not "${value}"`, at);
    branches.push(isTrue ? 'runs' : 'waits');
  }

  private command(name: string, rest: string, file: SqlFile, at: number, depth: number): void {
    if (name === 'copy') return this.copy(rest, file, at);
    if (/`|\\/.test(rest.replace(/'[^'\\]*'/g, '')) && !/echo|warn/.test(name))
      throw notSupported(`a backquote or a backslash among the arguments of \\${name}`, at);
    const [first = '', ...others] = wordsOf(this.substitute(rest));
    if (name === 'set' && first !== 'AUTOCOMMIT') this.variables.set(first, others.join(''));
    else if (name === 'unset') this.variables.delete(first);
    else if (/^(i|ir|include|include_relative)$/.test(name)) {
      if (depth === DEEPEST_INCLUDE) throw misused('scripts include each other without end', at);
      const path = /^(i|include)$/.test(name) ? first : resolve(dirname(file.name), first);
      this.expand(readSqlFile(path), depth + 1);
      this.text += '\n;';
    } else if (name === 'c' || name === 'connect') {
      // A dump of one database connects to it, perhaps several times.
      if ((this.database ??= rest) !== rest) throw notSupported('\\connect to a second database', at);
    } else if (/^[dl][a-zA-Z]{0,3}\+?$/.test(name)) tell(`notice: \\${printable(name)} is passed over in a script`);
    else if (!IGNORED.test(name) && !(name === 'encoding' && /^(utf-?8|sql_ascii)$/i.test(first)))
      throw notSupported(`psql's \\${name}${name === 'set' ? ` ${first}` : ''}`, at);
  }

  private copy(rest: string, file: SqlFile, at: number): void {
    const [, target, source, options] =
      /^((?:"[^"]*"|[^"'])+?)\s+from\s+((?:'[^']*')+|[^\s;']+)(.*?);?$/is.exec(rest) ?? [];
    if (!target || target.startsWith('(') || /^(p?stdin|program)$/i.test(source))
      throw notSupported('\\copy other than from a file', at);
    const data = readTextFile(wordsOf(source)[0]);
    const rows = data.text.replace(/(^|\n)\\\.\s*$/, '$1');
    const statement = `COPY ${target} FROM stdin ${options};\n`;
    // Were the data not taken as data to its end, the rest of it would run as SQL.
    const [only, ...others] = splitScript(statement);
    if (others.length > 0 || only.copyData?.start !== statement.length || only.end !== statement.length - 2)
      throw misused('this \\copy cannot be read', at);
    if (/(^|\n)\\\.\r?(\n|$)/.test(rows)) throw notSupported('\\copy from a file with a line that is only \\.', at);
    this.append(statement, file, at);
    this.append(`${rows}${rows === '' || rows.endsWith('\n') ? '' : '\n'}\\.\n`, data, 0);
  }
}

/** The script as plain SQL. */
export function expandCommands(file: SqlFile): SqlFile {
  if (!file.text.includes('\\')) return file;
  const expander = new Expander();
  expander.expand(file, 0);
  return { name: file.name, text: expander.text, origins: expander.origins };
}

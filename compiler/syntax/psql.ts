// psql's backslash commands in a script. They are carried out before any SQL runs, so none can depend on a result.
import { notSupported, SqlError } from '../../runtime/errors.js';
import { blanked, blockCommentEnd, lineEnd } from './lexer/extents.js';
import { splitScript } from './split.js';

export interface SqlFile {
  name: string;
  text: string;
  /** For text that was put together from several files: where each part begins, and where it came from. */
  origins?: { at: number; file: SqlFile; offset: number }[];
  /** The \d commands, in order, each with its place in the text. */
  descriptions?: { at: number; pattern: string }[];
  /** The file that each \copy … to writes, by the place of the COPY that stands for it. */
  copyTargets?: Map<number, string>;
}

/** What the commands need from outside the script. */
export interface PsqlHost {
  /** Whether the script's results are shown, so that \d and \copy … to can be carried out as it runs. */
  showsResults?: boolean;
  /** A relative path starts from the folder of `beside`, if that is given. */
  read(kind: 'script' | 'data', path: string, at: number, beside?: SqlFile): SqlFile;
  /** Runs `work`, whose errors point into `file`. */
  within(file: SqlFile, work: () => void): void;
  /** Told of a command that would only have printed something. */
  passOver(command: string, at: number): void;
}

const WITHOUT_FILES: PsqlHost = {
  read(kind, _, at) {
    throw notSupported(`psql's \\${kind === 'script' ? 'i' : 'copy'} in a script that is given as text`, at);
  },
  within: (_, work) => work(),
  // Such a script prints nothing in any case.
  passOver() {},
};

/** These bear only on how psql shows things, or on which commands it allows. */
const IGNORED = /^(restrict|unrestrict|timing|pset|x|a|t|C|f|H|T|echo|qecho|warn|conninfo)$/;
const PRINTING = /^([dl][a-zA-Z]{0,3}\+?|s[fv]\+?|z|h|help|errverbose|o|out)$/;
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

/** The FROM or TO of a \copy, which is the first outside quotes and parentheses. */
function directionOf(text: string): RegExpExecArray | undefined {
  let depth = 0;
  for (const match of text.matchAll(new RegExp(String.raw`${QUOTED}|[()]|[\p{L}\p{N}_]+`, 'gu'))) {
    if (match[0] === '(') depth++;
    else if (match[0] === ')') depth--;
    else if (depth === 0 && /^(from|to)$/i.test(match[0])) return match;
  }
  return undefined;
}

function misused(problem: string, at: number): SqlError {
  return new SqlError('42601', problem, { at });
}

/** For each open \if: whether this branch runs, another may yet, or none will. */
type Branch = 'runs' | 'waits' | 'done';

class Expander {
  text = '';
  readonly origins: NonNullable<SqlFile['origins']> = [];
  readonly descriptions: NonNullable<SqlFile['descriptions']> = [];
  readonly copyTargets = new Map<number, string>();
  private readonly variables = new Map<string, string>();
  private database?: string;

  constructor(private readonly host: PsqlHost) {}

  expand(file: SqlFile, depth: number): void {
    const { text } = file;
    const branches: Branch[] = [];
    let [copied, searched] = [0, 0];
    const copyUpTo = (end: number): void => {
      const part = text.slice(copied, end);
      this.append(branches.every((branch) => branch === 'runs') ? part : blanked(part), file, copied);
      copied = end;
    };
    for (const source of [...splitScript(text), undefined]) {
      for (const at of commandsIn(text, searched, source?.start ?? text.length)) {
        copyUpTo(at);
        copied = lineEnd(text, at);
        this.append(' '.repeat(copied - at), file, at);
        const [, name, rest] = /^\\([A-Za-z_+]+|.?)\s*(.*?)\s*$/s.exec(text.slice(at, copied))!;
        if (/^(if|elif|else|endif)$/.test(name)) this.host.within(file, () => this.branch(branches, name, rest, at));
        else if (branches.some((branch) => branch !== 'runs')) continue;
        else if (name === 'q' || name === 'quit') return;
        else this.host.within(file, () => this.command(name, rest, file, at, depth));
      }
      if (!source) break;
      searched = Math.max(searched, source.copyData?.end ?? source.end);
      if (this.variables.size === 0 || branches.some((branch) => branch !== 'runs')) continue;
      copyUpTo(source.start);
      this.append(this.substitute(text.slice(source.start, source.end)), file, source.start);
      copied = source.end;
    }
    copyUpTo(text.length);
    if (branches.length > 0) this.host.within(file, () => this.fail(misused('an \\if has no \\endif', text.length)));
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
    if (IGNORED.test(name) && !rest.includes('\\\\')) return;
    if (/`|\\/.test(rest.replace(/'[^'\\]*'/g, '')) && !/echo|warn/.test(name))
      throw notSupported(`a backquote or a backslash among the arguments of \\${name}`, at);
    const [first = '', ...others] = wordsOf(this.substitute(rest));
    if (name === 'set' && (first !== 'AUTOCOMMIT' || others[0] === 'on')) this.variables.set(first, others.join(''));
    else if (name === 'unset') this.variables.delete(first);
    else if (/^(i|ir|include|include_relative)$/.test(name)) {
      if (depth === DEEPEST_INCLUDE) throw misused('scripts include each other without end', at);
      const beside = /^(i|include)$/.test(name) ? undefined : file;
      this.expand(this.host.read('script', first, at, beside), depth + 1);
      this.text += '\n;';
    } else if (name === 'c' || name === 'connect') {
      // A dump of one database connects to it, perhaps several times.
      if ((this.database ??= rest) !== rest) throw notSupported('\\connect to a second database', at);
    } else if (/^dt?\+?$/.test(name) && this.host.showsResults)
      this.descriptions.push({ at: this.text.length, pattern: first });
    else if (PRINTING.test(name)) this.host.passOver(name, at);
    else if (!IGNORED.test(name) && !(name === 'encoding' && /^(utf-?8|sql_ascii)$/i.test(first)))
      throw notSupported(`psql's \\${name}${name === 'set' ? ` ${first}` : ''}`, at);
  }

  private copyTo(rest: string, to: number, file: SqlFile, at: number): void {
    const [, target, options] = /^to\s*((?:'[^']*')+|[^\s;']+)(.*?);?$/is.exec(rest.slice(to)) ?? [];
    if (!this.host.showsResults) throw notSupported('\\copy … to, other than in a script that `setof run` runs', at);
    if (/^program$/i.test(target)) throw notSupported('\\copy to a program', at);
    const statement = `COPY ${rest.slice(0, to)} TO STDOUT ${options}\n;`;
    if (!target || splitScript(statement).length !== 1) throw misused('this \\copy cannot be read', at);
    if (!/^p?stdout$/i.test(target)) this.copyTargets.set(this.text.length, wordsOf(target)[0]);
    this.append(statement, file, at + 1);
  }

  private copy(rest: string, file: SqlFile, at: number): void {
    const direction = directionOf(rest);
    if (direction?.[0].toLowerCase() === 'to') return this.copyTo(rest, direction.index, file, at);
    const [, target, source, options] =
      /^((?:"[^"]*"|[^"'])+?)\s+from\s+((?:'[^']*')+|[^\s;']+)(.*?);?$/is.exec(rest) ?? [];
    if (!target || target.startsWith('(') || /^(p?stdin|program)$/i.test(source))
      throw notSupported('\\copy other than from a file', at);
    const data = this.host.read('data', wordsOf(source)[0], at);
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

/** The script as plain SQL. Offsets stay as they were up to the first file or variable that is put in. */
export function expandCommands(file: SqlFile, host: PsqlHost): SqlFile {
  if (!file.text.includes('\\')) return file;
  const expander = new Expander(host);
  expander.expand(file, 0);
  const { text, origins, descriptions, copyTargets } = expander;
  return { name: file.name, text, origins, descriptions, copyTargets };
}

/** For a script that comes from no file, and so can include none. */
export function withoutCommands(text: string): string {
  return expandCommands({ name: '', text }, WITHOUT_FILES).text;
}

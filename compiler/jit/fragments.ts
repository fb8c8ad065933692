// Pieces of SQL for `db.sql`. Only a template can give SQL text, so values and names stay data.
import { invalidArgument } from '../../runtime/errors.js';

/** SQL text with a value between each two of its parts. */
export class Fragment {
  /** @internal */
  readonly parts = [''];
  /** @internal */
  readonly values: unknown[] = [];

  /** Those of `values` that are fragments themselves become part of the text. */
  constructor(parts: readonly string[], values: readonly unknown[] = []) {
    parts.forEach((part, i) => {
      this.#write(part);
      if (i < values.length) this.#add(values[i]);
    });
  }

  /** The text, with `$1` and so on for the values. */
  get text(): string {
    return this.parts.reduce((text, part, i) => `${text} $${i} ${part}`);
  }

  #write(text: string): void {
    this.parts[this.parts.length - 1] += text;
  }

  #add(value: unknown): void {
    if (!(value instanceof Fragment)) {
      this.values.push(value);
      this.parts.push('');
      return;
    }
    this.#write(' ');
    value.parts.forEach((part, i) => {
      this.#write(part);
      if (i < value.values.length) this.#add(value.values[i]);
    });
    // A comment at its end must not swallow what follows.
    this.#write(value.parts.at(-1)!.includes('--') ? '\n' : ' ');
  }
}

export function fragmentOf(strings: TemplateStringsArray, values: unknown[]): Fragment {
  if (!Array.isArray(strings)) throw invalidArgument('sql is a tag for a template; query() takes a string');
  // A backslash that JavaScript cannot read, as in '\1', leaves only the raw text.
  return new Fragment(
    strings.map((part, i) => part ?? strings.raw[i]),
    values,
  );
}

/** Every mark is escaped, so that even a name put inside quotes or a comment by mistake cannot end them. */
function quoted(name: unknown): string {
  if (typeof name !== 'string' || name === '')
    throw invalidArgument('an identifier must be a string that is not empty');
  const escaped = name.replace(
    /[^\w\u0080-\uffff]/g,
    (mark) => `\\${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `${escaped === name ? '' : 'U&'}"${escaped}"`;
}

/** A piece of a statement, to put in a `${}` of `db.sql` or of another piece. */
export function sql(strings: TemplateStringsArray, ...values: unknown[]): Fragment {
  return fragmentOf(strings, values);
}

/** A name, taken as written. Several make a qualified one. */
sql.identifier = (name: string, ...more: string[]): Fragment => new Fragment([[name, ...more].map(quoted).join('.')]);

/** Values or fragments, with commas or another fragment between them. */
sql.join = (items: Iterable<unknown>, separator: Fragment = sql`,`): Fragment => {
  if (!(separator instanceof Fragment)) throw invalidArgument('a separator must be a fragment, such as sql`AND`');
  const values = [...items].flatMap((item, i) => (i > 0 ? [separator, item] : [item]));
  return new Fragment(
    values.map(() => ''),
    values,
  );
};

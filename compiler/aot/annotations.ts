// sqlc's way of naming a query: `-- name: before :many`.
import { notSupported, SqlError } from '../../runtime/errors.js';
import { isPlainQuery } from '../bind/statement-kinds.js';
import type * as ast from '../syntax/ast/index.js';
import { parseStatement, splitScript, type StatementSource } from '../syntax/index.js';
import { isSettingQuery } from '../engine/load/index.js';

export interface Annotation {
  name: string;
  shape: 'one' | 'many';
  /** It is run for what it changes, and not for its rows. */
  forEffect: boolean;
  at: number;
}

export interface FileStatement {
  statement: ast.Statement;
  annotation?: Annotation;
  /** As written, after the comments above it. */
  sql: string;
  /** Whether it is one of the file's queries, as against part of its set-up. */
  isQuery: boolean;
}

/** A call makes no round trip, so a batch is only several calls. */
const SHAPES = new Map<string, Annotation['shape']>([
  ['one', 'one'],
  ['batchone', 'one'],
  ['many', 'many'],
  ['batchmany', 'many'],
]);
const EFFECTS = ['exec', 'execrows', 'execresult', 'execlastid', 'batchexec', 'copyfrom'];

/** Prose may start with "name:" too. An annotation has a kind, or else nothing but the name. */
function isAnnotation(comment: string): boolean {
  return (
    /^\s*name:\s*\S*\s*$/.test(comment) ||
    /^\s*name:.*\s:\w/.test(comment) ||
    /^\s*name:\s*\S+\s+:\w+\s*$/i.test(comment)
  );
}

function annotationOf({ comments }: StatementSource): Annotation | undefined {
  const comment = comments.findLast(({ text }) => isAnnotation(text));
  if (!comment) return undefined;
  const { text, at } = comment;
  const [, name, kind = 'many'] =
    /^\s*name:\s*([\p{ID_Start}_$][\p{ID_Continue}$]*)(?:\s+:(\w+))?\s*$/iu.exec(text) ?? [];
  if (name === undefined)
    throw new SqlError('42601', 'this annotation cannot be read', {
      at,
      hint: 'Write it as "-- name: myQuery :many".',
    });
  const forEffect = EFFECTS.includes(kind);
  if (!forEffect && !SHAPES.has(kind)) throw notSupported(`the annotation :${kind}`, at);
  return { name, shape: SHAPES.get(kind) ?? 'many', forEffect, at };
}

export function* statementsOf(text: string): Generator<FileStatement> {
  const names = new Set<string>();
  for (const source of splitScript(text)) {
    const annotation = annotationOf(source);
    if (annotation && names.has(annotation.name))
      throw new SqlError('42710', `two exports are named "${annotation.name}"`, { at: annotation.at });
    if (annotation) names.add(annotation.name);
    const statement = parseStatement(text, source);
    const isSelect = statement.kind === 'Query' && isPlainQuery(statement) && !isSettingQuery(statement);
    yield {
      statement,
      annotation,
      sql: [...source.comments.map((comment) => `--${comment.text}`), `${text.slice(source.start, source.end)};`].join(
        '\n',
      ),
      isQuery: isSelect || (annotation !== undefined && statement.kind !== 'CreateFunction'),
    };
  }
}

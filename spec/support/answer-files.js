// The format of spec/answers: SQL, with what PostgreSQL answered in `-->` comments after each statement.
import { splitScript } from '../../dist/compiler/syntax/index.js';

const ANSWER = '-->';
const CASE = /^-- case: (.*)$/m;

/** Cuts a file into cases, and each case into statements with the text before them and their recorded answer. */
export function readAnswerFile(text) {
  return text.split(/^(?=-- case: )/m).map((section) => {
    const sources = splitScript(section);
    const ends = sources.map(({ end, copyData }) => section.indexOf('\n', copyData?.end ?? end) + 1 || section.length);
    const linesOf = (from, to) => section.slice(from, to).split(/(?<=\n)/);
    const statements = sources.map(({ start }, i) => ({
      written: linesOf(ends[i - 1] ?? 0, ends[i])
        .filter((line) => !line.startsWith(ANSWER))
        .join(''),
      sql: section.slice(start, ends[i]),
      answer: linesOf(ends[i], sources[i + 1]?.start)
        .filter((line) => line.startsWith(ANSWER))
        .map((line) => line.slice(ANSWER.length + 1).replace(/\n$/, '')),
    }));
    const trailing = linesOf(ends.at(-1) ?? 0)
      .filter((line) => !line.startsWith(ANSWER))
      .join('');
    return { name: CASE.exec(section)?.[1] ?? 'set-up', statements, trailing };
  });
}

export function writeAnswerFile(cases) {
  const write = ({ written, answer }) => written + answer.map((line) => `${ANSWER} ${line}\n`).join('');
  return cases.map(({ statements, trailing }) => statements.map(write).join('') + trailing).join('');
}

export function hasOuterOrderBy(sql) {
  let outer = sql.replace(/'[^']*'/g, '');
  while (/\([^()]*\)/.test(outer)) outer = outer.replace(/\([^()]*\)/g, '');
  return /\border\s+by\b/i.test(outer);
}

const showCell = (cell) => (cell === null ? '∅' : /^$|^\s|\s$|[\n\r|∅]/.test(cell) ? JSON.stringify(cell) : cell);

/** An outcome as lines. Rows are sorted unless the statement orders them. */
export function describeOutcome(sql, { error, notices = [], fields = [], rows = [], rowCount }) {
  if (error) return [`error ${error}`];
  const lines = notices.map((message) => `notice ${showCell(message)}`);
  if (fields.length === 0) return /^\s*(update|delete)\b/i.test(sql) ? [...lines, `${rowCount} changed`] : lines;
  const shown = rows.map((row) => row.map(showCell).join(' | '));
  return [
    ...lines,
    fields.map(({ name, type }) => `${name}: ${type}`).join(' | '),
    ...(hasOuterOrderBy(sql) ? shown : shown.sort()),
  ];
}

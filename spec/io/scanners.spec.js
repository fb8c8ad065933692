// The byte scanners against the parsers, on generated files: the same types, values, notices and errors.
import { expect } from 'chai';
import { Database } from 'setof';
import { joinBatches } from '../../dist/runtime/columns/spec.js';
import { byteSourceOf } from '../../dist/runtime/io/bytes.js';
import { batchMaker } from '../../dist/runtime/io/file.js';
import { Input } from '../../dist/runtime/io/input.js';
import { TextFile } from '../../dist/runtime/io/text/file.js';
import { formatOfText } from '../../dist/runtime/io/text/format.js';
import { collect, inPieces, resultOf } from './support.js';

const FILES = Number(process.env.FILES ?? 100);

/** For each kind of column: the types to declare it as, its plain values, and its odd ones. */
const KINDS = [
  [
    ['int', 'smallint', 'bigint', 'numeric(8,2)', 'float8'],
    '0|7|-12|32767|450',
    '-0|007|+5|2147483648|9007199254740993|1e3|1.0|-|x|32768',
  ],
  [
    ['numeric', 'numeric(5,2)', 'numeric(5,-1)', 'float8', 'real'],
    '1.50|-0.25|999.99|0.00',
    '.5|5.|1,5|1000.00|0.1234567890123456789|-0.0|NaN|3|1.234',
  ],
  [
    ['date', 'timestamp'],
    '2024-02-29|1969-12-31|0001-01-01',
    '2023-02-29|2024-1-5|0000-01-01|31/01/2024|01/02/2024|2024-01-31 10:00:00',
  ],
  [
    ['timestamp', 'timestamp(0)', 'timestamptz'],
    '2024-01-31 23:59:59|1960-05-01T00:00:00.25',
    '2024-01-31 24:00:00|2024-01-31 10:00:00.|9999-01-01 00:00:00|2024-01-31 10:00:00.1234567|2024-01-31 10:00:00Z',
  ],
  [
    ['timestamptz'],
    '2024-01-31T10:00:00Z|2024-01-31 10:00:00.5-03:30|2024-01-31 10:00:00+01',
    '2024-01-31 10:00:00+0100|2024-01-31 10:00:00+16|2024-01-31 10:00:00',
  ],
  [['boolean'], 'true|false', 'TRUE|t|truth|0'],
  [
    ['text', 'varchar(6)', 'char(6)'],
    'a|Oslo|é😀|two to',
    `a,b|say "hi"|one\ntwo|one\rtwo| pad |a\tb|n/a|\\|\ufeffx|${'long '.repeat(20)}|"|`,
  ],
];

function generator(seed) {
  let state = seed * 2654435761;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const pick = (list) => list[Math.floor(random() * list.length)];
  const oddness = pick([0, 0.005, 0.1]);
  const isOdd = () => random() < oddness;
  const value = ([, plain, odd]) => (random() < 0.1 ? null : pick((isOdd() ? odd : plain).split('|')));
  const kinds = Array.from({ length: pick([1, 2, 4]) }, () => pick(KINDS));
  return { random, pick, isOdd, value, kinds, rows: Array.from({ length: pick([3, 40, 200]) }) };
}

function csvFile({ pick, isOdd, value, kinds, rows, random }) {
  const [delimiter, lineBreak] = [pick([',', ',', ';', '\t']), pick(['\n', '\n', '\r\n', '\r'])];
  const field = (text) => {
    if (text === null) return '';
    const written = /[",;\t\r\n]/.test(text) || random() < 0.1 ? `"${text.replaceAll('"', '""')}"` : text;
    return isOdd() ? pick([` ${written}`, `${written} `, text]) : written;
  };
  const lines = rows.map(() =>
    isOdd() ? pick(['', ' ', delimiter]) : kinds.map((kind) => field(value(kind))).join(delimiter),
  );
  return {
    text: [kinds.map((_, i) => `c${i}`).join(delimiter), ...lines].join(lineBreak) + pick(['', lineBreak]),
    options: { format: 'csv', delimiter, keepSpaces: random() < 0.2, nulls: pick([[], ['n/a', '7']]) },
    types: kinds.map(([types]) => pick(types)),
  };
}

function jsonFile({ pick, isOdd, value, kinds, rows, random }) {
  const [space, areLists] = [pick(['', '', ' ', '\r\n ']), kinds.map(() => random() < 0.4)];
  const scalar = (kind) => {
    const text = value(kind);
    if (isOdd())
      return pick([
        '{"a": [1, {}]}',
        '[[1]]',
        '"\\u00e9"',
        '"\\u0000"',
        '"\\ud800"',
        '[]',
        pick(['01', '"\\x"', 'nul', '[1,]']),
      ]);
    return text === null || /^(-?(0|[1-9]\d*)(\.\d+)?(e\d)?|true|false)$/.test(text)
      ? String(text)
      : JSON.stringify(text);
  };
  const member = (kind, i) =>
    `"c${i}":${space}${areLists[i] ? `[${Array.from({ length: pick([0, 1, 5]) }, () => scalar(kind)).join(`,${space}`)}]` : scalar(kind)}`;
  const objects = rows.map(() => {
    const members = kinds.map(member).filter(() => !isOdd());
    if (isOdd()) members.push(pick(['"late":1', '"c0":null', '"\\u0063\\u0030":null']));
    return `{${space}${(isOdd() ? members.reverse() : members).join(`,${space}`)}}`;
  });
  return {
    text: pick([objects.join('\n'), `[${objects.join(`,${space}`)}]\n`]),
    options: { format: 'json' },
    types: kinds.map(([types], i) => pick(types) + (areLists[i] ? '[]' : '')),
  };
}

async function outcome({ text, options, types }, isDeclared, pieceBytes, isUnscanned) {
  const notices = [];
  try {
    const input = new Input({ repeatable: true, open: () => byteSourceOf(inPieces(text, pieceBytes)).open() });
    const format = await formatOfText(input, 'f', { ...options, onNotice: ({ message }) => notices.push(message) });
    const file = new TextFile(input, { ...format, isUnscanned });
    const fields = await file.fields();
    const chunks = await collect(file.chunks());
    const db = new Database();
    if (isDeclared) db.exec(`CREATE TABLE t (${types.map((type, i) => `c${i} ${type}`)})`);
    db.table('t', { fields, scanBatches: (spec) => [joinBatches(chunks.map(batchMaker(spec)), spec)] });
    return { ...resultOf(db), notices };
  } catch (error) {
    if (error.name !== 'SqlError') throw error;
    return error.message;
  }
}

describe('the byte scanners', () => {
  for (const make of [csvFile, jsonFile]) {
    it(`agree with the parser on each ${make.name}`, async () => {
      let answers = 0;
      for (let seed = 1; seed <= FILES; seed++) {
        const choices = generator(seed);
        const file = make(choices);
        // Of several bad values, which is met first depends on where chunks end, so a declared table has one column.
        const isDeclared = seed % 2 === 0;
        if (isDeclared) file.types.length = 1;
        const pieceBytes = choices.pick([61, 1000, 1 << 16]);
        const expected = await outcome(file, isDeclared, pieceBytes, true);
        expect(await outcome(file, isDeclared, pieceBytes, false), `seed ${seed}`).to.deep.equal(expected);
        if (expected.rows) answers++;
      }
      expect(answers).to.be.above(FILES / 2);
    });
  }
});

import { builtins } from '../../dist/compiler/builtins/index.js';

const SECTIONS = [
  ['Set-returning functions', ({ kind }) => kind === 'set'],
  ['Aggregates', ({ kind }) => kind === 'aggregate'],
  ['Window functions', ({ kind }) => kind === 'window'],
  ['Functions', ({ notation }) => notation === 'function'],
  ['Operators', ({ notation }) => notation === 'operator'],
];

const typeName = (type) => (type.element ? `${type.element.catalogName}[]` : type.catalogName);

function signature({ args, variadic }) {
  return `(${args.map(typeName).join(', ')}${variadic ? '…' : ''})`;
}

function section([title, belongs]) {
  const entries = builtins.filter(belongs);
  const names = [...new Set(entries.map(({ name }) => name))].sort();
  const row = (name) =>
    `| \`${name.replaceAll('|', '\\|')}\` | ${entries
      .filter((entry) => entry.name === name)
      .map(signature)
      .join(' ')} |`;
  return [`## ${title}`, '', '| Name | Arguments |', '|---|---|', ...names.map(row)].join('\n');
}

export function builtinsPage() {
  const introduction =
    "# Built-in functions\n\nEach behaves as PostgreSQL's of the same name; [sql.md](sql.md) has the differences. This page is written by\n`node scripts/list-builtins.js`.";
  return `${[introduction, ...SECTIONS.map(section)].join('\n\n')}\n`;
}

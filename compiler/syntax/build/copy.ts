import type { Copy, CopyTo, Expression } from '../ast/index.js';
import { UnsupportedSyntax, repeatedClause } from '../errors.js';
import { optional, type Syntax } from '../grammar/syntax.js';
import { columnIdentifiers, columnNames, names, qualifiedName } from './names.js';
import { queryOf, selectOf } from './nodes.js';
import { settingValue } from './session.js';
import { dataStatement } from './writes.js';

/** A list of columns becomes their names joined by commas. */
export function modernOption(node: Syntax): [string, string] {
  const value =
    optional(node.find('settingValue'), settingValue) ?? optional(node.find('columnNames'), columnNames)?.join(',');
  return [node.value, value ?? node.ownValues[0] ?? 'true'];
}

function oldOption({ first: node }: Syntax): [string, string] {
  if (node.has('csv') || node.has('binary')) return ['format', node.value];
  if (node.rule === 'oldCopyOption_flag') return [node.value, 'true'];
  const words = node.ownValues.filter((word) => word !== 'using' && word !== 'as' && word !== '*');
  if (node.has('force')) return [words.join('_'), optional(node.find('names'), names)?.join(',') ?? '*'];
  return [node.has('delimiters') ? 'delimiter' : words[0], node.first.value];
}

function optionsOf(node: Syntax): Copy['options'] {
  const options = new Map<string, string>(node.has('binary') ? [['format', 'binary']] : []);
  for (const option of (node.find('copyOptions') ?? node.get('oldCopyOptions')).children) {
    const [name, value] = option.rule === 'copyOption' ? modernOption(option) : oldOption(option);
    if (options.has(name)) throw repeatedClause(`the option ${name}`, option.at);
    options.set(name, value);
  }
  return options;
}

function copyTo(node: Syntax, query: CopyTo['query']): CopyTo {
  if (!(node.has('stdout') || node.has('stdin')) || node.has('program'))
    throw new UnsupportedSyntax('COPY to a file or a program', node.at);
  return { kind: 'CopyTo', at: node.at, query, options: optionsOf(node) };
}

export function copyQuery(node: Syntax): CopyTo {
  return copyTo(node, dataStatement(node.get('dataStatement')));
}

function copyTable(node: Syntax): CopyTo {
  const table = qualifiedName(node.first);
  const { at } = table;
  const columns = optional(node.find('columnNames'), columnIdentifiers);
  const values = columns?.map(({ name, at }): Expression => ({ kind: 'ColumnRef', at, parts: [name] }));
  const select = selectOf(
    values ?? [{ kind: 'Star', at, qualifier: [] }],
    [{ kind: 'TableRef', at, name: table.parts }],
    at,
  );
  return { ...copyTo(node, queryOf(select)), wholeTable: columns ? undefined : table };
}

/** The data is not among the tokens: whoever split the script fills it in. */
export function copy(node: Syntax): Copy | CopyTo {
  const { at } = node;
  if (node.has('where')) throw new UnsupportedSyntax('COPY … WHERE', at);
  if (node.has('to')) return copyTable(node);
  if (!node.has('stdin') || node.has('program')) throw new UnsupportedSyntax('COPY from a file or a program', at);
  const options = optionsOf(node);
  const columns = optional(node.find('columnNames'), columnIdentifiers);
  return { kind: 'Copy', at, table: qualifiedName(node.first), columns, options, data: '', dataAt: node.tokens.end };
}

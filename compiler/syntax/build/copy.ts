import type { Copy } from '../ast/index.js';
import { UnsupportedSyntax, repeatedClause } from '../errors.js';
import { optional, type Syntax } from '../grammar/syntax.js';
import { columnIdentifiers, columnNames, names, qualifiedName } from './names.js';
import { settingValue } from './session.js';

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

/** The data is not among the tokens: whoever split the script fills it in. */
export function copy(node: Syntax): Copy {
  const { at } = node;
  if (node.has('to')) throw new UnsupportedSyntax('COPY … TO', at);
  if (!node.has('stdin') || node.has('program')) throw new UnsupportedSyntax('COPY from a file or a program', at);
  if (node.has('where')) throw new UnsupportedSyntax('COPY … WHERE', at);
  const options = new Map<string, string>(node.has('binary') ? [['format', 'binary']] : []);
  for (const option of (node.find('copyOptions') ?? node.get('oldCopyOptions')).children) {
    const [name, value] = option.rule === 'copyOption' ? modernOption(option) : oldOption(option);
    if (options.has(name)) throw repeatedClause(`the option ${name}`, option.at);
    options.set(name, value);
  }
  const columns = optional(node.find('columnNames'), columnIdentifiers);
  return { kind: 'Copy', at, table: qualifiedName(node.first), columns, options, data: '', dataAt: node.tokens.end };
}

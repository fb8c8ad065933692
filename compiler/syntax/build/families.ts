// Partitions and inheritance.
import type { CreateTable, PartitionBound, TableAction } from '../ast/index.js';
import type { Syntax } from '../grammar/syntax.js';
import { qualifiedName } from './names.js';
import { expressions } from './operators.js';
import { indexKeys } from './writes.js';

export function partitionBound({ first: node }: Syntax): PartitionBound {
  const { at } = node;
  const [values, to] = node.all('exprList').map(expressions);
  if (to) return { kind: 'range', at, from: values, to };
  if (values) return { kind: 'list', at, values };
  if (node.rule === 'partitionBound_default') return { kind: 'default', at };
  const [modulus, remainder] = ['modulus', 'remainder'].map((word) => {
    if (!node.values.includes(word)) throw node.unexpected('A hash partition has a MODULUS and a REMAINDER.');
    return Number(node.values[node.values.indexOf(word) + 1]);
  });
  return { kind: 'hash', at, modulus, remainder };
}

/** The clauses INHERITS and PARTITION BY, of those that the table has. */
export function familyOptions(node: Syntax): Pick<CreateTable, 'parents' | 'partitionBy'> {
  const options: Pick<CreateTable, 'parents' | 'partitionBy'> = {};
  for (const { first: option } of node.all('tableOption')) {
    if (option.rule === 'tableOption_inherits') options.parents = option.all('qualifiedName').map(qualifiedName);
    if (option.rule === 'tableOption_partition')
      options.partitionBy = { at: option.at, strategy: option.first.value, keys: indexKeys(option.get('indexKeys')) };
  }
  return options;
}

export function familyAction(node: Syntax): TableAction {
  const { at } = node;
  const table = qualifiedName(node.get('qualifiedName'));
  if (node.rule === 'tableAction_attach')
    return { kind: 'AttachPartition', at, table, bound: partitionBound(node.get('partitionBound')) };
  if (node.rule === 'tableAction_detach') return { kind: 'DetachPartition', at, table };
  return { kind: node.has('no') ? 'NoInherit' : 'Inherit', at, table };
}

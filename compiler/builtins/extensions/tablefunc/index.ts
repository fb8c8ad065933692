import { int4, record, type SqlType, text } from '../../../types/index.js';
import { type Builtin, type CallSite, type IndexedLoop, setOf } from '../../entry.js';
import type { ExtensionHost, ExtensionParts } from '../extension.js';

function pivoting(pivot: string, queries: string): (site: CallSite) => IndexedLoop {
  return ({ result: { fields = [] } }) => {
    const columns = fields.map(({ type }) => `{ type: ${JSON.stringify(type.name)}, parse: ${type.code.parse} }`);
    return {
      open: `${pivot}($external, ${queries}, once([${columns.join(', ')}]))`,
      length: '$source.length',
      element: '$source[$i]',
    };
  };
}

export function tablefunc({ runQuery }: ExtensionHost): ExtensionParts {
  const crosstab = (args: SqlType[], loop: (site: CallSite) => IndexedLoop): Builtin =>
    setOf('crosstab', args, record, loop, {
      volatility: 'stable',
      reads: ['tables', 'settings', 'formats'],
      unchecked: true,
      external: { value: runQuery, needsEngine: () => 'crosstab, whose query is a string' },
    });
  return {
    entries: [
      crosstab([text], pivoting('crosstabInOrder', '$1')),
      crosstab([text, int4], pivoting('crosstabInOrder', '$1')),
      crosstab([text, text], pivoting('crosstabByCategory', '$1, $2')),
    ],
    unbuilt: /^(crosstab[234]|connectby|normal_rand)$/,
  };
}

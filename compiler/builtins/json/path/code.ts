// Templates that evaluate a path. Their first two arguments are the document and the path.
import type { Path } from '../../../../runtime/jsonpath/ast.js';
import { type Goal, lowerPath } from '../../../../runtime/jsonpath/lower.js';
import { readPath } from '../../../../runtime/jsonpath/parse.js';
import { canFail, convertsDatetimes } from '../../../../runtime/jsonpath/traits.js';
import { remember } from '../../../../runtime/datetime/memo.js';
import type { CallSite, IndexedLoop } from '../../entry.js';
import { TermPrinter } from './print-term.js';

/** The optimiser asks for a template many times. */
const paths = new Map<string, Path>();

export interface PathUse {
  usesZone: boolean;
  /** A template for the object of variables. It is left out if the path has none. */
  variables: string;
  /** Further templates, by the names that `body` knows them by. */
  inputs?: Record<string, string>;
  /** The statements of a function, given the means to write the path's evaluation. */
  body(evaluate: (goal: Goal) => string): string;
}

export function followsTimeZone(text: string): boolean {
  return convertsDatetimes(remember(paths, text, readPath));
}

/** A constant path becomes a function of the module. Any other is read, once for each text, as the query runs. */
export function pathCode({ constants }: CallSite, { usesZone, variables, inputs, body }: PathUse): string {
  const text = constants[1];
  const printer = new TermPrinter();
  const isConstant = typeof text === 'string';
  const statements = body((goal) =>
    isConstant
      ? printer.print(lowerPath(remember(paths, text, readPath), goal, usesZone))
      : `once(jsonPathRunner('${goal}', ${usesZone}))(path, root, variables)`,
  );
  const parameters = {
    root: '$1',
    ...(isConstant ? {} : { path: '$2' }),
    ...(isConstant && !printer.usesVariables ? {} : { variables }),
    ...inputs,
  };
  return `once((${Object.keys(parameters).join(', ')}) => { ${printer.declarations}${statements} })(${Object.values(parameters).join(', ')})`;
}

/**
 * The loops of a constant path that would otherwise fill a list. Every error has to come before the first row, so the
 * path must be one that no document makes fail.
 */
function nestedLoops({ constants: [, text] }: CallSite, usesZone: boolean, variables: string): string | undefined {
  const path = typeof text === 'string' ? remember(paths, text, readPath) : undefined;
  const term = path && !canFail(path.body, !path.isStrict) ? lowerPath(path, 'items', usesZone) : undefined;
  const fill = term?.kind === 'call' ? term.args[0] : undefined;
  if (fill?.kind !== 'fill' || !fill.stages.some(({ kind }) => kind === 'each' || kind === 'unwrap')) return undefined;
  const printer = new TermPrinter();
  const loops = printer.loops(fill.stages, `give(${printer.print(fill.result)});`);
  const inputs = `const root = $1${printer.usesVariables ? `, variables = ${variables}` : ''};`;
  return `(give) => { if ($1 !== null) { ${inputs} ${printer.declarations}${loops} } }`;
}

/** A loop over a path's items. `open` gives the list of them. Without `variables` that is the only way to them. */
export function itemLoop(site: CallSite, open: string, usesZone: boolean, variables: string | undefined): IndexedLoop {
  const nested = variables && nestedLoops(site, usesZone, variables);
  return { open, length: '$source.length', element: '$source[$i]', ...(nested && { nested }) };
}

/** Statements that return `otherwise` if the data makes the path fail. */
export function recovering(statements: string, otherwise: string, recover = 'pathRecover'): string {
  return `try { ${statements} } catch (error) { ${recover}(error); return ${otherwise}; }`;
}

// What the grammar lets through, but a path may not have.
import { limitExceeded, notSupported } from '../errors.js';
import { compileRegex } from '../text/regex/engine.js';
import { type PathNode, partsOf, partsOfStep, regexFlags } from './ast.js';
import { malformedPath, pathTooDeep } from './errors.js';

const MAX_LENGTH = 100_000;
/** Low enough for ohm, which takes dozens of calls for each bracket, to fit on the stack. */
const MAX_DEPTH = 64;

const BRACKET_OR_SKIPPED = /[()[\]]|\\.|"(?:[^"\\]|\\.)*"?|\/\*.*?(?:\*\/|$)/gs;

export function checkSize(text: string): void {
  if (text.length > MAX_LENGTH) throw limitExceeded(`a SQL/JSON path may have at most ${MAX_LENGTH} characters`);
  let depth = 0;
  for (const [token] of text.matchAll(BRACKET_OR_SKIPPED)) {
    if (token === ')' || token === ']') depth--;
    else if ((token === '(' || token === '[') && ++depth > MAX_DEPTH) throw pathTooDeep(MAX_DEPTH);
  }
}

export function checkNode(node: PathNode, depth = 1, inFilter = false, inSubscript = false): void {
  if (depth > MAX_DEPTH) throw pathTooDeep(MAX_DEPTH);
  if (node.kind === 'current' && !inFilter) throw malformedPath('@ has a meaning only in a filter');
  if (node.kind === 'last' && !inSubscript) throw malformedPath('last has a meaning only in a subscript');
  if (node.kind === 'likeRegex') {
    if (node.flags.includes('x') && !node.flags.includes('q')) throw notSupported('the flag x of like_regex');
    compileRegex(node.pattern, regexFlags(node.flags));
  }
  if (node.kind !== 'chain') {
    for (const part of partsOf(node)) checkNode(part, depth + 1, inFilter, inSubscript);
    return;
  }
  checkNode(node.base, depth + node.steps.length, inFilter, inSubscript);
  node.steps.forEach((step, i) => {
    for (const part of partsOfStep(step))
      checkNode(part, depth + i + 1, inFilter || step.kind === 'filter', inSubscript || step.kind === 'subscripts');
  });
}

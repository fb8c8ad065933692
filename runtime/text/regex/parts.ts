// Cuts a pattern into the parts among which a match is shared out. Each takes as much or as little as it prefers,
// earlier parts first, so where the cuts fall decides what the groups capture.
import { regexTooComplex } from '../errors.js';
import { Automaton } from './automaton.js';
import { descendantsOf, type Preference, preferencesOf, type RegexNode, type Repeat, sequence } from './tree.js';

const MAX_PARTS = 2500;

export interface Bounds {
  min: number;
  max: number;
}

export type Arrangement =
  | { kind: 'plain' }
  | { kind: 'group'; index: number; body: Part }
  /** `rests[i]` reads backwards over all that follows `parts[i]`. */
  | { kind: 'sequence'; parts: Part[]; rests: Automaton[] }
  | { kind: 'choice'; branches: Part[] }
  | ({ kind: 'loop'; body: Part } & Bounds)
  | ({ kind: 'backreference'; index: number } & Bounds);

export interface Part {
  node: RegexNode;
  layout: Arrangement;
  automaton: Automaton;
  prefersShortest: boolean;
  groups: number[];
  /** It has a back reference, so its automaton accepts some text that it does not match. */
  refersBack: boolean;
}

function isPlain(node: RegexNode): boolean {
  return descendantsOf(node).every(({ kind }) => kind !== 'group' && kind !== 'backreference');
}

function refersBack(node: RegexNode): boolean {
  return descendantsOf(node).some(({ kind }) => kind === 'backreference');
}

export function cutIntoParts(root: RegexNode): Part {
  let count = 0;

  function part(node: RegexNode, layout: Arrangement = layoutOf(node)): Part {
    if (++count > MAX_PARTS) throw regexTooComplex();
    return {
      node,
      layout,
      automaton: new Automaton(node),
      prefersShortest: preferencesOf(node)[0] === 'shortest',
      groups: descendantsOf(node).flatMap((inner) => (inner.kind === 'group' ? inner.index : [])),
      refersBack: refersBack(node),
    };
  }

  function layoutOf(node: RegexNode): Arrangement {
    if (isPlain(node)) return { kind: 'plain' };
    switch (node.kind) {
      case 'group':
        return { kind: 'group', index: node.index, body: part(node.body) };
      case 'sequence':
        return inSequence(partsOfSequence(node.items));
      case 'choice':
        return { kind: 'choice', branches: node.branches.map((branch) => part(branch)) };
      case 'repeat':
        return layoutOfRepeat(node);
      case 'backreference':
        return { kind: 'backreference', index: node.group.index, min: 1, max: 1 };
      default:
        return { kind: 'plain' };
    }
  }

  /** Neighbours that capture nothing and agree in their preference make one part. */
  function partsOfSequence(items: RegexNode[]): Part[] {
    const parts: Part[] = [];
    let run: RegexNode[] = [];
    let preferences = new Set<Preference>();
    for (const item of items) {
      for (const preference of preferencesOf(item)) preferences.add(preference);
      if (isPlain(item) && preferences.size < 2) {
        run.push(item);
        continue;
      }
      if (run.length > 0) parts.push(part(sequence(run)));
      parts.push(part(item));
      run = [];
      preferences = new Set();
    }
    return run.length > 0 ? [...parts, part(sequence(run))] : parts;
  }

  function layoutOfRepeat(node: Repeat): Arrangement {
    const { body, min, max } = node;
    if (body.kind === 'backreference') return { kind: 'backreference', index: body.group.index, min, max };
    if (min === 1 && max === 1) return layoutOf(body);
    if (min === 0 || refersBack(body)) return { kind: 'loop', body: part(body), min, max };
    // Only the last round captures, so those before it are one part.
    return inSequence([part({ ...node, min: min - 1, max: max - 1 }, { kind: 'plain' }), part(body)]);
  }

  return part(root);
}

function inSequence(parts: Part[]): Arrangement {
  if (parts.length === 1) return parts[0].layout;
  const nodes = parts.map(({ node }) => node);
  const rests = nodes.slice(1).map((_, i) => new Automaton(sequence(nodes.slice(i + 1)), 'backward'));
  return { kind: 'sequence', parts, rests };
}

import { invalidArgument } from '../../runtime/errors.js';
import { withSession } from '../../runtime/session.js';
import { badDefinition } from '../bind/routines/errors.js';
import { bindRoutine } from '../bind/routines/signature.js';
import { addFunction } from '../engine/definitions/functions.js';
import type { ScriptContext } from '../engine/context.js';
import { inText } from '../engine/errors.js';
import { hostFunction } from '../engine/routines/javascript.js';
import { parseSignature } from '../syntax/index.js';

export function registerFunction(engine: ScriptContext, signature: string, fn: unknown): void {
  if (typeof fn !== 'function') throw invalidArgument(`the signature must be followed by a function, not ${typeof fn}`);
  inText(signature, () => {
    const node = parseSignature(signature);
    if (node.source || node.statements || node.language !== undefined)
      throw badDefinition('a signature has no body and no LANGUAGE', node.at);
    const { catalog } = engine;
    const routine = withSession(engine.session(), () => bindRoutine({ ...node, language: 'js' }, catalog));
    addFunction(catalog, hostFunction(routine, { value: fn }), true, node.at);
    catalog.changed();
  });
}

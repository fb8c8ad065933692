import { SqlError } from '../../../runtime/errors.js';
import { syntaxError } from '../errors.js';

export function bodyEndsTooSoon(at: number): SqlError {
  return syntaxError(
    'syntax error: the body ends too soon',
    at,
    'Each statement ends with a semicolon, and each BEGIN, IF, CASE and LOOP has its own END.',
  );
}

export function declaredTwice(name: string, at: number): SqlError {
  return syntaxError(`this block already declares "${name}"`, at);
}

export function notNullWithoutValue(name: string, at: number): SqlError {
  return new SqlError('22004', `"${name}" is NOT NULL, so it needs an initial value`, { at });
}

export function wrongEndLabel(written: string, label: string | undefined, at: number): SqlError {
  const actual = label === undefined ? 'has no label' : `is labelled "${label}"`;
  return syntaxError(`END names "${written}", but what it closes ${actual}`, at);
}

export function unknownLabel(label: string, at: number): SqlError {
  return syntaxError(`no block or loop around this statement is labelled "${label}"`, at);
}

export function outsideLoop(command: string, at: number): SqlError {
  const hint = command === 'EXIT' ? 'To leave a block, give it a label and name that label.' : undefined;
  return syntaxError(`this ${command} is not inside a loop`, at, hint);
}

export function continuesBlock(label: string, at: number): SqlError {
  return syntaxError(`CONTINUE needs a loop, and "${label}" labels a block`, at);
}

export function unknownCondition(name: string, at: number): SqlError {
  return new SqlError('42704', `no error condition is named "${name}"`, { at });
}

export function malformedSqlState(at: number): SqlError {
  return syntaxError('a SQLSTATE is five digits or capital letters', at);
}

export function wrongRaiseArguments(placeholders: number, given: number, at: number): SqlError {
  const message = `RAISE needs one value for each % of its format: expected ${placeholders}, found ${given}`;
  return syntaxError(message, at, 'A percent sign itself is written %%.');
}

export function unknownDiagnostic(item: string, stacked: boolean, at: number): SqlError {
  return syntaxError(`GET ${stacked ? 'STACKED' : 'CURRENT'} DIAGNOSTICS has no item ${item.toUpperCase()}`, at);
}

export function notAnExpression(clause: string, at: number): SqlError {
  return syntaxError(`${clause} cannot be part of an expression`, at);
}

// Parameters, and DECLARE.
import { notSupported } from '../../../../runtime/errors.js';
import { inputsOf, outputsOf } from '../../../catalog/routine.js';
import {
  arrayOf,
  baseOf,
  isAnonymousRecord,
  isPseudoType,
  polymorphicTypes,
  record,
  refcursor,
  type SqlType,
  unknown,
} from '../../../types/index.js';
import { constant, FALSE, ref } from '../../../ir/build.js';
import { Column } from '../../../ir/column.js';
import { declare, type Step } from '../../../ir/program.js';
import type { PlDeclaration, PlType } from '../../../syntax/plpgsql/index.js';
import { undefinedTable } from '../../errors.js';
import { type ModifiedType, resolveTypeName } from '../../typing/type-name.js';
import { pseudoTypeNotAllowed } from '../errors.js';
import { dynamic } from '../late.js';
import { lookUp, type Variable, withVariable } from '../variables.js';
import { fitted, valueFor } from './assignments.js';
import type { PlBinder } from './binder.js';
import * as errors from './errors.js';

export function newVariable(binder: PlBinder, name: string, key: object, { type, modifiers }: ModifiedType): Variable {
  if (!isAnonymousRecord(type)) return { name, key, column: new Column(name, type, modifiers) };
  return { name, key, column: new Column(name, binder.findings.tagged.has(key) ? dynamic : record), isRecord: true };
}

export function introduce(binder: PlBinder, variable: Variable): void {
  binder.namespace = withVariable(binder.namespace, variable.name, variable);
}

export function declareParameters(binder: PlBinder): Step[] {
  const { routine, site, parameters, found, rowCount } = binder;
  const [inputs, outputs] = [inputsOf(routine), outputsOf(routine)];
  const outputTypes = outputs.length === 1 ? [site.result] : outputs.map((_, i) => site.result.fields![i].type);

  const steps = routine.parameters.flatMap((parameter, i): Step[] => {
    const given: Column | undefined = parameters[inputs.indexOf(parameter)];
    const name = parameter.name ?? `$${i + 1}`;
    const type = parameter.type === record ? record : (given?.type ?? outputTypes[outputs.indexOf(parameter)]);
    const isItself = given !== undefined && !isAnonymousRecord(type);
    const variable = isItself
      ? { name, key: parameter, column: given }
      : newVariable(binder, name, parameter, { type });
    binder.nameParameter(variable, parameter.name, i + 1);
    if (outputs.includes(parameter)) binder.outputs.push(variable);
    if (isItself) return [];
    return [
      declare(variable.column, given ? fitted(binder, variable, ref(given)) : constant(null, variable.column.type)),
    ];
  });

  if (polymorphicTypes.includes(routine.returns) && outputs.length === 0) {
    const variable = newVariable(binder, '$0', routine, { type: site.result });
    introduce(binder, variable);
    steps.push(declare(variable.column, constant(null, variable.column.type)));
  }
  introduce(binder, { name: 'found', key: found, column: found });
  return [...steps, declare(found, FALSE), declare(rowCount, constant(0, rowCount.type))];
}

export function bindDeclaration(binder: PlBinder, node: PlDeclaration): Step[] {
  if (node.kind === 'Unsupported') throw notSupported(node.command, node.at);
  const { name, at } = node;
  if (node.kind === 'Alias') {
    const found = lookUp(binder.namespace, node.target.parts);
    if (!found || found.fields.length > 0) throw errors.unknownVariable(node.target.parts.join('.'), at, '42704');
    binder.namespace = withVariable(binder.namespace, name, found.variable);
    return [];
  }

  if (node.kind === 'Cursor') {
    const column = new Column(name, refcursor);
    introduce(binder, { name, key: node, column, cursor: { declaration: node, namespace: binder.namespace } });
    return [declare(column, constant(null, refcursor))];
  }

  const declared = resolveType(binder, node.type);
  if (isPseudoType(declared.type.element ?? declared.type) && !isAnonymousRecord(declared.type))
    throw pseudoTypeNotAllowed(`variable "${name}"`, declared.type, '0A000', at);

  const variable = { ...newVariable(binder, name, node, declared), constant: node.constant, notNull: node.notNull };
  binder.setShape(variable, undefined);
  const value = node.value ? valueFor(binder, variable, node.value) : fitted(binder, variable, constant(null, unknown));
  introduce(binder, variable);
  return [declare(variable.column, value)];
}

export function resolveType(binder: PlBinder, node: PlType): ModifiedType {
  const { catalog } = binder;
  if (node.form === 'named') return resolveTypeName(node.name, catalog);
  const { parts, at } = node.name;
  const listed = (type: SqlType): SqlType => (node.isArray && !baseOf(type).element ? arrayOf(type) : type);
  if (node.form === 'row') {
    if (parts.length === 2) catalog.schema(parts[0], at);
    const type = catalog.findRelation(parts, at)?.rowType ?? catalog.findType(parts, at);
    if (!type?.fields) throw undefinedTable(parts.join('.'), undefined, at);
    return { type: listed(type) };
  }

  const found = lookUp(binder.namespace, parts, () => false);
  if (found) {
    const { column, isRecord } = found.variable;
    return { type: listed(isRecord ? record : column.type), modifiers: column.modifiers };
  }
  if (parts.length === 1) throw errors.unknownVariable(parts[0], at, '42704');
  return resolveTypeName({ at, name: parts, modifiers: [], isArray: node.isArray, copied: true }, catalog);
}

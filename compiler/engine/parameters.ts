import type { ParameterSpec } from '../../runtime/query.js';
import { evaluateCode } from '../builtins/evaluate.js';
import { takesJson, typeOfParameter } from '../emit/index.js';
import type { Parameter } from '../ir/expression.js';

/** With `parse`, values are given as PostgreSQL's text, as on a command line. */
export function parameterSpecs(parameters: Parameter[], reader: 'fromJs' | 'parse' = 'fromJs'): ParameterSpec[] {
  return parameters.map((parameter) => ({
    key: parameter.key,
    optional: parameter.optional,
    isJson: reader === 'fromJs' && takesJson(parameter),
    fromJs: evaluateCode(typeOfParameter(parameter).code[reader]),
  }));
}

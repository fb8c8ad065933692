import { jsonTypes } from './json.js';
import { baseOf, type SqlType, type TypeCode } from './type.js';

const arrayTypes = new WeakMap<SqlType, SqlType>();

/** The one array type of an element type. */
export function arrayOf(element: SqlType): SqlType {
  let type = arrayTypes.get(element);
  if (!type) arrayTypes.set(element, (type = describeArray(element)));
  return type;
}

// Getters, because the element type may later be renamed or altered.
function describeArray(element: SqlType): SqlType {
  return {
    get name() {
      return `${element.name}[]`;
    },
    get catalogName() {
      return `_${element.catalogName}`;
    },
    category: 'array',
    layout: 'array',
    element,
    get sessionDependent() {
      return element.sessionDependent;
    },
    get code() {
      return arrayCode(element);
    },
    get typescript() {
      const { input, output } = element.typescript;
      return { input: `ReadonlyArray<${input} | null>`, output: `Array<${output} | null>` };
    },
  };
}

function arrayCode(element: SqlType): TypeCode {
  const { parse, format, compare, key, fromJs, toJs } = element.code;
  const base = baseOf(element);
  const elementMayBeList = jsonTypes.includes(base) || base.element !== undefined;
  return {
    parse: `arrayParser(${parse})`,
    format: `arrayFormatter(${format})`,
    compare: compare && `arrayComparer(${compare})`,
    key: key && `arrayKeyer(${key})`,
    fromJs: `${elementMayBeList ? 'flatArrayFromJs' : 'arrayFromJs'}(${fromJs}, ${parse})`,
    toJs: `arrayToJs(${toJs})`,
  };
}

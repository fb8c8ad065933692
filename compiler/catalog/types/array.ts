import type { SqlType, TypeCode } from './type.js';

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
      return arrayCode(element.code);
    },
    get typescript() {
      const { input, output } = element.typescript;
      return { input: `ReadonlyArray<${input} | null>`, output: `Array<${output} | null>` };
    },
  };
}

function arrayCode({ parse, format, compare, key, fromJs, toJs }: TypeCode): TypeCode {
  return {
    parse: `arrayParser(${parse})`,
    format: `arrayFormatter(${format})`,
    compare: compare && `arrayComparer(${compare})`,
    key: key && `arrayKeyer(${key})`,
    fromJs: `arrayFromJs(${fromJs})`,
    toJs: `arrayToJs(${toJs})`,
  };
}

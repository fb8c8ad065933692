export type * from './ast/index.js';
export { keywords, quoteIdentifier, type Keyword } from './keywords.js';
export {
  parseExpression,
  parseRoutineName,
  parseScript,
  parseSignature,
  parseStatement,
  parseTypeName,
} from './parse.js';
export { parsePlpgsql } from './plpgsql/index.js';
export type * from './plpgsql/ast.js';
export { splitScript, type Span, type StatementSource } from './split.js';

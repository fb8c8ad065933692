import { text } from './text.js';
import type { SqlType } from './type.js';

/** A type's name, as pg_typeof gives it. */
export const regtype: SqlType = {
  ...text,
  name: 'regtype',
  catalogName: 'regtype',
  category: 'other',
  preferred: false,
};

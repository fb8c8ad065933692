/** How `setof/pg` asks a Database for its Backend. It is a registered symbol, since the two are bundled apart. */
export const BACKEND = Symbol.for('setof.backend');

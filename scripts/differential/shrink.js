import { fragmentsOf } from './fragment.js';

/** Simplifies a query in place, and returns fewer tables, rows and columns, for as long as `stillFails` holds. */
export async function shrink(start, query, stillFails) {
  let tables = start;
  const tryTable = async (name, change) => {
    const candidate = tables.flatMap((table) => (table.name === name ? change(table) : table));
    const fails = await stillFails(candidate, String(query));
    if (fails) tables = candidate;
    return fails;
  };

  const dropRows = async (name) => {
    const count = () => tables.find((table) => table.name === name).rows.length;
    // A large table is cut only coarsely, since each attempt loads it anew.
    for (let size = count(); size >= Math.max(1, count() / 16); size = Math.floor(size / 2)) {
      for (let from = 0; from < count();) {
        if (!(await tryTable(name, (table) => ({ ...table, rows: table.rows.toSpliced(from, size) })))) from += size;
      }
    }
  };

  const simplify = async () => {
    const tried = new Set();
    for (;;) {
      const fragment = [...fragmentsOf(query)].find((each) => each.simpler.length > 0 && !tried.has(each));
      if (!fragment) return;
      tried.add(fragment);
      const { parts, simpler } = fragment;
      for (const standIn of simpler) {
        fragment.parts = [standIn];
        if (await stillFails(tables, String(query))) {
          fragment.simpler = [];
          break;
        }
        fragment.parts = parts;
      }
    }
  };

  for (let before; before !== String(query);) {
    before = String(query);
    for (const { name } of tables) await dropRows(name);
    await simplify();
  }
  const words = new Set(String(query).match(/\w+/g));
  for (const { name } of tables) {
    const used = (table) => ({
      ...table,
      columns: table.columns.filter((column, i) => i === 0 || words.has(column.name)),
    });
    await tryTable(name, (table) => (words.has(name) ? used(table) : []));
  }
  return tables;
}

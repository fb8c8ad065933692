// The Tables pane: the data files that have been opened, which never leave the browser, and the script's own tables.
import { button, byId, element, input } from './dom.js';
import { optionControls, withPageOptions } from './file-options.js';
import type { DataFile, TableReport } from './messages.js';
import { failureBox } from './panes.js';

/** A longer name would be cut short in SQL. This leaves room for a number. */
const LONGEST_NAME_BYTES = 59;

/** `Sales 2024` is the table sales_2024. A Mac may write é as e and an accent, where a keyboard gives one character. */
function tableNameOf(text: string): string {
  const name = text
    .toLowerCase()
    .normalize('NFC')
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '_');
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(LONGEST_NAME_BYTES));
  return name.slice(0, read) || 'data';
}

function describeColumns({ columns }: TableReport): HTMLElement {
  const parts = columns.flatMap(({ name, type }, i) => [
    `${i > 0 ? ', ' : ''}${name} `,
    element('span', 'faint', type),
  ]);
  return element('p', '', ...parts);
}

interface Entry {
  data: DataFile;
  item: HTMLElement;
  report: HTMLElement;
  options: HTMLDetailsElement;
}

export class Files {
  #entries: Entry[] = [];
  #lastId = 0;

  constructor(private readonly onChange: () => void) {}

  get list(): DataFile[] {
    return this.#entries.map(({ data }) => data);
  }

  /** Gives the name of the file's table, and a sentence on how it got it. */
  async add(opened: File): Promise<{ table: string; message: string }> {
    // A copy, since the browser refuses to read a file again once it has changed on disk.
    const file = new File([await opened.arrayBuffer()], opened.name);
    const same = this.#entries.find(({ data }) => data.file.name === file.name);
    if (same) {
      const { table } = Object.assign(same.data, { file, id: ++this.#lastId });
      return { table, message: `${file.name} replaces the earlier file of that name as the table ${table}.` };
    }
    const wanted = tableNameOf(file.name.replace(/(\.[^.]+)?(\.gz)?$/i, ''));
    const table = this.#freeName(wanted);
    const entry = this.#entryOf({ table, file, options: {}, id: ++this.#lastId });
    this.#entries.push(entry);
    byId('files').append(entry.item);
    const reason = table === wanted ? '' : `, since another file is ${wanted}`;
    return { table, message: `${file.name} is the table ${table}${reason}.` };
  }

  show(tables: TableReport[]): void {
    const entryOf = ({ name }: TableReport): Entry | undefined => this.#entries.find(({ data }) => data.table === name);
    for (const table of tables) {
      const { failure, notices } = table;
      const entry = entryOf(table);
      if (!entry) continue;
      entry.report.replaceChildren(
        failure ? failureBox(failure) : describeColumns(table),
        ...notices.map((notice) => element('p', 'faint', withPageOptions(notice))),
      );
      if (failure) entry.options.open = true;
    }
    const own = tables.filter((table) => !entryOf(table));
    byId('tables').replaceChildren(
      ...own.map((table) => element('li', '', element('strong', '', table.name), describeColumns(table))),
    );
  }

  #freeName(wanted: string, owner?: DataFile): string {
    let name = wanted;
    for (let n = 2; this.list.some((data) => data !== owner && data.table === name); n++) name = `${wanted}_${n}`;
    return name;
  }

  #entryOf(data: DataFile): Entry {
    const remove = button('×', () => {
      this.#entries = this.#entries.filter((entry) => entry.data !== data);
      item.remove();
      this.onChange();
    });
    const title = element('strong', '');
    const name = input('text');
    const showName = (): void => {
      title.textContent = name.value = data.table;
      remove.setAttribute('aria-label', `Remove ${data.table}`);
    };
    showName();
    name.addEventListener('change', () => {
      data.table = this.#freeName(tableNameOf(name.value), data);
      showName();
      this.onChange();
    });
    const controls = optionControls((changed) => {
      Object.assign(data, { options: { ...data.options, ...changed }, id: ++this.#lastId });
      this.onChange();
    });
    const form = element('div', 'options', element('label', '', 'Table name ', name), ...controls);
    const options = element('details', '', element('summary', '', 'Options'), form);
    const report = element('div', '');
    const item = element('li', '', remove, title, element('span', 'faint', ` from ${data.file.name}`), report, options);
    return { data, item, report, options };
  }
}

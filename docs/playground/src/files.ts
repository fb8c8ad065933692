// The data files that have been dropped on the page or opened. They never leave the browser.
import { byId, element } from './dom.js';
import type { DataFile } from './messages.js';

/** `Sales 2024.csv.gz` is the table sales_2024. */
function tableNameOf({ name }: File): string {
  const stem = name.replace(/(\.[^.]+)?(\.gz)?$/i, '');
  return stem.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '_') || 'data';
}

export class Files {
  list: DataFile[] = [];
  #lastId = 0;

  constructor(private readonly onRemove: () => void) {}

  /** Replaces any file of the same table, and gives the table's name. */
  add(file: File): string {
    const table = tableNameOf(file);
    this.#show([...this.list.filter((other) => other.table !== table), { table, file, id: ++this.#lastId }]);
    return table;
  }

  #show(list: DataFile[]): void {
    this.list = list;
    byId('files').replaceChildren(...list.map((entry) => this.#chip(entry)));
  }

  #chip(entry: DataFile): HTMLElement {
    const remove = element('button', '', '×');
    remove.setAttribute('aria-label', `Remove ${entry.table}`);
    remove.addEventListener('click', () => {
      this.#show(this.list.filter((other) => other !== entry));
      this.onRemove();
    });
    return element('li', '', entry.table, remove);
  }
}

/** Calls `onFiles` with whatever is dropped anywhere on the page, or chosen with the button. */
export function acceptFiles(onFiles: (files: File[]) => void): void {
  const picker = byId<HTMLInputElement>('picker');
  byId('open').addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    onFiles([...picker.files!]);
    picker.value = '';
  });

  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      document.body.classList.toggle('dropping', type === 'dragover');
      if (type === 'drop') onFiles([...event.dataTransfer.files]);
    });
  }
}

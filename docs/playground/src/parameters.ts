// A box for each parameter of the last statement.
import { byId, element, input } from './dom.js';
import type { Field, Work } from './messages.js';

export class Parameters {
  #values: Work['parameters'] = {};
  /** Tells whether the boxes on show will do. New ones would lose the cursor. */
  #shown = '';

  constructor(private readonly onEdit: () => void) {}

  get values(): Work['parameters'] {
    return { ...this.#values };
  }

  set values(values: Work['parameters']) {
    this.#values = { ...values };
    this.show([]);
  }

  show(parameters: Field[]): void {
    const wanted = JSON.stringify(parameters);
    if (wanted !== this.#shown) byId('parameters').replaceChildren(...parameters.map((each) => this.#boxOf(each)));
    this.#shown = wanted;
  }

  #boxOf({ name, type }: Field): HTMLElement {
    const text = Object.assign(input('text'), { value: this.#values[name] ?? '', placeholder: type });
    const isNull = Object.assign(input('checkbox'), { checked: this.#values[name] === null });
    text.disabled = isNull.checked;
    const box = element('div', '', element('label', '', `${name} `, text), element('label', '', isNull, 'NULL'));
    box.addEventListener('input', () => {
      text.disabled = isNull.checked;
      this.#values[name] = isNull.checked ? null : text.value;
      this.onEdit();
    });
    return box;
  }
}

// The choices that the page offers for reading a file.
import { element, input } from './dom.js';
import type { FileOptions } from './messages.js';

/** Those without a list are typed. */
const OPTIONS: { name: keyof FileOptions; label: string; choices?: Record<string, string> }[] = [
  { name: 'dateOrder', label: 'Date order', choices: { dmy: 'day first', mdy: 'month first' } },
  { name: 'decimal', label: 'Decimal mark', choices: { '.': 'point', ',': 'comma' } },
  {
    name: 'delimiter',
    label: 'Delimiter',
    choices: { ',': 'comma', ';': 'semicolon', '\t': 'tab', '|': 'bar', ' ': 'space' },
  },
  { name: 'quote', label: 'Quote', choices: { '"': 'double', "'": 'single', none: 'none' } },
  { name: 'escape', label: 'Escape', choices: { '\\': 'backslash' } },
  { name: 'format', label: 'Format', choices: { csv: 'CSV', json: 'JSON', arrow: 'Arrow', parquet: 'Parquet' } },
  { name: 'encoding', label: 'Encoding' },
  { name: 'skip', label: 'Lines to skip' },
  { name: 'columns', label: 'Column names' },
  { name: 'nulls', label: 'Words for NULL' },
  { name: 'rowsKey', label: 'Key of the rows' },
];

function valueOf(name: keyof FileOptions, text: string): unknown {
  if (text === '') return undefined;
  if (name === 'skip') return Number(text);
  return name === 'columns' || name === 'nulls' ? text.split(',').map((word) => word.trim()) : text;
}

export function optionControls(onChange: (changed: FileOptions) => void): HTMLElement[] {
  return OPTIONS.map(({ name, label, choices }) => {
    const listed = Object.entries({ '': 'automatic', ...choices }).map(([value, text]) => new Option(text, value));
    const control = choices ? element('select', '', ...listed) : input('text');
    control.addEventListener('change', () => onChange({ [name]: valueOf(name, control.value) }));
    return element('label', '', `${label} `, control);
  });
}

/** The readers' messages name an option as the command and JavaScript do. This names it as the page does. */
export function withPageOptions(message: string): string {
  return message
    .replace('dmy or mdy with', 'the order with')
    .replace('give --quote none', 'choose none for the option "Quote"')
    .replace(/--[a-z-]+ ('.' )?\(the option "(\w+)"\)/g, (whole, value: string | undefined, name: string) => {
      const label = OPTIONS.find((option) => option.name === name)?.label;
      return label ? `${value ? `${value}for ` : ''}the option "${label}"` : whole;
    });
}

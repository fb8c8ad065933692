import { json, jsonb, recordOf, type SqlType, text } from '../../types/index.js';
import { type Builtin, fieldsOf, setOf } from '../entry.js';

function setsOf(type: SqlType): Builtin[] {
  const { name } = type;
  const members = { open: `${name}Members($1)`, length: '$source.keys.length' };
  const elements = { open: `${name}Elements($1)`, length: '$source.length' };
  // Elements that stay json are not decoded, so an escape such as \u0000 in them is no error.
  const rawElements = type === json ? { ...elements, open: 'jsonElements($1, false)' } : elements;
  const key = '$source.keys[$i]';
  const value = '$source.values[$i]';
  const pairOf = (valueType: SqlType): SqlType => recordOf(fieldsOf({ key: text, value: valueType }));
  const names = ['from_json'];
  return [
    setOf(`${name}_each`, [type], pairOf(type), { ...members, element: [key, value] }, { names, neverNull: true }),
    setOf(
      `${name}_each_text`,
      [type],
      pairOf(text),
      { ...members, element: [key, `${name}Text(${value})`] },
      { names },
    ),
    setOf(`${name}_object_keys`, [type], text, { ...members, element: key }, { neverNull: true }),
    setOf(
      `${name}_array_elements`,
      [type],
      type,
      { ...rawElements, element: '$source[$i]' },
      { names, columnName: 'value', neverNull: true },
    ),
    setOf(
      `${name}_array_elements_text`,
      [type],
      text,
      { ...elements, element: `${name}Text($source[$i])` },
      { names, columnName: 'value' },
    ),
  ];
}

export const jsonSets: Builtin[] = [...setsOf(json), ...setsOf(jsonb)];

import json from './json.sql';
import lag from './lag.sql';
import neighbours from './neighbours.sql';
import recursion from './recursion.sql';
import stride from './stride.sql';
import words from './words.sql';

export const EXAMPLES = [
  { title: 'Neighbours in an array', sql: neighbours },
  { title: 'A self-join becomes lead', sql: lag },
  { title: 'A filter becomes a stride', sql: stride },
  { title: 'Counting words', sql: words },
  { title: 'Items in JSON', sql: json },
  { title: 'Endless recursion', sql: recursion },
];

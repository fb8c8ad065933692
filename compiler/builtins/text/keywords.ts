// The runtime cannot import the keywords, so they travel in the templates of the few functions that need them.
import { bool, char, recordOf, text } from '../../types/index.js';
import { type KeywordCategory, keywords } from '../../syntax/keywords.js';
import { fieldsOf, setOf } from '../entry.js';

const needQuotes = keywords.filter(({ category }) => category !== 'U').map(({ word }) => word);

/** A template for the set of words that cannot be a name without quotes. */
export const KEYWORD_SET = `once(new Set(${JSON.stringify(needQuotes.join(' '))}.split(' ')))`;

const DESCRIPTIONS: Record<KeywordCategory, string> = {
  U: 'unreserved',
  C: 'unreserved (cannot be function or type name)',
  T: 'reserved (can be function or type name)',
  R: 'reserved',
};

export const getKeywords = setOf(
  'pg_get_keywords',
  [],
  recordOf(fieldsOf({ word: text, catcode: char, barelabel: bool, catdesc: text, baredesc: text })),
  () => ({
    open: `once(${JSON.stringify(keywords.map(({ word, category, bareLabel }) => [word, category, bareLabel]))})`,
    length: String(keywords.length),
    element: [
      '$source[$i][0]',
      '$source[$i][1]',
      '$source[$i][2]',
      `once(${JSON.stringify(DESCRIPTIONS)})[$source[$i][1]]`,
      '$source[$i][2] ? "can be bare label" : "requires AS"',
    ],
  }),
  { neverNull: true, volatility: 'stable' },
);

import { invalidArgument } from '../../errors.js';
import { currentSetting } from '../../settings.js';
import { lowerText } from '../../text/case.js';

/** Every three characters in a row of each word, which has two spaces before it and one after. */
export function trigramsOf(text: string): Set<string> {
  const trigrams = new Set<string>();
  for (const word of lowerText(text).match(/[\p{Alphabetic}\p{Nd}]+/gu) ?? []) {
    let [first, second] = [' ', ' '];
    for (const third of `${word} `) {
      trigrams.add(first + second + third);
      [first, second] = [second, third];
    }
  }
  return trigrams;
}

export function trigramSimilarity(left: Set<string>, right: Set<string>): number {
  let shared = 0;
  for (const trigram of left) if (right.has(trigram)) shared++;
  return shared === 0 ? 0 : Math.fround(shared / (left.size + right.size - shared));
}

export function similarityThreshold(): number {
  const setting = currentSetting('pg_trgm.similarity_threshold', true);
  const threshold = setting ? Number(setting) : 0.3;
  if (!(threshold >= 0 && threshold <= 1)) throw invalidArgument('pg_trgm.similarity_threshold lies between 0 and 1');
  return threshold;
}

import { bool, float4, text } from '../../../types/index.js';
import { alsoOperator, NEVER_NULL, scalar, TOTAL } from '../../entry.js';
import type { ExtensionParts } from '../extension.js';

const SIMILARITY = 'trigramSimilarity(once(trigramsOf($1)), once(trigramsOf($2)))';

export function pgTrgm(): ExtensionParts {
  const followsSetting = { ...NEVER_NULL, volatility: 'stable', reads: ['settings'] } as const;
  return {
    entries: [
      scalar('similarity', [text, text], float4, SIMILARITY, TOTAL),
      ...alsoOperator('<->', scalar('similarity_dist', [text, text], float4, `Math.fround(1 - ${SIMILARITY})`, TOTAL)),
      ...alsoOperator(
        '%',
        scalar('similarity_op', [text, text], bool, `${SIMILARITY} >= similarityThreshold()`, followsSetting),
      ),
      scalar('show_limit', [], float4, 'Math.fround(similarityThreshold())', followsSetting),
    ],
    unbuilt: /^((strict_)?word_similarity|show_trgm|set_limit|<+%|%>+|<<+->|<->>+)$/,
  };
}

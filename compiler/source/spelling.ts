import { closest, distance } from 'fastest-levenshtein';

/** The end of a message that offers the likeliest correction of `word`; empty if none is close. */
export function didYouMean(word: string, candidates: readonly string[]): string {
  if (candidates.length === 0 || word.length < 3) return '';
  const best = closest(word, candidates);
  return distance(word, best) <= (word.length < 5 ? 1 : 2) ? `; did you mean \`${best}\`?` : '';
}

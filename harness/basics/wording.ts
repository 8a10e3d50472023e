// How messages name lists, counts, paths and likely corrections.
import { isAbsolute, relative, sep } from 'node:path';
import { distance } from 'fastest-levenshtein';

export { count as counted } from '../../report/wording.ts';

const MOST_LISTED = 24;
const LONGEST_QUOTATION = 80;

export function listed(items: readonly (string | number)[], last: 'and' | 'or' = 'and'): string {
  if (items.length > MOST_LISTED) return `${items.slice(0, MOST_LISTED).join(', ')}, ...`;
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${last} ${items.at(-1)}`;
}

/** A user's text in quotes, on one line and of bounded length. */
export function quoted(value: unknown): string {
  const text = String(value);
  return JSON.stringify(text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}...` : text);
}

/** From the working folder, unless the path is far outside it. */
export function shownPath(path: string): string {
  const near = relative(process.cwd(), path);
  return near.startsWith(`..${sep}..`) || isAbsolute(near) ? path : near || '.';
}

/** The candidate that `wrong` is most likely a slip for, if any is close. */
export function closest(wrong: string, candidates: readonly string[]): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, '');
  const sorted = (text: string): string => [...text].sort().join('');
  const typed = plain(wrong.slice(0, 200));
  let best: string | undefined;
  let least = Math.max(1, Math.floor(typed.length / 3)) + 1;
  for (const candidate of candidates) {
    const meant = plain(candidate);
    // Letters in the wrong order and a word cut short are each one slip, whatever their edit distance.
    const oneSlip = sorted(meant) === sorted(typed) || (typed.length >= 3 && meant.startsWith(typed));
    const slips = Math.min(distance(typed, meant), oneSlip ? 1 : Infinity);
    if (slips < least && slips < meant.length) [best, least] = [candidate, slips];
  }
  return best;
}

/** The end of a message about `wrong`: a likely correction, or else what it could have been. */
export function correction(wrong: unknown, candidates: readonly (string | number)[]): string {
  const likely = closest(String(wrong), candidates.map(String));
  if (likely !== undefined) return `; did you mean ${quoted(likely)}?`;
  return candidates.length === 0 ? '' : `; expected ${listed(candidates, 'or')}`;
}

/** A word as a POSIX shell needs it typed. */
export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** What the operating system said, without the error's code and the name of the call. */
export function systemReason(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return code === 'ENOSPC' ? 'the disk is full' : message.replace(/^[A-Z]+: (.*?), \w+( '.*)?$/s, '$1');
}

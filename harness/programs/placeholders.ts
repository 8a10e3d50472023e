// `$name` and `${name}` in a user's text, and `$$` for a dollar.
import type { Variant } from '../../results/record.ts';
import { correction } from '../basics/wording.ts';

const PLACEHOLDER = /\$(?:\$|([A-Za-z_]\w*)|\{([A-Za-z_]\w*)\})/g;

export function placeholdersIn(text: string): string[] {
  return [...text.matchAll(PLACEHOLDER)].flatMap(([, bare, braced]) => bare ?? braced ?? []);
}

/** A name that has no value is left as it is. */
export function fill(text: string, values: Variant): string {
  return text.replace(PLACEHOLDER, (whole, bare?: string, braced?: string) => {
    const name = bare ?? braced;
    if (name === undefined) return '$';
    return Object.hasOwn(values, name) ? String(values[name]) : whole;
  });
}

/** The text that `fill` turns into `text`. */
export function literally(text: string): string {
  return text.replaceAll('$', () => '$$');
}

/** A message for each placeholder that is not one of `names`. */
export function unknownPlaceholders(text: string, names: readonly string[]): string[] {
  const known = names.map((name) => `$${name}`);
  return placeholdersIn(text)
    .filter((name) => !names.includes(name))
    .map((name) => `there is no parameter $${name} (a plain dollar is written $$)${correction(`$${name}`, known)}`);
}

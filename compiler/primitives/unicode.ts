// Unicode's general categories and simple case mappings, taken from the tables that Node carries.

/** In the order of Haskell's `GeneralCategory`. */
const CATEGORIES = 'Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf Cs Co Cn'.split(
  ' ',
);
const TITLECASE = CATEGORIES.indexOf('Lt');
const NOT_ASSIGNED = CATEGORIES.indexOf('Cn');
const MAX_CHAR = 0x10ffff;

const isChar = (char: number): boolean => char >= 0 && char <= MAX_CHAR;

// These patterns are slow to compile, and most programs need none of them.
let patterns: RegExp[] | undefined;
const categories = new Map<number, number>();

export function category(char: number): number {
  if (!isChar(char)) return NOT_ASSIGNED;
  let known = categories.get(char);
  if (known === undefined) {
    patterns ??= CATEGORIES.map((name) => new RegExp(`\\p{${name}}`, 'u'));
    const text = String.fromCodePoint(char);
    categories.set(char, (known = patterns.findIndex((pattern) => pattern.test(text))));
  }
  return known;
}

export function toLower(char: number): number {
  // Only İ lowers to more than one character, and the first is its simple mapping.
  return isChar(char) ? String.fromCodePoint(char).toLowerCase().codePointAt(0)! : char;
}

export function toUpper(char: number): number {
  if (!isChar(char)) return char;
  const upper = [...String.fromCodePoint(char).toUpperCase()];
  // A full mapping of several characters has no simple one, but for Greek letters with an iota below.
  return upper.length === 1 ? upper[0]!.codePointAt(0)! : (titlecaseLetter(char) ?? char);
}

export function toTitle(char: number): number {
  // Georgian has capitals, but does not start a word with one.
  const isGeorgian = char >= 0x10d0 && char <= 0x10ff;
  return titlecaseLetter(char) ?? (isGeorgian ? char : toUpper(char));
}

/** The letter of category Lt that is a case of this one. It is always one of these few steps from the lower case. */
function titlecaseLetter(char: number): number | undefined {
  const lower = toLower(char);
  return [lower - 1, lower + 8, lower + 9].find((near) => category(near) === TITLECASE && toLower(near) === lower);
}

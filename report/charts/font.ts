/** The charts' font, and the width of text in it. Charts are laid out without a canvas, the same on every machine. */
import stringWidth from 'string-width';

export const FONT_FAMILY = 'Helvetica, Arial, "Liberation Sans", sans-serif';
export const FONT_SIZE = 12;

/** Helvetica's widths in ems, by class of character and rounded up. */
const widths: readonly (readonly [characters: RegExp, ems: number])[] = [
  [/[ijlft.,:;'|!/ I[\]]/, 0.29],
  [/[r()-]/, 0.34],
  [/[mwMW%@…]/, 0.95],
  [/[A-Z&]/, 0.74],
];

export function textWidth(text: string): number {
  let ems = 0;
  for (const character of text)
    ems += widths.find(([pattern]) => pattern.test(character))?.[1] ?? 0.58 * stringWidth(character);
  return ems * FONT_SIZE;
}

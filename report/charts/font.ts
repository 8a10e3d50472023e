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
  [/[<>+=]/, 0.6],
];

export function textWidth(text: string): number {
  let ems = 0;
  for (const character of text)
    ems += widths.find(([pattern]) => pattern.test(character))?.[1] ?? 0.58 * stringWidth(character);
  return ems * FONT_SIZE;
}

/** Cuts from the middle, since long names tend to differ at their ends. */
export function shorten(text: string, room: number): string {
  const characters = [...text];
  let short = text;
  for (let keep = Math.min(characters.length >> 1, room >> 2); keep > 0 && textWidth(short) > room; keep--) {
    short = [...characters.slice(0, keep), '…', ...characters.slice(-keep)].join('');
  }
  return short;
}

/** On at most two lines. */
export function wrapped(text: string, room: number): string[] {
  const words = text.split(' ');
  const overflow = words.findIndex((_, index) => index > 0 && textWidth(words.slice(0, index + 1).join(' ')) > room);
  const lines = overflow < 0 ? [words] : [words.slice(0, overflow), words.slice(overflow)];
  return lines.map((line) => shorten(line.join(' '), room));
}

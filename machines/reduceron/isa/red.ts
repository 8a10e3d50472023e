// The `.red` file: ifl2007 code memory, three bytes a word, least significant first.
import { BadImage } from '../../bad-image.ts';
import { functionsOf } from './functions.ts';
import type { Ifl2007Image } from './image.ts';
import { LARGEST_CODE } from './sizes.ts';
import { WORD_MASK } from './word.ts';

const WORD_BYTES = 3;

/** No image is longer, so a caller need read no more than this, and one byte, of any file. */
export const LARGEST_RED_BYTES = LARGEST_CODE * WORD_BYTES;

/** Throws `BadImage`, whose message reads well after `FILE: `. */
export function readRed(bytes: Uint8Array): Ifl2007Image {
  if (bytes.length === 0) throw new BadImage('not a Reduceron image: the file is empty');
  refuseText(bytes);
  const words = Math.min(Math.floor(bytes.length / WORD_BYTES), LARGEST_CODE);
  const code = Array.from({ length: words }, (_, index) => {
    const at = index * WORD_BYTES;
    return (bytes[at]! | (bytes[at + 1]! << 8) | (bytes[at + 2]! << 16)) & WORD_MASK;
  });
  if (bytes.length > LARGEST_RED_BYTES) {
    throw new BadImage(`not a Reduceron image: it is longer than the ${LARGEST_CODE} words that code can address`);
  }
  functionsOf(code);
  if (bytes.length % WORD_BYTES !== 0) {
    throw new BadImage(`the image is truncated: its ${bytes.length} bytes are not a whole number of 3-byte words`);
  }
  return { profile: 'ifl2007', code, functions: [], messages: [] };
}

/** An image starts with a control character, so it is never taken for text. */
function refuseText(bytes: Uint8Array): void {
  const marked = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]!];
  const opening = new TextDecoder(marked ?? 'utf-8').decode(bytes.subarray(0, 1024), { stream: true });
  if (opening === '' || /[^\P{Cc}\s]|\uFFFD/u.test(opening)) return;
  // The later format is Haskell's `show` of one template a line: ("main",0,[],[FUN True 1 1,INT 10],[])
  if (/^[\s[]*\(\s*("[^"]*"\s*,\s*)?\d+\s*,\s*\[/.test(opening)) {
    throw new BadImage(
      'this is the textual template code of the later Reducerons (2009 onwards), which have other rules; ' +
        'thunkbench reads the binary images of the 2007 machine, and can run the F-lite source of this program instead',
    );
  }
  throw new BadImage('not a Reduceron image: the file is text, and an image is binary, three bytes a word');
}

/** Function names and the texts of failures are left out: the format has no room for them. */
export function writeRed({ code }: Ifl2007Image): Uint8Array {
  return Uint8Array.from(code.flatMap((word) => [word & 0xff, (word >> 8) & 0xff, word >> 16]));
}

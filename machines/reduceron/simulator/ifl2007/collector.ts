// Stop and copy, to the scratch memory and back (§4.5). It changes no sharing and removes no indirections.
import * as isa from '../../isa/index.ts';
import * as stack from '../stack.ts';
import type { Memory } from './memory.ts';

// V8 folds a module's own constants into its loops, but not imported ones.
const { AP, END, TAG_MASK, VALUE_SHIFT, VAR } = isa;
const { ENTRY_WORDS, WORD_BYTES } = stack;

/** No Var is ever in the heap, so its tag marks a word that has moved. */
const MOVED = VAR;

/** Leaves the live words at the start of the heap. The caller moves the heap pointer. */
export function collect({ words, sp, floor, sink, heapStart, heapEnd: scratch, depth }: Memory): isa.CollectionWork {
  // What is copied to `scratch + i` ends up at `heapStart + i`, so pointers get that address at once.
  const distance = scratch - heapStart;
  let free = scratch;
  let pointers = 0;

  // Cheney's scan, over the stack from its bottom and then over what has been copied.
  for (let at = floor, stride = ENTRY_WORDS; ; at += stride) {
    if (stride === ENTRY_WORDS && at > sp) {
      at = scratch;
      stride = 1;
    }
    if (at === free) break;
    const pointer = words[at]!;
    if ((pointer & TAG_MASK) !== AP) continue;
    pointers++;
    const start = pointer >> VALUE_SHIFT;
    let word = words[start]!;
    let address = word >> VALUE_SHIFT;
    if ((word & TAG_MASK) !== MOVED) {
      address = free - distance;
      // A root can point inside an application, so every word leaves a forwarding address.
      for (let from = start; ; word = words[++from]!) {
        words[from] = ((free - distance) << VALUE_SHIFT) | MOVED;
        words[free++] = word;
        if (word & END) break;
      }
    }
    words[at] = (address << VALUE_SHIFT) | (pointer & END) | AP;
  }

  // A root keeps nothing alive: if no one can see its application, its update may as well be lost.
  for (let at = floor + 1; at <= sp + 1; at += ENTRY_WORDS) {
    const word = words[words[at]! >> 2]!;
    words[at] = ((word & TAG_MASK) === MOVED ? word >> VALUE_SHIFT : sink) * WORD_BYTES;
  }

  words.copyWithin(heapStart, scratch, free);
  return { depth, pointers, live: free - scratch };
}

// The memories and registers of an ifl2007 machine, laid out so that WebAssembly can work on them too.
//
//   | the fast engine's own | sink | stack → | heap → | scratch |
//
// Words have the bits of isa/word.ts, widened to 32: an Int keeps its sign, and an Ap holds an index into `words`.
import type { Sizes } from '../../isa/index.ts';
import { ENTRY_WORDS, PAGE_BYTES, Stack, WORD_BYTES } from '../stack.ts';

export class Memory extends Stack {
  readonly memory: WebAssembly.Memory;
  /** The root of an entry that has none. Updates written here are never read. */
  readonly sink: number;
  /** The highest entry that the stack has room for. */
  readonly stackLimit: number;
  readonly heapStart: number;
  readonly heapEnd: number;
  /** The first free word of the heap. */
  hp: number;

  constructor({ heap, stack }: Sizes, reservedWords: number) {
    super();
    this.sink = reservedWords;
    this.floor = this.sp = this.sink + ENTRY_WORDS;
    this.heapStart = this.hp = this.floor + stack * ENTRY_WORDS;
    this.stackLimit = this.heapStart - ENTRY_WORDS;
    this.heapEnd = this.heapStart + heap;
    // This scratch memory holds a whole heap, so that a run that outgrows the real one is told by how much.
    this.memory = new WebAssembly.Memory({ initial: Math.ceil(((this.heapEnd + heap) * WORD_BYTES) / PAGE_BYTES) });
    this.words = new Int32Array(this.memory.buffer);
  }
}

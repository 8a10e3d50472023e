// The memories and registers of an ifl2007 machine, laid out so that WebAssembly can work on them too.
//
//   | the fast engine's own | sink | stack → | heap → | scratch |
//
// Words have the bits of isa/word.ts, widened to 32: an Int keeps its sign, and an Ap holds an index into `words`.
// A stack entry is two words: the node, without its End mark, and the byte address of its root.
import type { Sizes } from '../../isa/index.ts';

export const WORD_BYTES = 4;
export const ENTRY_WORDS = 2;
const PAGE_BYTES = 65_536;

export class Memory {
  readonly memory: WebAssembly.Memory;
  readonly words: Int32Array;
  /** The root of an entry that has none. Updates written here are never read. */
  readonly sink: number;
  /** Where the lowest entry of the stack is, and the highest that there is room for. */
  readonly floor: number;
  readonly stackLimit: number;
  readonly heapStart: number;
  readonly heapEnd: number;

  /** The top entry. */
  sp: number;
  /** The first free word of the heap. */
  hp: number;

  constructor({ heap, stack }: Sizes, reservedWords: number) {
    this.sink = reservedWords;
    this.floor = this.sp = this.sink + ENTRY_WORDS;
    this.heapStart = this.hp = this.floor + stack * ENTRY_WORDS;
    this.stackLimit = this.heapStart - ENTRY_WORDS;
    this.heapEnd = this.heapStart + heap;
    // This scratch memory holds a whole heap, so that a run that outgrows the real one is told by how much.
    this.memory = new WebAssembly.Memory({ initial: Math.ceil(((this.heapEnd + heap) * WORD_BYTES) / PAGE_BYTES) });
    this.words = new Int32Array(this.memory.buffer);
  }

  get depth(): number {
    return (this.sp - this.floor) / ENTRY_WORDS + 1;
  }

  /** The node `below` places under the top of the stack. */
  node(below: number): number {
    return this.words[this.sp - below * ENTRY_WORDS]!;
  }

  /** The heap address that the address stack holds `below` places under its top. */
  root(below: number): number {
    return this.words[this.sp - below * ENTRY_WORDS + 1]! / WORD_BYTES;
  }

  setNode(below: number, node: number): void {
    this.words[this.sp - below * ENTRY_WORDS] = node;
  }

  push(node: number, root: number): void {
    this.sp += ENTRY_WORDS;
    this.words[this.sp] = node;
    this.words[this.sp + 1] = root * WORD_BYTES;
  }

  pop(entries: number): void {
    this.sp -= entries * ENTRY_WORDS;
  }
}

// The memories and registers of a `large` machine, laid out so that WebAssembly can work on them too.
//
//   | the fast engine's own | sink, constants, literals | heap → | slack | stack → | slack
//
// An Ap holds an index into `words`. The stack comes last so that it can grow in place; it moves when the heap grows.
import { bitsOfDouble } from '../../../../compiler/primitives/floating.ts';
import { END, INT, TAG_MASK, VALUE_SHIFT } from '../../isa/index.ts';
import { STACK_SLACK } from '../../isa/large/sizes.ts';
import {
  apNode,
  BOX,
  boxNode,
  DOUBLE_HEADER,
  INT_HEADER,
  intNode,
  MAX_SMALL_INT,
  MIN_SMALL_INT,
  NUMBER_WORDS,
} from '../../isa/large/word.ts';
import { ENTRY_WORDS, PAGE_BYTES, Stack, WORD_BYTES } from '../stack.ts';
import type { Program } from './load.ts';

export class Memory extends Stack {
  readonly memory = new WebAssembly.Memory({ initial: 0 });
  readonly sink: number;
  readonly heapStart: number;
  heapEnd = 0;
  /** The first free word of the heap. */
  hp: number;
  /** Where the lowest entry of the stack is, and the highest within its limit. */
  stackBase = 0;
  stackLimit = 0;

  bytes = new DataView(this.memory.buffer);

  constructor(
    readonly program: Program,
    heap: number,
    stack: number,
  ) {
    super();
    this.sink = program.sink;
    this.heapStart = this.hp = program.sink + program.staticWords.length;
    this.sp = -ENTRY_WORDS;
    this.resize(heap, stack);
    this.words.set(program.staticWords, program.sink);
  }

  get heapSize(): number {
    return this.heapEnd - this.heapStart;
  }

  /** In entries. */
  get stackSize(): number {
    return (this.stackLimit - this.stackBase) / ENTRY_WORDS + 1;
  }

  /** Neither may shrink. */
  protected resize(heap: number, stack: number): void {
    this.heapEnd = this.heapStart + heap;
    const base = (this.heapEnd + this.program.slack + 1) & ~1;
    this.stackLimit = base + (stack - 1) * ENTRY_WORDS;
    const missing = (this.stackLimit + (1 + STACK_SLACK) * ENTRY_WORDS) * WORD_BYTES - this.memory.buffer.byteLength;
    if (missing > 0) {
      this.memory.grow(Math.ceil(missing / PAGE_BYTES));
      this.words = new Int32Array(this.memory.buffer);
      this.bytes = new DataView(this.memory.buffer);
    }
    const shift = base - this.stackBase;
    if (shift > 0) this.words.copyWithin(base, this.stackBase, this.sp + ENTRY_WORDS);
    this.stackBase += shift;
    this.floor += shift;
    this.sp += shift;
  }

  /** The header of the box that `node` points to, or 0 if it is another kind of node. */
  header(node: number): number {
    return (node & TAG_MASK) === BOX ? this.words[node >> VALUE_SHIFT]! : 0;
  }

  /** An Int as a bigint, a Double as a number, and anything else as undefined. */
  number(node: number): bigint | number | undefined {
    if ((node & TAG_MASK) === INT) return BigInt(node >> VALUE_SHIFT);
    const header = this.header(node);
    const offset = ((node >> VALUE_SHIFT) + 1) * WORD_BYTES;
    if (header === INT_HEADER) return this.bytes.getBigInt64(offset, true);
    return header === DOUBLE_HEADER ? this.bytes.getFloat64(offset, true) : undefined;
  }

  // The rest allocates. The heap's slack always has room for so few words.

  newNumber(value: bigint | number): number {
    return immediate(value) ?? this.newBox(value);
  }

  private newBox(value: bigint | number): number {
    const address = this.hp;
    this.hp += NUMBER_WORDS;
    this.words[address] = typeof value === 'bigint' ? INT_HEADER : DOUBLE_HEADER;
    if (typeof value === 'bigint') this.bytes.setBigInt64((address + 1) * WORD_BYTES, value, true);
    else if (Number.isNaN(value)) this.bytes.setBigUint64((address + 1) * WORD_BYTES, bitsOfDouble(value), true);
    else this.bytes.setFloat64((address + 1) * WORD_BYTES, value, true);
    return boxNode(address);
  }

  /** `head first` or `head first second`. */
  newApplication(head: number, first: number, second?: number): number {
    const address = this.hp;
    if (second !== undefined) this.words[this.hp++] = second;
    this.words[this.hp++] = first;
    this.words[this.hp++] = head | END;
    return apNode(address);
  }
}

/** The node for `value`, if it needs no box. */
function immediate(value: bigint | number): number | undefined {
  const fits = typeof value === 'bigint' && value >= MIN_SMALL_INT && value <= MAX_SMALL_INT;
  return fits ? intNode(Number(value)) : undefined;
}

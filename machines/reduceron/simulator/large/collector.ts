// The collector of `large`: stop and copy, to a scratch memory and back (Reduceron §4.5), which also removes
// indirections, reduces selector thunks and lets go of dead top-level constants.
import * as isa from '../../isa/index.ts';
import type { LargeCollectionWork } from '../../isa/large/costs.ts';
import * as large from '../../isa/large/word.ts';
import { LiveConstants } from './live-constants.ts';
import type { Program } from './load.ts';
import { Shortcuts } from './shortcuts.ts';

// V8 folds a module's own constants into its loops, but not imported ones.
const { AP, CODE_SHIFT, END, FUN, MAX_ARITY, PRIM_BIT, TAG_MASK, VALUE_SHIFT } = isa;
const { ARRAY_BIT, BOX, KIND_MASK, NUMBER_WORDS, PACKED_KIND, SIGN, arrayLength } = large;

const MOVED = SIGN | AP;

export interface Graph {
  /** Ends at the heap pointer. */
  readonly memory: Int32Array;
  /** Nodes and roots by turns, the top last. */
  readonly stack: Int32Array;
  /** The entries above the barrier. */
  readonly depth: number;
}

export class Collector extends Shortcuts {
  private readonly constants: LiveConstants;
  private free = 0;
  private pointers = 0;

  constructor(program: Program, heapStart: number) {
    super(program, heapStart);
    this.constants = new LiveConstants(program);
  }

  /** Afterwards the live words are at the start of the heap, and the stack has the `depth` that is returned. */
  collect(graph: Graph): LargeCollectionWork {
    const { memory } = graph;
    const { stack, cells } = this.copyLive(graph);
    // All are read before any is written, as one cell can lead to another.
    const values = cells.map((cell) => this.forward(memory[cell]! & ~END));
    cells.forEach((cell, index) => (memory[cell] = values[index]! | END));
    this.forwardRoots(stack);
    this.chains.forget();
    memory.set(this.to.subarray(this.heapStart, this.free), this.heapStart);

    const { pointers, indirections, selections } = this;
    const { references } = this.constants;
    const live = this.free - this.heapStart;
    return { depth: stack.length / 2, live, pointers, indirections, selections, references };
  }

  /** How many words a collection would keep. Everything is left as it was. */
  measure(graph: Graph): number {
    this.measuring = true;
    this.from = graph.memory;
    for (const [start, word] of this.chains.bridges(graph.memory)) this.overwrite(start, word);
    this.copyLive(graph);
    this.journal.undo(graph.memory);
    this.measuring = false;
    return this.free - this.heapStart;
  }

  /** Gives what remains of the stack, and the addresses of the live constants' cells. */
  private copyLive(graph: Graph): { stack: Int32Array; cells: number[] } {
    const { memory } = graph;
    // Pages that are never written cost nothing, and the room saves making it anew each time the heap is fuller.
    if (this.to.length < memory.length) this.to = new Int32Array(Math.min(2 * memory.length, large.ADDRESSES));
    this.from = memory;
    this.scan = this.free = this.heapStart;
    this.pointers = this.indirections = this.selections = 0;
    this.constants.restart();

    const { stack, top } = this.finishSelection(graph);
    this.forwardNodes(stack, top);
    const cells: number[] = [];
    for (;;) {
      this.scanCopies();
      const cell = this.constants.nextCell();
      if (cell === undefined) return { stack, cells };
      cells.push(cell);
      this.forward(memory[cell]! & ~END);
    }
  }

  /** Gives the stack and its top node once any selection on top of it is reduced. */
  private finishSelection({ stack, depth }: Graph): { stack: Int32Array; top: number } {
    const [top, ...args] = Array.from({ length: Math.min(depth, 1 + MAX_ARITY) }, (_, i) => stack.at(-2 - 2 * i)!);
    const selection = this.selectionOnStack(top!, args);
    if (!selection) return { stack, top: top! };
    const rest = stack.subarray(0, stack.length - 2 * selection.arity);
    this.selections++;
    this.overwrite(rest.at(-1)! >> 2, selection.field | END);
    return { stack: rest, top: selection.field };
  }

  private forwardNodes(stack: Int32Array, top: number): void {
    const last = stack.length - 2;
    for (let at = 0; at <= last; at += 2) {
      const node = this.forward(at === last ? top : stack[at]!);
      if (!this.measuring) stack[at] = node;
    }
  }

  /** A root keeps nothing alive: an update that nothing could see goes to the sink. */
  private forwardRoots(stack: Int32Array): void {
    const { from, heapStart } = this;
    const sink = this.program.sink << 2;
    for (let at = 1; at < stack.length; at += 2) {
      const address = stack[at]! >> 2;
      if (address < heapStart) continue;
      const word = from[address]!;
      stack[at] = (word & (SIGN | END | TAG_MASK)) === MOVED ? ((word ^ SIGN) >> VALUE_SHIFT) << 2 : sink;
    }
  }

  private scanCopies(): void {
    const { to, constants } = this;
    const { unseen } = constants;
    let scan = this.scan;
    for (; scan < this.free; scan++) {
      const word = to[scan]!;
      if (word & AP) {
        // An Ap, a pointer to a box, or a header.
        if (word >= 0) {
          this.scan = scan;
          to[scan] = this.forward(word & ~END) | (word & END);
        } else if (!(word & ARRAY_BIT)) {
          scan += NUMBER_WORDS - 1;
        } else if ((word & KIND_MASK) === PACKED_KIND) {
          scan += arrayLength(word);
        }
      } else if ((word & (PRIM_BIT | TAG_MASK)) === FUN && unseen[word >> CODE_SHIFT] !== 0) {
        constants.reach(word >> CODE_SHIFT);
      }
    }
    this.scan = scan;
  }

  /** What `node` is after the collection. */
  private forward(node: number): number {
    if ((node & (SIGN | TAG_MASK)) === AP) {
      this.pointers++;
      const address = node >> VALUE_SHIFT;
      const first = this.from[address]!;
      if ((first & (SIGN | END | TAG_MASK)) === MOVED) return first ^ SIGN;
      if (!(first & END) && !this.maySelect(address)) return this.copyApplication(address);
      node = this.resolve(node, 0);
    }
    if (!(node & AP)) {
      if ((node & (PRIM_BIT | TAG_MASK)) === FUN) this.constants.reach(node >> CODE_SHIFT);
      return node;
    }
    if (node < 0) return node ^ SIGN;
    const address = node >> VALUE_SHIFT;
    const isBox = (node & TAG_MASK) === BOX;
    if (address >= this.heapStart) return isBox ? this.copyBox(address) : this.copyApplication(address);
    if (!isBox) this.constants.reachCell(address);
    return node;
  }

  private copyApplication(address: number): number {
    const { from, to } = this;
    const start = this.free;
    let free = start;
    let word;
    if (this.measuring) {
      do word = to[free] = from[address + free++ - start]!;
      while (!(word & END));
      this.overwrite(address, MOVED | (start << VALUE_SHIFT));
    } else {
      // A root can point inside an application, so every word leaves a forwarding address.
      do {
        word = to[free] = from[address]!;
        from[address++] = MOVED | (free++ << VALUE_SHIFT);
      } while (!(word & END));
    }
    this.free = free;
    return (start << VALUE_SHIFT) | AP;
  }

  private copyBox(address: number): number {
    const { from, to, free } = this;
    const header = from[address]!;
    if ((header & TAG_MASK) === AP) return (header ^ SIGN) | BOX;
    const size = header & ARRAY_BIT ? 1 + arrayLength(header) : NUMBER_WORDS;
    for (let offset = 0; offset < size; offset++) to[free + offset] = from[address + offset]!;
    this.overwrite(address, MOVED | (free << VALUE_SHIFT));
    this.free = free + size;
    return (free << VALUE_SHIFT) | BOX;
  }
}

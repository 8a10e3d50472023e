// The collector of `large`: stop and copy, to a scratch memory and back (Reduceron §4.5), which also removes
// indirections, reduces selector thunks and lets go of dead top-level constants.
//
// It takes the steps of hdl/rtl/large/large_collector.v, and names in capitals the states whose cycles it is counting.
import * as isa from '../../isa/index.ts';
import type { Timing } from '../../isa/large/timing.ts';
import * as large from '../../isa/large/word.ts';
import { LiveConstants, type References, referencesOf } from './live-constants.ts';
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

export interface Collection {
  /** The entries that the stack still has. */
  readonly depth: number;
  readonly live: number;
  readonly cycles: number;
}

export class Collector extends Shortcuts {
  readonly references: References;
  private readonly constants: LiveConstants;
  private readonly leadsToConstant: Uint8Array;
  private free = 0;

  constructor(program: Program, heapStart: number, timing: Timing) {
    super(program, heapStart, timing);
    this.references = referencesOf(program);
    this.constants = new LiveConstants(this.references);
    this.leadsToConstant = this.references.leadsToConstant;
  }

  /** Afterwards the live words are at the start of the heap. */
  collect(graph: Graph): Collection {
    const { memory } = graph;
    const { timing, constants, heapStart } = this;
    const { stack, cells } = this.copyLive(graph);
    this.forwardRoots(stack);
    for (const cell of cells) if (memory[cell]! & AP) memory[cell]! &= ~SIGN;
    this.chains.forget();
    memory.set(this.to.subarray(heapStart, this.free), heapStart);

    const live = this.free - heapStart;
    // POP, and EDGE with REACH
    const search = constants.opened * (timing.read + 1) + constants.followed * (2 * timing.read + 1);
    // MOVE_LOAD and MOVE_STORE, for all the cells and then for the copies
    const moves = timing.move(this.program.constants.length) + 1 + timing.move(live);
    return { depth: stack.length / 2, live, cycles: this.cycles + search + moves };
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
    this.cycles = 0;
    this.constants.restart();

    const { stack, top } = this.finishSelection(graph);
    this.forwardNodes(stack, top);
    const cells: number[] = [];
    for (;;) {
      this.scanCopies();
      const cell = this.constants.nextCell();
      if (cell === undefined) return { stack, cells };
      cells.push(cell);
      // POP and EXAMINE. Later resolutions still read the cell, so its pointer is marked.
      this.cycles += 2 * this.timing.read;
      const node = this.forward(memory[cell]! & ~END);
      const mark = node & AP && node >> VALUE_SHIFT >= this.heapStart ? SIGN : 0;
      if (!this.measuring) memory[cell] = node | mark | END;
    }
  }

  /** Gives the stack and its top node once any selection on top of it is reduced. */
  private finishSelection({ stack, depth }: Graph): { stack: Int32Array; top: number } {
    const [top, ...args] = Array.from({ length: Math.min(depth, 1 + MAX_ARITY) }, (_, i) => stack.at(-2 - 2 * i)!);
    const selection = this.selectionOnStack(top!, args);
    if (!selection) return { stack, top: top! };
    const rest = stack.subarray(0, stack.length - 2 * selection.arity);
    // TOP_REDUCE, TOP_ROOT and TOP_UPDATE
    this.cycles += this.timing.read + 2;
    this.overwrite(rest.at(-1)! >> 2, selection.field | END);
    return { stack: rest, top: selection.field };
  }

  private forwardNodes(stack: Int32Array, top: number): void {
    const last = stack.length - 2;
    this.cycles += (stack.length / 2) * this.timing.read;
    for (let at = 0; at <= last; at += 2) {
      const node = this.forward(at === last ? top : stack[at]!);
      if (!this.measuring) stack[at] = node;
    }
  }

  /** A root keeps nothing alive: an update that nothing could see goes to the sink. */
  private forwardRoots(stack: Int32Array): void {
    const { from, heapStart } = this;
    const { read } = this.timing;
    const sink = this.program.sink << 2;
    // The cycle that ends the scan, ROOTS, and the cycle that ends that.
    this.cycles += 1 + (stack.length / 2) * read + 1;
    for (let at = 1; at < stack.length; at += 2) {
      const address = stack[at]! >> 2;
      if (address < heapStart) continue;
      // ROOT and ROOT_MOVED
      this.cycles += read + 1;
      const word = from[address]!;
      stack[at] = (word & (SIGN | END | TAG_MASK)) === MOVED ? ((word ^ SIGN) >> VALUE_SHIFT) << 2 : sink;
    }
  }

  private scanCopies(): void {
    const { to, leadsToConstant } = this;
    let scan = this.scan;
    let examined = 0;
    for (; scan < this.free; scan++, examined++) {
      const word = to[scan]!;
      if (word & AP) {
        // An Ap, a pointer to a box, or a header.
        if (word >= 0) {
          this.scan = scan;
          to[scan] = this.forward(word & ~END) | (word & END);
          continue;
        }
        this.cycles++;
        if (!(word & ARRAY_BIT)) scan += NUMBER_WORDS - 1;
        else if ((word & KIND_MASK) === PACKED_KIND) scan += arrayLength(word);
      } else if ((word & (PRIM_BIT | TAG_MASK)) === FUN && leadsToConstant[word >> CODE_SHIFT] !== 0) {
        this.reach(word >> CODE_SHIFT);
        this.cycles++;
      }
    }
    this.scan = scan;
    this.cycles += examined * this.timing.read;
  }

  /** What `node` is after the collection. One that was resolved or visited takes a cycle to rewrite. */
  private forward(node: number): number {
    if ((node & TAG_MASK) === AP) {
      this.cycles++;
      const address = node >> VALUE_SHIFT;
      const first = this.from[address]!;
      if ((first & (SIGN | END | TAG_MASK)) === MOVED) {
        this.cycles += this.timing.read;
        return first ^ SIGN;
      }
      if (!(first & END) && !this.maySelect(address)) return this.copyApplication(address);
      node = this.resolve(node, 0);
      if (node < 0 && node & AP) return node ^ SIGN;
      return this.needsVisit(node) ? this.visit(node) : node;
    }
    if (!this.needsVisit(node)) return node;
    this.cycles++;
    return this.visit(node);
  }

  private needsVisit(node: number): boolean {
    if (node & AP) return (node & TAG_MASK) === AP || node >> VALUE_SHIFT >= this.heapStart;
    return (node & (PRIM_BIT | TAG_MASK)) === FUN && this.leadsToConstant[node >> CODE_SHIFT] !== 0;
  }

  /** Copies or marks what `node` refers to. */
  private visit(node: number): number {
    const address = node >> VALUE_SHIFT;
    if (!(node & AP)) this.reach(node >> CODE_SHIFT);
    else if (address < this.heapStart) this.reach(address + this.references.cellOffset);
    else return (node & TAG_MASK) === BOX ? this.copyBox(address) : this.copyApplication(address);
    return node;
  }

  /** REACH, and the load before it. */
  private reach(vertex: number): void {
    this.cycles += this.timing.read + 1;
    this.constants.reach(vertex);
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
    // COPY and LEAVE, and the load before them.
    this.cycles += this.timing.evacuations[free - start]!;
    return (start << VALUE_SHIFT) | AP;
  }

  private copyBox(address: number): number {
    const { from, to, free } = this;
    const header = from[address]!;
    this.cycles += this.timing.read;
    if ((header & TAG_MASK) === AP) return (header ^ SIGN) | BOX;
    const size = header & ARRAY_BIT ? 1 + arrayLength(header) : NUMBER_WORDS;
    for (let offset = 0; offset < size; offset++) to[free + offset] = from[address + offset]!;
    this.overwrite(address, MOVED | (free << VALUE_SHIFT));
    this.free = free + size;
    // BOX stores the header, and the last MOVE_LOAD the forwarding address.
    this.cycles += 1 + this.timing.move(size - 1) + 1;
    return (free << VALUE_SHIFT) | BOX;
  }
}

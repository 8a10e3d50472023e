// The collector of `large`: stop and copy, to a scratch memory and back (Reduceron §4.5), which also removes
// indirections, reduces selector thunks and lets go of dead top-level constants.
//
// Copies have the addresses that they will have in the heap, so while it works a pointer to a copy carries SIGN.
// A word that has moved holds such a pointer with no End mark. The scratch memory itself holds no marked pointers.
import * as isa from '../../isa/index.ts';
import type { LargeCollectionWork } from '../../isa/large/costs.ts';
import { primitiveNamed } from '../../isa/large/primitives.ts';
import * as large from '../../isa/large/word.ts';
import { Journal } from './journal.ts';
import { LiveConstants } from './live-constants.ts';
import type { Program } from './load.ts';
import { type Shapes, shapesOf } from './shapes.ts';

// V8 folds a module's own constants into its loops, but not imported ones.
const { AP, CODE_SHIFT, END, FUN, MAX_ARITY, PRIM_BIT, TAG_MASK, VALUE_SHIFT } = isa;
const { ARRAY_BIT, BOX, NUMBER_WORDS, SIGN, arrayLength } = large;

const MOVED = SIGN | AP;
const BLACK_HOLE = large.primNode(primitiveNamed('blackHole').code);
/** No node has End, so this one means that a thunk cannot be reduced. */
const STUCK = END;
/** How far the subject of a selector thunk is itself followed through selector thunks. */
const MAX_NESTING = 32;

export class Collector {
  private readonly shapes: Shapes;
  private readonly constants: LiveConstants;
  /** By the number in a Fun node. */
  private readonly isProjection: Uint8Array;
  private readonly isSelector: Uint8Array;
  private readonly fields = new Int32Array(2 * MAX_ARITY);
  private readonly journal = new Journal();

  private measuring = false;
  private from: Int32Array = new Int32Array(0);
  private to: Int32Array = new Int32Array(0);
  /** Copies below `scan` point to copies; those from there to `free` still point to the heap. */
  private scan = 0;
  private free = 0;
  private pointers = 0;
  private indirections = 0;
  private selections = 0;

  constructor(
    private readonly program: Program,
    private readonly heapStart: number,
  ) {
    this.shapes = shapesOf(program);
    this.constants = new LiveConstants(program);
    this.isProjection = Uint8Array.from(this.shapes.projections, (shape) => (shape ? 1 : 0));
    this.isSelector = Uint8Array.from(this.shapes.selectors, (shape) => (shape ? 1 : 0));
  }

  /** `memory` ends at the heap pointer. Afterwards the live words are at the start of the heap. */
  collect(memory: Int32Array, stack: Int32Array): LargeCollectionWork {
    const cells = this.copyLive(memory, stack);
    // All are read before any is written, as one cell can lead to another.
    const values = cells.map((cell) => this.forward(memory[cell]! & ~END));
    cells.forEach((cell, index) => (memory[cell] = values[index]! | END));
    this.forwardRoots(stack);
    memory.set(this.to.subarray(this.heapStart, this.free), this.heapStart);

    const { pointers, indirections, selections } = this;
    const { references } = this.constants;
    const live = this.free - this.heapStart;
    return { depth: stack.length / 2, live, pointers, indirections, selections, references };
  }

  /** How many words a collection would keep. Everything is left as it was. */
  measure(memory: Int32Array, stack: Int32Array): number {
    this.measuring = true;
    this.copyLive(memory, stack);
    this.journal.undo(memory);
    this.measuring = false;
    return this.free - this.heapStart;
  }

  /** Returns the addresses of the live constants' cells. */
  private copyLive(memory: Int32Array, stack: Int32Array): number[] {
    // Pages that are never written cost nothing, and the room saves making it anew each time the heap is fuller.
    if (this.to.length < memory.length) this.to = new Int32Array(Math.min(2 * memory.length, large.ADDRESSES));
    this.from = memory;
    this.scan = this.free = this.heapStart;
    this.pointers = this.indirections = this.selections = 0;
    this.constants.restart();

    this.forwardNodes(stack);
    const cells: number[] = [];
    for (;;) {
      this.scanCopies();
      const cell = this.constants.nextCell();
      if (cell === undefined) return cells;
      cells.push(cell);
      this.forward(memory[cell]! & ~END);
    }
  }

  private forwardNodes(stack: Int32Array): void {
    for (let at = 0; at < stack.length; at += 2) {
      const node = this.forward(stack[at]!);
      if (!this.measuring) stack[at] = node;
    }
  }

  private overwrite(address: number, word: number): void {
    if (this.measuring) this.journal.note(address, this.from[address]!);
    this.from[address] = word;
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

  /** Marks a node that is already as it will be after the collection. */
  private marked(node: number): number {
    return node & AP && node >> VALUE_SHIFT >= this.heapStart ? node | SIGN : node;
  }

  /**
   * Follows indirections and selector thunks to their end. Each is pointed at the first as it is passed, and the first
   * at the end, so no chain is walked twice; and a chain that comes back to its first is a ring.
   */
  private resolve(start: number, nesting: number): number {
    const { from, heapStart } = this;
    let node = start;
    while ((node & (SIGN | TAG_MASK)) === AP) {
      const address = node >> VALUE_SHIFT;
      const first = from[address]!;
      if (first & END) {
        if (address < heapStart && this.isUnevaluated(address)) break;
        this.indirections++;
        node = first & ~END;
      } else if ((first & (SIGN | TAG_MASK)) === MOVED) {
        if (node === start) return first;
        node = first;
        break;
      } else {
        const field = nesting < MAX_NESTING && this.maySelect(address) ? this.select(address, nesting) : STUCK;
        if (field === STUCK) break;
        this.selections++;
        node = field;
      }
      this.overwrite(address, start | END);
      if (node === start) node = BLACK_HOLE;
    }
    if (node !== start) this.overwrite(start >> VALUE_SHIFT, node | END);
    return node;
  }

  private isUnevaluated(cell: number): boolean {
    const { constants, sink } = this.program;
    return this.from[cell] === (large.funNode(constants[cell - sink - 1]!) | END);
  }

  /** Whether the application of two or more nodes here is `s x`, `x k` or `x k k` with a selector or a projection. */
  private maySelect(address: number): boolean {
    const { from } = this;
    const second = from[address + 1]!;
    if (second & END) {
      if ((second & TAG_MASK) === AP) return this.projects(from[address]!);
      return (second & (PRIM_BIT | TAG_MASK)) === FUN && this.isSelector[second >> CODE_SHIFT] === 1;
    }
    if ((from[address + 2]! & (END | TAG_MASK)) !== (END | AP)) return false;
    return this.projects(second) || this.projects(from[address]!);
  }

  private projects(word: number): boolean {
    return (word & (PRIM_BIT | TAG_MASK)) === FUN && this.isProjection[word >> CODE_SHIFT] === 1;
  }

  /** The field that the selector thunk here stands for, or STUCK. */
  private select(address: number, nesting: number): number {
    const { from, shapes } = this;
    const first = from[address]!;
    const second = from[address + 1]!;
    const continuations = second & END && large.isFun(second) ? shapes.selectors[second >> CODE_SHIFT] : undefined;
    const subject = continuations ? first : second & END ? second : from[address + 2]!;
    const alternatives = continuations ? continuations.length : second & END ? 1 : 2;

    const shape = this.readConstructor(this.resolve(subject & ~END, nesting + 1));
    if (shape?.alternatives !== alternatives) return STUCK;
    const chosen = continuations ? continuations[shape.choice]! : shape.choice === alternatives - 1 ? first : second;
    const projection = large.isFun(chosen) ? shapes.projections[chosen >> CODE_SHIFT] : undefined;
    return projection?.fields === shape.fields ? this.fields[shape.fields - 1 - projection.field]! : STUCK;
  }

  /** If `node` is a constructor with all its fields, gives its shape and leaves them in `fields`, the last first. */
  private readConstructor(node: number): Shapes['constructors'][number] {
    let count = 0;
    while ((node & TAG_MASK) === AP && count < MAX_ARITY) {
      let address = (node & ~SIGN) >> VALUE_SHIFT;
      if (address < this.heapStart) return undefined;
      const moved = node < 0;
      let word;
      while (!((word = this.read(address++, moved)) & END)) this.fields[count++] = word;
      node = this.resolve(word & ~END, MAX_NESTING);
    }
    const shape = large.isFun(node) ? this.shapes.constructors[node >> CODE_SHIFT] : undefined;
    return shape?.fields === count ? shape : undefined;
  }

  private read(address: number, moved: boolean): number {
    if (!moved) return this.from[address]!;
    return address < this.scan ? this.marked(this.to[address]!) : this.to[address]!;
  }
}

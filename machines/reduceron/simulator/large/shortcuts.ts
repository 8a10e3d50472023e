// The half of the collector that sees through indirections and selector thunks, in a heap that is partly copied.
//
// Copies have the addresses that they will have in the heap, so until the collection ends a pointer to a copy carries
// SIGN. A word that has moved holds such a pointer with no End mark. The scratch memory holds no marked pointers.
//
// Names in capitals are the states of hdl/rtl/large/large_collector.v whose cycles are being counted.
import * as isa from '../../isa/index.ts';
import { primitiveNamed } from '../../isa/large/primitives.ts';
import { MAX_NESTING, MAX_WALK, type Timing } from '../../isa/large/timing.ts';
import * as large from '../../isa/large/word.ts';
import { Chains, LONG_CHAIN } from './chains.ts';
import { Journal } from './journal.ts';
import type { Program } from './load.ts';
import { type ConstructorShape, type Shapes, shapesOf } from './shapes.ts';

// V8 folds a module's own constants into its loops, but not imported ones.
const { AP, CODE_SHIFT, END, FUN, MAX_ARITY, PRIM_BIT, TAG_MASK, VALUE_SHIFT } = isa;
const { SIGN, isFun } = large;

const MOVED = SIGN | AP;
const BLACK_HOLE = large.primNode(primitiveNamed('blackHole').code);
/** No node has End, so this one means that a thunk cannot be reduced. */
const STUCK = END;

export class Shortcuts {
  protected from: Int32Array = new Int32Array(0);
  protected to: Int32Array = new Int32Array(0);
  /** Copies below this point to copies; later ones still point to the heap. */
  protected scan = 0;
  /** What the circuit would have taken so far. */
  protected cycles = 0;
  /** Whether this is a trial, whose writes go into the journal. */
  protected measuring = false;
  protected readonly journal = new Journal();
  protected readonly chains: Chains;

  private readonly shapes: Shapes;
  /** By the number in a Fun node. */
  private readonly isProjection: Uint8Array;
  private readonly isSelector: Uint8Array;
  private readonly fields = new Int32Array(MAX_ARITY);

  constructor(
    protected readonly program: Program,
    protected readonly heapStart: number,
    protected readonly timing: Timing,
  ) {
    this.chains = new Chains(heapStart);
    this.shapes = shapesOf(program);
    this.isProjection = Uint8Array.from(this.shapes.projections, (shape) => (shape ? 1 : 0));
    this.isSelector = Uint8Array.from(this.shapes.selectors, (shape) => (shape ? 1 : 0));
  }

  protected overwrite(address: number, word: number): void {
    if (this.measuring) this.journal.note(address, this.from[address]!);
    this.from[address] = word;
  }

  /**
   * Follows indirections and selector thunks to their end. Each is pointed at the first as it is passed, and the first
   * at the end, so no chain is walked twice; and a chain that comes back to its first is a ring. Cells are only passed
   * through: the scan rewrites those that are live.
   */
  protected resolve(start: number, nesting: number): number {
    const { from, heapStart } = this;
    const { read, loads } = this.timing;
    let first = start;
    let node = start;
    let end;
    let links = 0;
    // STEP and FOLLOW
    for (; ((end = node) & (SIGN | TAG_MASK)) === AP; links++) {
      const address = node >> VALUE_SHIFT;
      const word = from[address]!;
      let target = word & ~END;
      if (word & END) {
        this.cycles += read;
        if (address < heapStart && this.isUnevaluated(address)) break;
      } else if ((word & (SIGN | TAG_MASK)) === MOVED) {
        this.cycles += read;
        if (nesting === 0 && node === first) return word;
        end = word;
        break;
      } else {
        const maySelect = nesting < MAX_NESTING && this.maySelect(address);
        // The load that finds nothing to resolve is the one that the copy is made from.
        if (!maySelect && nesting === 0 && node === first) return node;
        let last = address + 1;
        while (!(from[last]! & END)) last++;
        this.cycles += loads[last + 1 - address]!;
        if (!maySelect || (target = this.selectAt(address, nesting)) === STUCK) break;
      }
      const isRing = target === first;
      if (address >= heapStart) this.overwrite(address, first | END);
      else if (node === first) first = target;
      node = isRing ? BLACK_HOLE : target;
      this.cycles++;
    }
    this.cycles++;
    if (node === first) return end;
    this.overwrite(first >> VALUE_SHIFT, end | END);
    if (this.measuring && links >= LONG_CHAIN) this.chains.remember(first >> VALUE_SHIFT);
    return end;
  }

  private isUnevaluated(cell: number): boolean {
    const { constants, sink } = this.program;
    return this.from[cell] === (large.funNode(constants[cell - sink - 1]!) | END);
  }

  /** Whether the application of two or more nodes here is `s x`, `x k` or `x k k` with a selector or a projection. */
  protected maySelect(address: number): boolean {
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
  private selectAt(address: number, nesting: number): number {
    const first = this.from[address]!;
    const second = this.from[address + 1]!;
    if (!(second & END)) return this.select(this.from[address + 2]! & ~END, [second, first], nesting);
    if (!isFun(second)) return this.select(second & ~END, [first], nesting);
    // CONTINUATIONS
    this.cycles += this.timing.selector;
    return this.select(first, this.shapes.selectors[second >> CODE_SHIFT]!, nesting);
  }

  private select(subject: number, continuations: readonly number[], nesting: number): number {
    const shape = this.readConstructor(this.resolve(subject, nesting + 1));
    // A cycle to put up its frame, and one to take it down.
    this.cycles += 2;
    if (shape?.alternatives !== continuations.length) return STUCK;
    const field = this.fieldChosen(shape, continuations[shape.choice]!);
    return field === undefined ? STUCK : this.fields[shape.fields - 1 - field]!;
  }

  /** The field that the constructor's continuation returns, if that is all it does. */
  private fieldChosen({ fields }: ConstructorShape, chosen: number): number | undefined {
    if (!this.projects(chosen)) return undefined;
    // PROJECTION or TOP_CHOSEN
    this.cycles += this.timing.read;
    const projection = this.shapes.projections[chosen >> CODE_SHIFT]!;
    return projection.fields === fields ? projection.field : undefined;
  }

  /**
   * A selection that the machine is in the middle of has the fields that it will drop on the stack. If `top args` is
   * one, gives its field, and how many of the arguments it takes. The states are those from IDLE to TOP_FIELD.
   */
  protected selectionOnStack(top: number, args: readonly number[]): { field: number; arity: number } | undefined {
    const { constructors, projections, selectors } = this.shapes;
    const { read, selector } = this.timing;
    this.cycles += isFun(top) ? selector + 1 : 1;
    const number = top >> CODE_SHIFT;
    const arity = (isFun(top) ? this.program.templates[number]?.arity : undefined) ?? Infinity;
    const [constructor, projection, continuations] = [constructors[number], projections[number], selectors[number]];
    if (arity > args.length || !(constructor || continuations)) return undefined;

    this.cycles += read;
    if (continuations) {
      // The last cycle of `select` is the one that was counted above.
      this.cycles--;
      const field = this.select(args[0]!, continuations, 0);
      return field === STUCK ? undefined : { field, arity };
    }
    if (projection) return { field: args[projection.field]!, arity };
    const index = this.fieldChosen(constructor!, args[constructor!.fields + constructor!.choice]!);
    if (index === undefined) return undefined;
    this.cycles += read;
    return { field: args[index]!, arity };
  }

  /**
   * If `node` is a constructor with all its fields, gives its shape and leaves them in `fields`, the last first. The
   * states are FIELD and CONSTRUCTOR.
   */
  private readConstructor(node: number): ConstructorShape | undefined {
    let count = 0;
    let walked = 0;
    while ((node & TAG_MASK) === AP) {
      const isCopy = node < 0;
      for (let address = (node & ~SIGN) >> VALUE_SHIFT; ; address++) {
        node = this.read(address, isCopy);
        if (walked++ === MAX_WALK) return undefined;
        if (node & END || (!isCopy && (node & (SIGN | TAG_MASK)) === MOVED)) break;
        if (count === MAX_ARITY) return undefined;
        this.fields[count++] = node;
      }
      node &= ~END;
    }
    if (!isFun(node)) return undefined;
    this.cycles += this.timing.read;
    const shape = this.shapes.constructors[node >> CODE_SHIFT];
    return shape?.fields === count ? shape : undefined;
  }

  private read(address: number, isCopy: boolean): number {
    this.cycles += this.timing.read;
    if (!isCopy) return this.from[address]!;
    const word = this.to[address]!;
    const pointsToCopy = address < this.scan && word & AP && word >> VALUE_SHIFT >= this.heapStart;
    return pointsToCopy ? word | SIGN : word;
  }
}

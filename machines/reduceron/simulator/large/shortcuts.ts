// The half of the collector that sees through indirections and selector thunks, in a heap that is partly copied.
//
// Copies have the addresses that they will have in the heap, so until the collection ends a pointer to a copy carries
// SIGN. A word that has moved holds such a pointer with no End mark. The scratch memory holds no marked pointers.
import * as isa from '../../isa/index.ts';
import { primitiveNamed } from '../../isa/large/primitives.ts';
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
/** How far the subject of a selector thunk is itself followed through selector thunks. */
const MAX_NESTING = 32;

export class Shortcuts {
  protected from: Int32Array = new Int32Array(0);
  protected to: Int32Array = new Int32Array(0);
  /** Copies below this point to copies; later ones still point to the heap. */
  protected scan = 0;
  protected indirections = 0;
  protected selections = 0;
  /** Whether this is a trial, whose writes go into the journal. */
  protected measuring = false;
  protected readonly journal = new Journal();
  protected readonly chains: Chains;

  private readonly shapes: Shapes;
  /** By the number in a Fun node. */
  private readonly isProjection: Uint8Array;
  private readonly isSelector: Uint8Array;
  private readonly fields = new Int32Array(2 * MAX_ARITY);

  constructor(
    protected readonly program: Program,
    protected readonly heapStart: number,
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
   * at the end, so no chain is walked twice; and a chain that comes back to its first is a ring.
   */
  protected resolve(start: number, nesting: number): number {
    const { from, heapStart, indirections } = this;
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
        const field = nesting < MAX_NESTING && this.maySelect(address) ? this.selectAt(address, nesting) : STUCK;
        if (field === STUCK) break;
        this.selections++;
        node = field;
      }
      this.overwrite(address, start | END);
      if (node === start) node = BLACK_HOLE;
    }
    if (node !== start) this.overwrite(start >> VALUE_SHIFT, node | END);
    if (this.measuring && this.indirections - indirections >= LONG_CHAIN) this.chains.remember(start >> VALUE_SHIFT);
    return node;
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
    if (isFun(second)) return this.select(first, this.shapes.selectors[second >> CODE_SHIFT]!, nesting);
    return this.select(second & ~END, [first], nesting);
  }

  private select(subject: number, continuations: readonly number[], nesting: number): number {
    const shape = this.readConstructor(this.resolve(subject, nesting + 1));
    const field = shape?.alternatives === continuations.length ? this.fieldChosen(shape, continuations) : undefined;
    return field === undefined ? STUCK : this.fields[shape!.fields - 1 - field]!;
  }

  /** The field that the constructor's continuation returns, if that is all it does. */
  private fieldChosen({ fields, choice }: ConstructorShape, continuations: readonly number[]): number | undefined {
    const chosen = continuations[choice]!;
    const projection = isFun(chosen) ? this.shapes.projections[chosen >> CODE_SHIFT] : undefined;
    return projection?.fields === fields ? projection.field : undefined;
  }

  /**
   * A selection that the machine is in the middle of has the fields that it will drop on the stack. If `top args` is
   * one, gives its field, and how many of the arguments it takes.
   */
  protected selectionOnStack(top: number, args: readonly number[]): { field: number; arity: number } | undefined {
    if (!isFun(top)) return undefined;
    const { constructors, projections, selectors } = this.shapes;
    const number = top >> CODE_SHIFT;
    const arity = this.program.templates[number]?.arity ?? Infinity;
    if (arity > args.length) return undefined;
    const [constructor, projection, continuations] = [constructors[number], projections[number], selectors[number]];
    if (continuations) {
      const field = this.select(args[0]!, continuations, 0);
      return field === STUCK ? undefined : { field, arity };
    }
    const index = projection?.field ?? (constructor && this.fieldChosen(constructor, args.slice(constructor.fields)));
    return index === undefined ? undefined : { field: args[index]!, arity };
  }

  /** If `node` is a constructor with all its fields, gives its shape and leaves them in `fields`, the last first. */
  private readConstructor(node: number): ConstructorShape | undefined {
    let count = 0;
    while ((node & TAG_MASK) === AP && count < MAX_ARITY) {
      let address = (node & ~SIGN) >> VALUE_SHIFT;
      if (address < this.heapStart) return undefined;
      const moved = node < 0;
      let word;
      while (!((word = this.read(address++, moved)) & END)) this.fields[count++] = word;
      node = this.resolve(word & ~END, MAX_NESTING);
    }
    const shape = isFun(node) ? this.shapes.constructors[node >> CODE_SHIFT] : undefined;
    return shape?.fields === count ? shape : undefined;
  }

  private read(address: number, moved: boolean): number {
    if (!moved) return this.from[address]!;
    const word = this.to[address]!;
    const pointsToCopy = address < this.scan && word & AP && word >> VALUE_SHIFT >= this.heapStart;
    return pointsToCopy ? word | SIGN : word;
  }
}

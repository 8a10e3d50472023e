// All of an ifl2007 machine but its rules: the loaded program, the counts, and when to collect.
import { modelOf } from '../../designs.ts';
import {
  AP,
  CODE_SHIFT,
  type CodeFunction,
  type Costs,
  decodeNode,
  ENTRY_ADDRESS,
  FUN,
  functionNames,
  functionsOf,
  type Ifl2007Image,
  INT,
  isIndirection,
  RING_PERIOD,
  type Rule,
  RULES,
  showNode,
  signExtend,
  type Sizes,
  TAG_MASK,
  VALUE_SHIFT,
  VAR,
} from '../../isa/index.ts';
import { Census } from '../../../census.ts';
import type { Ending, Failure, Metrics } from '../../../outcome.ts';
import { Tally } from '../../../tally.ts';
import type { SimulateOptions } from '../options.ts';
import { showStack, traceLine } from '../trace.ts';
import { collect } from './collector.ts';
import * as failures from './failures.ts';
import { Memory } from './memory.ts';

/** A function ready to unfold: its Ints are widened and its cost is worked out. */
export interface Template extends CodeFunction {
  readonly cycles: number;
}

export class Machine extends Memory {
  readonly costs: Costs;
  readonly wraps: boolean;
  /** By code address. */
  readonly templates: (Template | undefined)[];
  readonly tally: Tally<Rule>;
  /** An unfold that would pass this calls `makeRoom` first. It is `heapEnd` unless a census is due sooner. */
  heapLimit: number;
  /** How many more indirections may be unwound before the simulator looks for a ring of them. */
  indirectionsLeft = RING_PERIOD - 1;
  ending: Ending | undefined;

  /** The last checkpoint found a ring. The run stops at the next, as the hardware does. */
  private isInRing = false;
  private readonly census: Census | undefined;
  private readonly nameOf: (address: number) => string;

  constructor(
    readonly image: Ifl2007Image,
    readonly sizes: Sizes,
    private readonly options: SimulateOptions,
    reservedWords = 0,
  ) {
    super(sizes, reservedWords);
    ({ costs: this.costs, wraps: this.wraps } = modelOf(options.machine, options.settings));
    this.templates = new Array<Template | undefined>(image.code.length).fill(undefined);
    for (const fn of functionsOf(image.code)) this.templates[fn.address] = load(fn, this.costs);
    this.nameOf = functionNames(image);
    this.tally = new Tally(RULES, options.profiling);
    this.census = options.profiling ? new Census() : undefined;
    this.heapLimit = this.nextLimit();
    this.pop(1);
    this.push((ENTRY_ADDRESS << CODE_SHIFT) | FUN, this.sink);
  }

  metrics(): Omit<Metrics, 'seconds'> {
    const origins = new Map(this.image.functions.map(({ address, origin }) => [address, origin]));
    return this.tally.metrics(this.image.code.length, (fn) => origins.get(fn) ?? this.nameOf(fn), this.census);
  }

  protected end(ending: Ending): void {
    this.ending = ending;
  }

  protected fail(failure: Failure): void {
    this.end({ status: 'failure', failure });
  }

  /** Counts a transition that is about to be made. */
  protected charge(rule: Rule, cycles: number): void {
    if (this.options.trace) this.trace(rule, cycles, this.showStack());
    this.tally.charge(rule, cycles);
  }

  protected chargeUnfold({ address, cycles, size }: Template): void {
    if (this.options.trace) this.trace('unfold', cycles, this.showStack());
    this.tally.enter(address);
    this.tally.charge('unfold', cycles, size);
  }

  /** Collects, and says whether the run goes on with room for `size` more words. */
  protected makeRoom(size: number): boolean {
    const { tally, sizes } = this;
    const work = collect(this);
    this.census?.record(tally.reductionCycles(), work.live);
    // A census alone leaves the heap pointer where it is, so the machine's own collections come when they would have.
    if (this.hp + size > this.heapEnd) {
      const { maxCycles } = this.options;
      if (work.live > sizes.scratch) this.fail(failures.scratchFull(work.live, sizes));
      else if (work.live + size > sizes.heap) this.fail(failures.heapFull(work.live, size, sizes));
      else if (maxCycles !== undefined && tally.reductionCycles() > maxCycles) this.fail(failures.tooLong(maxCycles));
      else {
        const cycles = this.costs.collect(work);
        if (this.options.trace) this.trace('collect', cycles, `${work.live} words live`);
        tally.chargeCollection(cycles, work.live);
        this.hp = this.heapStart + work.live;
      }
    }
    this.heapLimit = this.nextLimit();
    return !this.ending;
  }

  /** Counts the indirection at `address`, and at a checkpoint makes sure that it leads somewhere. */
  protected mayFollow(address: number): boolean {
    if (this.indirectionsLeft-- > 0) return true;
    this.indirectionsLeft = RING_PERIOD - 1;
    if (this.isInRing) return false;
    this.isInRing = this.leadsToRing(address);
    return true;
  }

  private leadsToRing(address: number): boolean {
    for (let steps = this.heapStart; steps < this.hp; steps++) {
      address = this.words[address]! >> VALUE_SHIFT;
      if (!isIndirection(this.words[address]!)) return false;
    }
    return true;
  }

  private nextLimit(): number {
    return Math.min(this.heapEnd, this.hp + (this.census?.interval(this.tally.allocated) ?? Infinity));
  }

  /** A node of the stack or the heap. Heap addresses count from 0. */
  protected show(node: number): string {
    if ((node & TAG_MASK) === AP) return `Ap ${(node >> VALUE_SHIFT) - this.heapStart}`;
    return showNode(decodeNode(node), this.nameOf);
  }

  private showStack(): string {
    return showStack(this, (node) => this.show(node));
  }

  private trace(what: string, cycles: number, detail: string): void {
    this.options.trace!(traceLine(this.tally, what, cycles, detail));
  }
}

function load(fn: CodeFunction, costs: Costs): Template {
  const variables = fn.body.filter((word) => (word & TAG_MASK) === VAR).length;
  const body = fn.body.map((word) => ((word & TAG_MASK) === INT ? signExtend(word) : word));
  return { ...fn, body, cycles: costs.unfold({ ...fn, variables }) };
}

// All of a `large` machine but its rules: the counts, when to collect, and when to grow.
import { Interruption } from '../../../host/interruption.ts';
import { modelOf } from '../../designs.ts';
import { AP, CODE_SHIFT, type Costs, type Rule, RULES, TAG_MASK, VALUE_SHIFT } from '../../isa/index.ts';
import { primitives } from '../../isa/large/primitives.ts';
import { grownHeap, heapIsFull, type Limits, limitsOf } from '../../isa/large/sizes.ts';
import { Timing } from '../../isa/large/timing.ts';
import { STDOUT, type System } from '../../../../compiler/primitives/system.ts';
import { ARRAY_BIT, arrayLength, funNode, isFun, KIND_MASK, PACKED_KIND } from '../../isa/large/word.ts';
import { Census } from '../../../census.ts';
import { tooLong } from '../ifl2007/failures.ts';
import type { Ending, Metrics } from '../../../outcome.ts';
import type { SimulateOptions } from '../options.ts';
import { ENTRY_WORDS } from '../stack.ts';
import { Tally } from '../../../tally.ts';
import { showStack, traceLine } from '../trace.ts';
import { Collector, type Graph } from './collector.ts';
import { codeLayoutOf, fitsBoard } from './footprint.ts';
import type { Program } from './load.ts';
import { Memory } from './memory.ts';
import { MeasurementSchedule } from './peak.ts';

export class Machine extends Memory {
  readonly costs: Costs;
  readonly timing: Timing;
  readonly limits: Limits;
  /** The cycles of unfolding each template. */
  readonly unfoldCycles: readonly number[];
  readonly tally: Tally<Rule>;
  /** `heapEnd`, unless a measurement is due sooner. */
  heapLimit = 0;
  /** How many more indirections may be unwound. One more than that brings on a collection. */
  indirectionsLeft: number;
  /** The last collection left too little room, so the next step raises HeapOverflow. */
  protected hasOverflowed = false;
  ending: Ending | undefined;

  private readonly collector: Collector;
  private readonly schedule = new MeasurementSchedule();
  private readonly census: Census | undefined;
  /** Added to `hp`, gives the words allocated so far. */
  private allocationOffset: number;
  /** By a real collection. */
  private mostKept = 0;

  constructor(
    program: Program,
    readonly system: System,
    readonly options: SimulateOptions,
  ) {
    const limits = limitsOf(options);
    super(program, limits.heap, limits.stack);
    this.limits = limits;
    this.costs = modelOf(options.machine, options.settings).costs;
    this.timing = new Timing(this.costs);
    this.unfoldCycles = program.templates.map((template) => this.costs.unfold(template));
    this.tally = new Tally(RULES, options.profiling);
    this.tally.current = program.entry;
    this.tally.hostCycles = 0;
    this.census = options.profiling ? new Census() : undefined;
    this.collector = new Collector(program, this.heapStart, this.timing);
    this.allocationOffset = -this.hp;
    this.indirectionsLeft = this.heapSize;
    this.setHeapLimit(0);
    this.push(funNode(program.entry), this.sink);
  }

  metrics(): Omit<Metrics, 'seconds'> {
    const { codeWords, templates } = this.program;
    const code = codeLayoutOf(this.program, this.collector.references).words;
    return {
      ...this.tally.metrics(codeWords, (index) => templates[index]!.origin, this.census),
      fitsBoard: fitsBoard(this.program, { code, heap: this.heapSize, stack: this.stackSize, scratch: this.mostKept }),
    };
  }

  end(ending: Ending): void {
    this.ending = ending;
    this.system.finish();
  }

  /** Counts a transition, before it changes the stack. */
  charge(rule: Rule, cycles: number, words = 0): void {
    if (this.options.trace) this.trace(rule, cycles, this.showStack());
    this.tally.charge(rule, cycles, words);
  }

  protected chargeUnfold(index: number, words: number): void {
    const cycles = this.unfoldCycles[index]!;
    if (this.options.trace) this.trace('unfold', cycles, this.showStack());
    this.tally.enter(index);
    this.tally.charge('unfold', cycles, words);
  }

  /** Whether a limit has been passed, which the stepper must see to before it applies another rule. */
  get isPastLimit(): boolean {
    return this.hp > this.heapLimit || this.sp > this.stackLimit || this.indirectionsLeft < 0 || this.hasOverflowed;
  }

  protected measure(): void {
    this.noteLive(this.collector.measure(this.graph));
  }

  /** An array of `needed` words is waiting for room, if that is not 0. It took `cycles` to find that out. */
  collect(needed = 0, cycles = this.costs.attention): void {
    const { maxCycles, trace } = this.options;
    if (maxCycles !== undefined && this.tally.reductionCycles() > maxCycles) throw new Interruption(tooLong(maxCycles));
    const wantedRoom = needed > 0 || this.hp > this.heapEnd;
    const { live, depth, cycles: collecting } = this.collector.collect(this.graph);
    this.sp = this.stackBase + (depth - 1) * ENTRY_WORDS;
    cycles += this.timing.collection(collecting);
    if (trace) this.trace('collect', cycles, `${live} words live`);
    this.tally.chargeCollection(cycles, live);
    this.mostKept = Math.max(this.mostKept, live);
    this.allocationOffset += this.hp - (this.heapStart + live);
    this.hp = this.heapStart + live;
    this.resize(grownHeap(this.heapSize, live + depth, needed, this.limits.mostHeap), this.stackSize);
    this.indirectionsLeft = this.heapSize;
    this.hasOverflowed = wantedRoom && (heapIsFull(this.heapSize, live, needed) || live > this.limits.mostLive);
    this.noteLive(live);
    // A slow program's output should not wait in a buffer for ever.
    this.system.flush(STDOUT);
  }

  /** Doubles the stack's limit. Like a collection, that is the upkeep of a memory, and no rule. */
  protected growStack(cycles: number): void {
    const size = Math.min(2 * this.stackSize, this.limits.mostStack);
    if (this.options.trace) this.trace('grow', cycles, `a stack of ${size} entries`);
    this.tally.collectionCycles += cycles;
    this.resize(this.heapSize, size);
  }

  /**
   * The stack is a path through the graph. Once it comes to a thunk that is on it already it can only go round again,
   * so from then on every root that is pushed is also lower down. The top entry's root is stale after a swap.
   */
  protected seekRepeatedRoot(): { isRepeated: boolean; reads: number } {
    const { words, stackBase } = this;
    let at = this.sp - ENTRY_WORDS;
    while (at > stackBase && words[at + 1]! < 0) at -= ENTRY_WORDS;
    const root = words[at + 1]!;
    let isRepeated = false;
    while (!isRepeated && at > stackBase && root >> 2 !== this.sink)
      isRepeated = words[(at -= ENTRY_WORDS) + 1] === root;
    return { isRepeated, reads: (this.sp - at) / ENTRY_WORDS };
  }

  private get graph(): Graph {
    const { words, depth } = this;
    return { memory: words.subarray(0, this.hp), stack: words.subarray(this.stackBase, this.sp + ENTRY_WORDS), depth };
  }

  private noteLive(live: number): void {
    this.tally.peakLive = Math.max(this.tally.peakLive, live);
    this.census?.record(this.tally.reductionCycles(), live);
    this.setHeapLimit(live);
  }

  private setHeapLimit(live: number): void {
    const depth = (this.sp - this.stackBase) / ENTRY_WORDS + 1;
    const interval = this.schedule.interval(this.hp + this.allocationOffset, live + depth);
    this.heapLimit = Math.min(this.heapEnd, this.hp + interval);
  }

  /** A node of the stack or the heap. Heap addresses count from 0. */
  show(node: number): string {
    const { templates, constants } = this.program;
    const index = node >> CODE_SHIFT;
    if (isFun(node))
      return index < templates.length ? `Fun ${templates[index]!.name}` : `Table ${index - templates.length}`;
    if ((node & TAG_MASK) === AP) {
      const address = node >> VALUE_SHIFT;
      if (address >= this.heapStart) return `Ap ${address - this.heapStart}`;
      return `Ap ${templates[constants[address - this.sink - 1]!]!.name}`;
    }
    const header = this.header(node);
    if ((header & KIND_MASK) === PACKED_KIND) return `Packed of ${arrayLength(header) / 2}`;
    if (header & ARRAY_BIT) return `Array of ${arrayLength(header)}`;
    const value = this.number(node);
    if (value === undefined) return `Prim ${primitives[index]!.name}`;
    return `${typeof value === 'bigint' ? 'Int' : 'Double'} ${value}`;
  }

  private showStack(): string {
    return showStack(this, (node) => this.show(node)) + (this.floor > this.stackBase ? ' | barrier' : '');
  }

  private trace(what: string, cycles: number, detail: string): void {
    this.options.trace!(traceLine(this.tally, what, cycles, detail));
  }
}

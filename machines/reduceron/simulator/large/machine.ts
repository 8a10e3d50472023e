// All of a `large` machine but its rules: the counts, when to collect, and when to grow.
import { Interruption } from '../../../host/interruption.ts';
import { modelOf } from '../../designs.ts';
import { AP, CODE_SHIFT, type Costs, type Rule, RULES, TAG_MASK, VALUE_SHIFT } from '../../isa/index.ts';
import { collectionCost } from '../../isa/large/costs.ts';
import { primitives } from '../../isa/large/primitives.ts';
import { grownHeap, heapIsFull, LARGE_HEAP, LARGE_STACK } from '../../isa/large/sizes.ts';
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
import type { Program } from './load.ts';
import { Memory } from './memory.ts';
import { MeasurementSchedule } from './peak.ts';

export class Machine extends Memory {
  readonly costs: Costs;
  /** The cycles of each primitive, by its code. */
  readonly primitiveCycles: readonly number[];
  /** The cycles of unfolding each template. */
  readonly unfoldCycles: readonly number[];
  readonly tally: Tally<Rule>;
  /** A rule that would allocate past this calls `needHeap` first. It is `heapEnd` unless a measurement is due sooner. */
  heapLimit = 0;
  /** How many more indirections may be unwound before the next collection. */
  indirectionsLeft: number;
  ending: Ending | undefined;

  private readonly collector: Collector;
  private readonly schedule = new MeasurementSchedule();
  private readonly census: Census | undefined;
  /** Added to `hp`, gives the words allocated so far. */
  private allocationOffset: number;

  constructor(
    program: Program,
    readonly system: System,
    readonly options: SimulateOptions,
  ) {
    super(program, options.heap ?? LARGE_HEAP.initial, Math.min(options.stack ?? Infinity, LARGE_STACK.initial));
    this.costs = modelOf(options.machine, options.settings).costs;
    this.primitiveCycles = primitives.map((primitive) => this.costs.operation(primitive));
    this.unfoldCycles = program.templates.map((template) => this.costs.unfold(template));
    this.tally = new Tally(RULES, options.profiling);
    this.tally.current = program.entry;
    this.census = options.profiling ? new Census() : undefined;
    this.collector = new Collector(program, this.heapStart);
    this.allocationOffset = -this.hp;
    this.indirectionsLeft = this.heapSize;
    this.setHeapLimit(0);
    this.push(funNode(program.entry), this.sink);
  }

  metrics(): Omit<Metrics, 'seconds'> {
    const { codeWords, templates } = this.program;
    return this.tally.metrics(codeWords, (index) => templates[index]!.origin, this.census);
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

  /** Makes room for `words` more, or raises HeapOverflow. Says whether it collected: nodes read earlier are then stale. */
  needHeap(words: number): boolean {
    if (this.hp + words <= this.heapEnd) {
      if (this.hp + words > this.heapLimit) this.noteLive(this.collector.measure(this.graph));
      return false;
    }
    this.collect(words);
    const live = this.hp - this.heapStart;
    if (heapIsFull(this.heapSize, live, words) || live > (this.options.scratch ?? Infinity))
      throw new Interruption('HeapOverflow');
    return true;
  }

  /** `needed` words are about to be allocated. */
  collect(needed: number): void {
    const { heap, scratch, maxCycles, trace } = this.options;
    if (maxCycles !== undefined && this.tally.reductionCycles() > maxCycles) throw new Interruption(tooLong(maxCycles));
    const work = this.collector.collect(this.graph);
    this.sp = this.stackBase + (work.depth - 1) * ENTRY_WORDS;
    const cycles = collectionCost(this.costs, work);
    if (trace) this.trace('collect', cycles, `${work.live} words live`);
    this.tally.chargeCollection(cycles, work.live);
    this.allocationOffset += this.hp - (this.heapStart + work.live);
    this.hp = this.heapStart + work.live;
    if (heap === undefined)
      this.resize(grownHeap(this.heapSize, work.live + work.depth, needed, scratch), this.stackSize);
    this.indirectionsLeft = this.heapSize;
    this.noteLive(work.live);
    // A slow program's output should not wait in a buffer for ever.
    this.system.flush(STDOUT);
  }

  /** Makes room for the stack to be `entries` higher, or raises NonTermination or StackOverflow. */
  needStack(entries: number): void {
    if (this.sp + entries * ENTRY_WORDS <= this.stackLimit) return;
    if (this.hasReentered()) throw new Interruption('NonTermination');
    this.resize(this.heapSize, Math.min(2 * this.stackSize, this.options.stack ?? LARGE_STACK.limit));
    if (this.sp + entries * ENTRY_WORDS > this.stackLimit) throw new Interruption('StackOverflow');
  }

  /**
   * The stack is a path through the graph. Once it comes to a thunk that is on it already it can only go round again,
   * so from then on every root that is pushed is also lower down. The top entry's root is stale after a swap.
   */
  private hasReentered(): boolean {
    const { words, stackBase } = this;
    let at = this.sp - ENTRY_WORDS;
    while (at >= stackBase && words[at + 1]! < 0) at -= ENTRY_WORDS;
    const root = words[at + 1]!;
    if (root >> 2 === this.sink) return false;
    for (at -= ENTRY_WORDS; at >= stackBase; at -= ENTRY_WORDS) if (words[at + 1] === root) return true;
    return false;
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

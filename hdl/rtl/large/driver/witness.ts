// The stepper, made to say after each step what the circuit should then hold.
import type { System } from '../../../../machines/primitives.ts';
import { AP, END, TAG_MASK, VALUE_SHIFT } from '../../../../machines/reduceron/isa/index.ts';
import { WINDOW_WORDS } from '../../../../machines/reduceron/isa/large/timing.ts';
import * as large from '../../../../machines/reduceron/isa/large/word.ts';
import { Stepper } from '../../../../machines/reduceron/simulator/large/stepper.ts';
import type { SimulateOptions } from '../../../../machines/reduceron/simulator/options.ts';
import { ENTRY_WORDS } from '../../../../machines/reduceron/simulator/stack.ts';
import type { LargePlan } from '../plan.ts';
import { LARGE_STEPS, type LargeStep } from '../registers.ts';
import type { Place } from './driver.ts';

/** What large_testbench.v keeps of the core's registers at the end of a step. */
export const STATE = [
  'the step',
  'the number of cycles',
  'the stack pointer',
  'the floor',
  'the heap pointer',
  'the top of the stack',
  'the root of the top',
] as const;

/** Consecutive words, as the circuit has them. */
export interface Expectation {
  readonly place: Place;
  readonly address: number;
  readonly words: readonly number[];
}

export interface ExpectedStep {
  readonly step: LargeStep;
  readonly cycle: number;
  /** What was on top before it. */
  readonly top: string;
  readonly line: string;
  readonly state: readonly Expectation[];
}

export class Witness extends Stepper {
  private readonly lines: string[];
  /** The simulator has its tables below the heap, and the circuit does not. */
  private readonly shift: number;

  constructor(
    private readonly plan: LargePlan,
    system: System,
    options: SimulateOptions,
  ) {
    const lines: string[] = [];
    super(plan.program, system, { ...options, profiling: false, trace: (line) => void lines.push(line) });
    this.lines = lines;
    this.shift = this.heapStart - plan.program.literalsEnd;
  }

  /** Nothing if the run ends instead. */
  nextStep(): ExpectedStep | undefined {
    const { hp, tally } = this;
    const top = this.show(this.node(0));
    const now = (): number => tally.reductionCycles() + tally.collectionCycles;
    const cycle = now();
    const roots = this.topRoots();
    this.step();
    const line = this.lines.pop();
    if (line === undefined) return undefined;

    const step = line.trim().split(' ')[1] as LargeStep;
    const isCollection = step === 'collect';
    const sp = this.entryAt(this.sp);
    const registers = [this.entryAt(this.floor), this.address(this.hp), this.nodeAt(this.sp), this.rootAt(this.sp)];
    const lowest = isCollection ? 0 : Math.max(0, sp - WINDOW_WORDS);
    const entries = Array.from({ length: sp - lowest }, (_, index) => this.stackBase + (lowest + index) * ENTRY_WORDS);
    // An unfold updates one of the roots that it pops, and a primitive that of its result.
    const updated = step === 'unfold' ? roots : step === 'primitive' ? [this.root(0)] : [];
    const state: Expectation[] = [
      { place: 'state', address: 0, words: [LARGE_STEPS.indexOf(step), now() - cycle, sp, ...registers] },
      { place: 'nodes', address: lowest, words: entries.map((at) => this.nodeAt(at)) },
      { place: 'roots', address: lowest, words: entries.map((at) => this.rootAt(at)) },
      this.heap(isCollection ? this.heapStart : hp, this.hp),
      ...updated.filter((root) => root > this.sink).map((root) => this.heap(root, root + 1)),
    ];
    return { step, cycle, top, line, state };
  }

  private topRoots(): number[] {
    return Array.from({ length: Math.min(this.depth, 1 + WINDOW_WORDS) }, (_, below) => this.root(below));
  }

  private entryAt(at: number): number {
    return (at - this.stackBase) / ENTRY_WORDS;
  }

  private address(address: number): number {
    return address >= this.heapStart ? address - this.shift : address;
  }

  private nodeAt(at: number): number {
    const node = this.words[at]!;
    const isPointer = node & AP && node >= 0;
    if (!isPointer) return this.plan.code.translate(node);
    return (this.address(node >> VALUE_SHIFT) << VALUE_SHIFT) | (node & (END | TAG_MASK));
  }

  /** A barrier has the floor before it. */
  private rootAt(at: number): number {
    const root = this.words[at + 1]!;
    return root < 0 ? this.entryAt(at + ENTRY_WORDS + root) | large.SIGN : this.address(root >> 2);
  }

  private heap(start: number, end: number): Expectation {
    const words: number[] = [];
    for (let at = start; at < end;) {
      const word = this.words[at]!;
      words.push(this.nodeAt(at++));
      if (word >= 0 || (word & TAG_MASK) !== large.BOX || (word & large.KIND_MASK) === large.ARRAY_KIND) continue;
      const raw = word & large.ARRAY_BIT ? large.arrayLength(word) : large.NUMBER_WORDS - 1;
      for (const last = at + raw; at < last;) words.push(this.words[at++]!);
    }
    return { place: 'heap', address: this.address(start), words };
  }
}

// The stepper, saying after each step what the hardware should then hold.
import {
  AP,
  MAX_APPLICATION,
  type Rule,
  TAG_MASK,
  VALUE_SHIFT,
  WORD_BITS,
  WORD_MASK,
} from '../../../machines/reduceron/isa/index.ts';
import { addressesOf, REGISTERS, type Step, STEPS } from '../registers.ts';
import type { Template } from '../../../machines/reduceron/simulator/ifl2007/machine.ts';
import { Stepper } from '../../../machines/reduceron/simulator/ifl2007/stepper.ts';
import type { Place } from './driver.ts';

export interface Expectation {
  readonly place: Place;
  readonly address: number;
  readonly word: number;
}

export interface ExpectedStep {
  readonly step: Step;
  /** When it starts. */
  readonly cycle: number;
  /** The top of the stack before it. */
  readonly top: string;
  /** The registers, and every word of the heap and the stacks that the step writes. */
  readonly state: readonly Expectation[];
}

/** `NO_ROOT` of core.vh. */
export const NO_ROOT = 2 ** (WORD_BITS - 1);

const REGISTER = addressesOf(REGISTERS);

/** No rule changes more of the stacks than it can push. */
const TOUCHED_ENTRIES = MAX_APPLICATION;

export class Witness extends Stepper {
  private seen: ExpectedStep[] = [];
  private cycle = 0;
  private topBefore = '';
  /** The first word that the step has added to the heap. */
  private firstNew = this.hp;
  private rule: Rule = 'unfold';
  /** The root that the rule overwrites. */
  private updated = this.sink;

  /** One transition, after a collection if it needs one. Neither is given if the run ends instead. */
  nextSteps(): ExpectedStep[] {
    this.seen = [];
    this.topBefore = this.show(this.node(0));
    this.step();
    if (!this.ending) this.record(this.rule, Math.min(this.depth, TOUCHED_ENTRIES), this.updated);
    return this.seen;
  }

  protected override charge(rule: Rule, cycles: number): void {
    super.charge(rule, cycles);
    this.rule = rule;
    this.updated = rule === 'primitive' ? this.root(2) : this.sink;
  }

  protected override chargeUnfold(template: Template): void {
    super.chargeUnfold(template);
    this.rule = 'unfold';
    this.updated = this.root(template.arity);
  }

  protected override makeRoom(size: number): boolean {
    if (!super.makeRoom(size)) return false;
    this.firstNew = this.heapStart;
    this.record('collect', this.depth);
    return true;
  }

  private record(step: Step, entries: number, root = this.sink): void {
    const { cycle, heapStart, depth } = this;
    this.cycle = this.tally.reductionCycles() + this.tally.collectionCycles;
    const state: Expectation[] = [];
    const expect = (place: Place, address: number, word: number): number => state.push({ place, address, word });

    expect('registers', REGISTER.lastStep, STEPS.indexOf(step));
    expect('registers', REGISTER.lastCycles, (this.cycle - cycle) & WORD_MASK);
    expect('registers', REGISTER.sp, depth - 1);
    expect('registers', REGISTER.hp, this.hp - heapStart);
    expect('registers', REGISTER.top, this.narrow(this.node(0)));
    for (let below = 0; below < entries; below++) {
      if (below > 0) expect('nodes', depth - 1 - below, this.narrow(this.node(below)));
      expect('roots', depth - 1 - below, this.root(below) === this.sink ? NO_ROOT : this.root(below) - heapStart);
    }
    for (; this.firstNew < this.hp; this.firstNew++) {
      expect('heap', this.firstNew - heapStart, this.narrow(this.words[this.firstNew]!));
    }
    if (root !== this.sink) expect('heap', root - heapStart, this.narrow(this.words[root]!));
    this.seen.push({ step, cycle, top: this.topBefore, state });
  }

  /** The hardware's 18 bits for one of the simulator's words. */
  private narrow(word: number): number {
    return ((word & TAG_MASK) === AP ? word - (this.heapStart << VALUE_SHIFT) : word) & WORD_MASK;
  }
}

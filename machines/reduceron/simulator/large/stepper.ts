// The transition rules of the paper's Figure 3, as `large` has them: a rule sees only what is above the barrier.
import { Interruption } from '../../../host/interruption.ts';
import { AP, CODE_SHIFT, END, FUN, isIndirection, PRIM_BIT, TAG_MASK, VALUE_SHIFT } from '../../isa/index.ts';
import { primitives } from '../../isa/large/primitives.ts';
import { apNode } from '../../isa/large/word.ts';
import { raiseFault, returnToBarrier } from './barrier.ts';
import { appliedTable, illFormed, tooFewArguments } from './failures.ts';
import { ARGUMENT, LOCAL, type Template } from './load.ts';
import { Machine } from './machine.ts';
import { rules } from './primitives.ts';

/** An Int, or a pointer to a number or an array. */
const swaps = (node: number): boolean => (node & TAG_MASK) !== AP && (node & TAG_MASK) !== FUN;

export class Stepper extends Machine {
  /** Makes one transition or one collection, or grows the stack, or sets `ending`. */
  step(): void {
    const top = this.node(0);
    try {
      if (this.isPastLimit && this.attend(top)) return;
      if (swaps(top)) this.swap(top);
      else if ((top & TAG_MASK) === AP) this.unwind(top >> VALUE_SHIFT);
      else if (top & PRIM_BIT) this.primitive(top >> CODE_SHIFT);
      else this.unfold(top >> CODE_SHIFT);
    } catch (error) {
      if (!(error instanceof Interruption)) throw error;
      this.fail(error);
    }
  }

  /** Closing the files can fail too. */
  private fail({ reason }: Interruption): void {
    try {
      this.end({ status: 'failure', failure: reason });
    } catch (error) {
      if (!(error instanceof Interruption)) throw error;
      this.fail(error);
    }
  }

  /** Sees to a limit that has been passed, and says whether that took the place of a rule. */
  private attend(top: number): boolean {
    // A collection waits for the top to be unwound, so that it finds any selection that is under way ready to finish.
    const isUnwound = (top & TAG_MASK) !== AP;
    if (this.hasOverflowed) {
      this.hasOverflowed = false;
      raiseFault(this, 'HeapOverflow', this.costs.attention);
    } else if (this.sp > this.stackLimit) {
      this.passStackLimit();
    } else if (this.indirectionsLeft < 0 || (isUnwound && this.hp > this.heapEnd)) {
      this.collect();
    } else {
      if (isUnwound) this.measure();
      return false;
    }
    return true;
  }

  private passStackLimit(): void {
    const { isRepeated, reads } = this.seekRepeatedRoot();
    const cycles = this.costs.attention + reads * this.timing.read;
    if (isRepeated) raiseFault(this, 'NonTermination', cycles);
    else if (this.stackSize === this.limits.mostStack) raiseFault(this, 'StackOverflow', cycles);
    else this.growStack(cycles + 1);
  }

  /** ⟨h, v : x : s, a⟩ ⇒ ⟨h, x : v : s, a⟩ */
  private swap(value: number): void {
    if (this.depth === 1) return this.finishEvaluation();
    const x = this.node(1);
    if (swaps(x)) throw illFormed(`${this.show(value)} is applied to ${this.show(x)}`);
    this.charge('swap', this.costs.swap);
    this.setNode(0, x);
    this.setNode(1, value);
  }

  private primitive(code: number): void {
    const primitive = primitives[code]!;
    if (this.depth <= primitive.arity) throw tooFewArguments(primitive, this.depth - 1);
    rules[code]!(this, primitive);
  }

  /** ⟨h, Ap i : s, _ : a⟩ ⇒ unwind i ⟨h, s, a⟩ */
  private unwind(i: number): void {
    // A collection shortens the chains that a program keeps walking, and finds one that is a ring.
    if (isIndirection(this.words[i]!)) this.indirectionsLeft--;
    const n = this.lengthOf(i);
    this.charge('unwind', this.costs.unwind(n));
    this.pop(1);
    this.pushApplication(i, n);
  }

  /** ⟨h, Fun i : s, a⟩ ⇒ unwind #h ⟨h[r ↦ End (Ap #h)] ++ map (inst s #h) body, drop arity s, a'⟩ */
  private unfold(i: number): void {
    const template = this.program.templates[i];
    if (!template) throw appliedTable();
    const { arity, size, spine } = template;
    if (this.depth <= arity) return this.finishEvaluation();
    this.chargeUnfold(i, size);
    const base = this.hp;
    for (let at = 0; at < size; at++) this.words[this.hp++] = this.instantiate(template, at, base);
    this.words[this.root(arity)] = apNode(base) | END;
    this.pop(1 + arity);
    this.pushApplication(base, spine);
  }

  /** `inst` of Figure 4. */
  private instantiate({ words, kinds }: Template, at: number, base: number): number {
    const word = words[at]!;
    switch (kinds[at]) {
      case ARGUMENT:
        return this.node(1 + (word >> VALUE_SHIFT)) | (word & END);
      case LOCAL:
        return word + (base << VALUE_SHIFT);
      default:
        return word;
    }
  }

  /** All that is above the barrier is a value: a number, an array, or a function with too few arguments. */
  private finishEvaluation(): void {
    if (this.floor > this.stackBase) return returnToBarrier(this);
    const top = this.node(0);
    const status = this.number(top);
    if (typeof status !== 'bigint') throw illFormed(`its entry reduces to ${this.show(top)}, and not to an integer`);
    this.end({ status: 'exit', code: Number(status) });
  }
}

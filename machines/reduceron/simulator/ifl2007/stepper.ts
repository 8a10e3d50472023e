// The transition rules of the paper's Figure 3, one method each.
import {
  AP,
  CODE_SHIFT,
  END,
  FALSE_ADDRESS,
  FUN,
  INT,
  isIndirection,
  MAX_INT,
  MIN_INT,
  PRIM_BIT,
  PRIMITIVES,
  signExtend,
  TAG_MASK,
  trapOf,
  TRUE_ADDRESS,
  VALUE_SHIFT,
  VAR,
} from '../../isa/index.ts';
import * as failures from './failures.ts';
import { Machine, type Template } from './machine.ts';

const isInt = (node: number): boolean => (node & TAG_MASK) === INT;

export class Stepper extends Machine {
  /** Makes one transition, or sets `ending` and changes nothing else. */
  step(): void {
    const top = this.node(0);
    if (isInt(top)) this.swap(top);
    else if ((top & TAG_MASK) === AP) this.unwind(top >> VALUE_SHIFT);
    else if (top & PRIM_BIT) this.primitive(top >> CODE_SHIFT);
    else this.unfold(this.templates[top >> CODE_SHIFT]!);
  }

  /** ⟨h, Int i : x : s, a⟩ ⇒ ⟨h, x : Int i : s, a⟩ */
  private swap(int: number): void {
    if (this.depth === 1) return this.end({ status: 'result', value: int >> VALUE_SHIFT });
    const x = this.node(1);
    if (isInt(x)) return this.fail(failures.appliedInteger(int >> VALUE_SHIFT, x >> VALUE_SHIFT));
    this.charge('swap', this.costs.swap);
    this.setNode(0, x);
    this.setNode(1, int);
  }

  /** ⟨h, Prim p : Int x : Int y : s, _ : _ : r : a⟩ ⇒ ⟨h[r ↦ End z], z : s, r : a⟩ where z = P p x y */
  private primitive(p: number): void {
    const trap = trapOf(p);
    if (trap) return this.fail(failures.trapped(trap, this.image.messages));
    if (this.depth <= 2) return this.fail(failures.tooFewArguments(this.show(this.node(0)), 2, this.depth - 1));
    if (!isInt(this.node(1) | this.node(2))) return this.fail(failures.notInteger(p));
    const x = this.node(1) >> VALUE_SHIFT;
    const y = this.node(2) >> VALUE_SHIFT;
    const z = evaluate(p, x, y);
    const value = z >> VALUE_SHIFT;
    const overflows = isInt(z) && (value < MIN_INT || value > MAX_INT);
    if (overflows && !this.wraps) return this.fail(failures.overflow(p, x, y));
    this.charge('primitive', this.costs.primitive);
    this.reduceTo(2, overflows ? signExtend(z) : z);
  }

  /** ⟨h, Ap i : s, _ : a⟩ ⇒ unwind i ⟨h, s, a⟩ */
  private unwind(i: number): void {
    if (isIndirection(this.words[i]!) && !this.mayFollow(i)) return this.fail(failures.loop);
    const n = this.lengthOf(i);
    if (this.depth - 1 + n > this.sizes.stack) return this.fail(failures.stackFull(this.sizes));
    this.charge('unwind', this.costs.unwind(n));
    this.pop(1);
    this.pushApplication(i, n);
  }

  /** ⟨h, Fun i : s, a⟩ ⇒ unwind #h ⟨h[r ↦ End (Ap #h)] ++ map (inst s #h) body, drop arity s, a'⟩ */
  private unfold(template: Template): void {
    const { arity, size, spine, body } = template;
    if (this.depth <= arity) return this.fail(failures.tooFewArguments(this.show(this.node(0)), arity, this.depth - 1));
    if (this.depth - 1 - arity + spine > this.sizes.stack) return this.fail(failures.stackFull(this.sizes));
    if (this.hp + size > this.heapLimit && !this.makeRoom(size)) return;
    this.chargeUnfold(template);
    const base = this.hp;
    for (const word of body) this.words[this.hp++] = this.instantiate(word, base);
    this.words[this.root(arity)] = (base << VALUE_SHIFT) | AP | END;
    this.pop(1 + arity);
    this.pushApplication(base, spine);
  }

  /** `inst` of Figure 4. */
  private instantiate(word: number, base: number): number {
    switch (word & TAG_MASK) {
      case VAR:
        return this.node(1 + (word >> VALUE_SHIFT)) | (word & END);
      case AP:
        return word + ((base - 1) << VALUE_SHIFT);
      default:
        return word;
    }
  }
}

/** The primitive evaluator P (§3.1). */
function evaluate(p: number, x: number, y: number): number {
  switch (p) {
    case PRIMITIVES.intEq:
      return bool(x === y);
    case PRIMITIVES.intNe:
      return bool(x !== y);
    case PRIMITIVES.intLe:
      return bool(x <= y);
    case PRIMITIVES.intAdd:
      return ((x + y) << VALUE_SHIFT) | INT;
    default:
      return ((x - y) << VALUE_SHIFT) | INT;
  }
}

function bool(value: boolean): number {
  return ((value ? TRUE_ADDRESS : FALSE_ADDRESS) << CODE_SHIFT) | FUN;
}

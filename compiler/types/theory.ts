// What is known of types at one point of a program: the equations of families, and the equalities that signatures and
// matches on GADTs assume. The equalities become rules that rewrite a variable or an application of a family.
import type { Environment } from './environment.ts';
import { reduce } from './reduce.ts';
import { type Equation, follow, metasOf, prune, sameType, subtypesOf, type Type } from './type.ts';
import type { Assumptions } from './unify.ts';

/** A family whose equations go on for more steps than this, one inside another, is left as it is. */
const DEEPEST_REDUCTION = 400;
const MOST_STEPS = 100_000;

export class Theory implements Assumptions {
  untouchable = 0;
  unsettled = false;
  /** The deepest level that says what a rigid variable from further out is. */
  refined = 0;
  private rules: Equation[] = [];
  private readonly absurd: Equation[] = [];
  private steps = 0;

  /** `scopes` go from the outermost inwards. */
  constructor(
    private readonly env: Environment,
    scopes: readonly { readonly level: number; readonly equalities: readonly Equation[] }[] = [],
  ) {
    for (const { level, equalities } of scopes) {
      this.unsettled ||= metasOf(equalities.flat()).length > 0;
      for (const [a, b] of equalities) this.assume(a, b, level);
    }
  }

  normalise(type: Type): Type {
    this.steps = 0;
    const normal = this.rewrite(type, 0);
    return this.steps > MOST_STEPS ? type : normal;
  }

  isAbsurdly(a: Type, b: Type): boolean {
    return this.absurd.some(([x, y]) => (sameType(a, x) && sameType(b, y)) || (sameType(a, y) && sameType(b, x)));
  }

  private rewrite(type: Type, depth: number): Type {
    const found = follow(type);
    if (depth > DEEPEST_REDUCTION) this.steps = Infinity;
    if (this.steps > MOST_STEPS) return type;
    switch (found.kind) {
      case 'app': {
        const [fn, arg] = [this.rewrite(found.fn, depth), this.rewrite(found.arg, depth)];
        return fn === found.fn && arg === found.arg ? type : { kind: 'app', fn, arg };
      }
      case 'alias': {
        const expansion = this.rewrite(found.expansion, depth);
        return expansion === found.expansion ? type : expansion;
      }
      case 'family': {
        const args = found.args.map((arg) => this.rewrite(arg, depth));
        const call = args.every((arg, i) => arg === found.args[i]) ? type : { ...found, args };
        const next = this.ruleFor(call) ?? reduce(this.env, found.name, args);
        if (next) this.steps++;
        return next ? this.rewrite(next, depth + 1) : call;
      }
      case 'rigid':
      case 'meta': {
        const next = this.ruleFor(found);
        return next ? this.rewrite(next, depth + 1) : type;
      }
      default:
        return type;
    }
  }

  private ruleFor(type: Type): Type | undefined {
    return this.rules.find(([left]) => sameType(left, type))?.[1];
  }

  private assume(one: Type, other: Type, level: number): void {
    const [a, b] = [prune(this.normalise(one)), prune(this.normalise(other))];
    if (sameType(a, b) || a.kind === 'unknown' || b.kind === 'unknown') return;
    if (a.kind === 'app' && b.kind === 'app') {
      this.assume(a.fn, b.fn, level);
      return this.assume(a.arg, b.arg, level);
    }
    const contains = (whole: Type, part: Type): boolean => subtypesOf([whole]).some((each) => sameType(each, part));
    const [left, right] = rank(a) >= rank(b) && !contains(b, a) ? [a, b] : [b, a];
    // An equality that only says what this scope's own variable is tells nothing of the types outside.
    if (left.kind !== 'rigid' || left.level < level) this.untouchable = level;
    if (left.kind === 'rigid' && left.level < level) this.refined = level;
    if (rank(left) < 0 || contains(right, left)) return void this.absurd.push([a, b]);

    const stale = this.rules.filter(([call]) => contains(call, left));
    this.rules = [...this.rules.filter((rule) => !stale.includes(rule)), [left, right]];
    for (const [call, result] of stale) this.assume(call, result, level);
  }
}

/** The side of higher rank is rewritten to the other: families first, and then the innermost variables. */
function rank(type: Type): number {
  if (type.kind === 'family') return Infinity;
  return type.kind === 'rigid' ? type.level + 0.5 : type.kind === 'meta' ? type.level : -1;
}

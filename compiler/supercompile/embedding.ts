// The termination criterion: homeomorphic embedding (Supero §3.3).
import type { Expr } from '../core/syntax.ts';
import { children } from '../core/traverse.ts';
import { headOf } from '../optimise/terms.ts';

/** A term with its variables and numbers made all alike. Equal skeletons are one object. */
export interface Skeleton {
  readonly id: number;
  readonly spine: number;
  readonly children: readonly Skeleton[];
  readonly size: number;
  /** One bit for each spine within it, folded into two words. */
  readonly low: number;
  readonly high: number;
}

/** The outermost shell of a term: all but its children and its variables. An application's shell has its named head. */
export function spineOf(expr: Expr): string {
  switch (expr.kind) {
    case 'var':
      return 'var';
    case 'lit':
      return 'lit';
    case 'global':
    case 'con':
    case 'prim':
      return expr.name;
    case 'app':
      return `${expr.args.length} ${expr.fn.kind === 'case' ? '' : spineOf(headOf(expr))}`;
    case 'lam':
      return `\\ ${expr.params.length}`;
    case 'let':
      return `let ${expr.recursive} ${expr.bindings.length}`;
    case 'case':
      return `case ${expr.alts.map(({ con }) => con).join(' ')}`;
  }
}

const MOST_REMEMBERED = 1 << 20;
const MOST_SKELETONS = 2 ** 26;

export class Embedding {
  private readonly spines = new Map<string, number>();
  private readonly skeletons = new Map<string, Skeleton>();
  private readonly answers = new Map<number, boolean>();

  skeleton(expr: Expr): Skeleton {
    const shell = spineOf(expr);
    if (!this.spines.has(shell)) this.spines.set(shell, this.spines.size);
    return this.intern(
      this.spines.get(shell)!,
      children(expr).map((child) => this.skeleton(child)),
    );
  }

  /** `small` is `big` with parts struck out. */
  embeds(small: Skeleton, big: Skeleton): boolean {
    if (small === big) return true;
    if (small.size >= big.size || (small.low & ~big.low) !== 0 || (small.high & ~big.high) !== 0) return false;
    const key = small.id * MOST_SKELETONS + big.id;
    let answer = this.answers.get(key);
    if (answer === undefined) {
      answer = this.couples(small, big) || big.children.some((child) => this.embeds(small, child));
      if (this.answers.size >= MOST_REMEMBERED) this.answers.clear();
      this.answers.set(key, answer);
    }
    return answer;
  }

  couples(small: Skeleton, big: Skeleton): boolean {
    return small.spine === big.spine && small.children.every((child, i) => this.embeds(child, big.children[i]!));
  }

  private intern(spine: number, parts: readonly Skeleton[]): Skeleton {
    let key = `${spine}`;
    for (const { id } of parts) key += ` ${id}`;
    const known = this.skeletons.get(key);
    if (known) return known;

    let [size, low, high] = [1, spine & 32 ? 0 : 1 << spine, spine & 32 ? 1 << spine : 0];
    for (const part of parts) {
      size += part.size;
      low |= part.low;
      high |= part.high;
    }
    const skeleton = { id: this.skeletons.size, spine, children: parts, size, low, high };
    this.skeletons.set(key, skeleton);
    return skeleton;
  }
}

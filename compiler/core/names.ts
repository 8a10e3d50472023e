import type { Expr } from './syntax.ts';
import { bindersOf, subexpressions } from './traverse.ts';

/** Makes names that differ from one another and from those it was told are taken. */
export class NameSupply {
  private readonly taken: Set<string>;
  private readonly counters = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set(taken);
  }

  /** `hint` itself if it is free, and otherwise `hint_1`, `hint_2` and so on. */
  fresh(hint: string): string {
    let name = hint;
    if (this.taken.has(hint)) {
      const stem = hint.replace(/_\d+$/, '');
      let counter = this.counters.get(stem) ?? 0;
      do name = `${stem}_${++counter}`;
      while (this.taken.has(name));
      this.counters.set(stem, counter);
    }
    this.taken.add(name);
    return name;
  }
}

/** Every variable that `expr` binds or uses. */
export function variablesOf(expr: Expr): Set<string> {
  const names = new Set<string>();
  for (const node of subexpressions(expr)) {
    if (node.kind === 'var') names.add(node.name);
    else for (const name of bindersOf(node)) names.add(name);
  }
  return names;
}

/** `stem1` to `stemN`. */
export function numbered(stem: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${stem}${index + 1}`);
}

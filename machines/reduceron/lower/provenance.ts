// The side table of an image: which source functions each template's words were written in.
import { asFunction } from '../../../compiler/core/shapes.ts';
import type { Definition, Expr } from '../../../compiler/core/syntax.ts';
import type { Provenance } from '../../attribution.ts';

/** Of a supercombinator. Its words are counted as `templateOf` lays them out. */
export function provenanceOf({ name, value, origin: unmarked }: Definition): Provenance {
  if (name.startsWith('<')) return { origin: unmarked, supplied: true };
  const { body, origin = unmarked } = asFunction(value);
  const words = new Map<string, number>();
  /** Applications, each with the origin of the code around it. */
  const pending: [Expr, string][] = [[body, origin]];

  function underLets(expr: Expr, around: string): Expr {
    for (; expr.kind === 'let'; expr = expr.body) for (const { value } of expr.bindings) pending.push([value, around]);
    return expr;
  }

  for (const [next, around] of pending) {
    const expr = underLets(next, around);
    const own = (expr.kind === 'app' && expr.origin) || around;
    for (const part of expr.kind === 'app' ? [expr.fn, ...expr.args] : [expr]) {
      const node = underLets(part, own);
      if (node.kind === 'app') pending.push([node, own]);
      const writer = (node.kind === 'prim' && node.origin) || own;
      words.set(writer, (words.get(writer) ?? 0) + 1);
    }
  }
  if (words.size === 1 && words.has(origin)) return { origin };
  return { origin, shares: [...words].map(([writer, count]) => ({ origin: writer, words: count })) };
}

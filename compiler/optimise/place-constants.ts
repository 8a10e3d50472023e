// A constant that only one other constant mentions, and under no lambda, is evaluated at most once there too.
import { prune } from '../core/prune.ts';
import type { Expr, Pass, Program } from '../core/syntax.ts';
import { mapChildren, mapDefinitions, mentionCounts } from '../core/traverse.ts';

export const placeConstants: Pass = { name: 'placeConstants', run: placed };

function placed(program: Program): Program {
  const mentions = mentionCounts(program);
  const single = new Map(
    program.definitions
      .filter(({ name, value }) => value.kind !== 'lam' && name !== program.entry && mentions.get(name) === 1)
      .map(({ name, value }) => [name, value]),
  );
  const place = (expr: Expr): Expr => {
    if (expr.kind === 'global') return single.has(expr.name) ? place(single.get(expr.name)!) : expr;
    return expr.kind === 'lam' ? expr : mapChildren(expr, place);
  };
  return prune(mapDefinitions(prune(program), place));
}

// Splitting (Supero Figure 3): the outside of a term goes into the residual program, and its parts are supercompiled.
// The rules of Figure 5 that move a context or a let into the branches of a case are applied on the way.
import { app, type Case, con, type Expr, type Let, variable } from '../core/syntax.ts';
import { children, withChildren } from '../core/traverse.ts';
import type { Facts } from '../optimise/simplify.ts';
import type { Source } from '../optimise/source.ts';
import { branchesOf, isSeq, occurrences, selectedFrom, sizeOf } from '../optimise/terms.ts';
import { type Focused, type Frame, inFrames, inLets } from './focus.ts';

export interface Part {
  readonly term: Expr;
  /** At most one of a term's branches is evaluated, so each can have its own copy of a let. */
  readonly place: 'branch' | 'once' | 'function';
  readonly facts?: Facts;
}

export interface Split {
  readonly parts: readonly Part[];
  readonly join: (parts: readonly Expr[]) => Expr;
}

/** The outermost node alone, with nothing moved. */
export function splitSpine(term: Expr): Split {
  const all = children(term);
  const kept = term.kind === 'app' && term.fn.kind !== 'case' ? 1 : 0;
  return {
    parts: all.slice(kept).map((child) => ({ term: child, place: 'once' })),
    join: (parts) => withChildren(term, [...all.slice(0, kept), ...parts]),
  };
}

/** Splits where evaluation is stuck. `mayCopy` is asked before a context of that many nodes is copied. */
export function splitAtFocus({ frames, focus }: Focused, source: Source, mayCopy: (nodes: number) => boolean): Split {
  if (isSeq(focus)) {
    const parts: Part[] = [
      { term: focus.args[0]!, place: 'once' },
      { term: inFrames(frames, focus.args[1]!), place: 'branch' },
    ];
    return { parts, join: (args) => app(focus.fn, args, focus) };
  }

  let subject = focus;
  for (let depth = frames.length - 1; depth >= 0; depth--) {
    const [frame, outer] = [frames[depth]!, frames.slice(0, depth)];
    if (frame.kind === 'case' && (depth === 0 || meetsContext(frame, outer, source, mayCopy)))
      return splitCase(subject, frame, outer);
    subject = inFrames([frame], subject);
  }
  return splitSpine(subject);
}

/** Whether to copy the context of a case into its branches: only if one of them could then do away with part of it. */
function meetsContext(
  inner: Case,
  outer: readonly Frame[],
  source: Source,
  mayCopy: (nodes: number) => boolean,
): boolean {
  const branches = branchesOf(inner);
  const isUseful = outer.at(-1)!.kind === 'apply' || branches.some((branch) => source.yields(branch));
  return isUseful && mayCopy((branches.length - 1) * sizeOf(inFrames(outer, variable('_'))));
}

function splitCase(subject: Expr, frame: Case, outer: readonly Frame[]): Split {
  const branches = branchesOf(frame).map((body, i): Part => {
    const alt = frame.alts[i];
    const facts =
      alt && subject.kind === 'var'
        ? new Map([[subject.name, app(con(alt.con), alt.vars.map(variable), frame)]])
        : undefined;
    return { term: inFrames(outer, body), place: 'branch', facts };
  });
  return { parts: [{ term: subject, place: 'once' }, ...branches], join: (parts) => withChildren(frame, parts) };
}

/**
 * Puts `lets` around a split. Each moves into the one part that uses it, or into all the branches that do if nothing else
 * does; otherwise it stays in the residual program, so that its work is shared.
 */
export function withLets(lets: readonly Let[], inner: Split): Split {
  if (lets.length === 0) return inner;
  const slots = inner.parts.map((part) => ({ part, uses: occurrences(part.term), lets: [] as Let[] }));
  // A variable that the residual spine itself mentions, such as the head of an application.
  const pinned = occurrences(inner.join(inner.parts.map(() => variable('_'))));
  const kept: Let[] = [];

  for (const outer of lets.toReversed()) {
    const mentions = (uses: ReadonlyMap<string, number>): boolean => outer.bindings.some(({ name }) => uses.has(name));
    const users = slots.filter(({ uses }) => mentions(uses));
    const canMove = users.every(({ part }) => part.place === 'branch' || (part.place === 'once' && users.length === 1));
    const isSelector = users.length > 0 && selectedFrom(outer.bindings[0]!.value) !== undefined;
    if (canMove && !isSelector && !mentions(pinned)) {
      for (const user of users) {
        user.lets.unshift(outer);
        for (const { value } of outer.bindings) occurrences(value, user.uses);
      }
      continue;
    }
    kept.push(outer);
    for (const { value } of outer.bindings)
      slots.push({
        part: { term: value, place: outer.recursive ? 'function' : 'once' },
        uses: occurrences(value),
        lets: [],
      });
  }

  return {
    parts: slots.map(({ part, lets: moved }) => ({ ...part, term: inLets(moved, part.term) })),
    join(parts) {
      let next = inner.parts.length;
      return kept.reduce(
        (body: Expr, outer) => ({
          ...outer,
          bindings: outer.bindings.map((binding) => ({ ...binding, value: parts[next++]! })),
          body,
        }),
        inner.join(parts.slice(0, next)),
      );
    },
  };
}

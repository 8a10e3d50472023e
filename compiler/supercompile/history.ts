// The paper's ρ: the terms that were unfolded on the way from a source function to the present one.
import type { Expr, Representation, Representations } from '../core/syntax.ts';
import type { Account } from './budget.ts';
import type { Skeleton } from './embedding.ts';

export interface History {
  readonly term: Expr;
  readonly skeleton: Skeleton;
  /** The residual function of that term. Absent for the call of a source function that the history starts with. */
  readonly task?: Task;
  readonly earlier?: History;
  /** What was driven from the term ran out of budget, and is no longer wanted. */
  abandoned?: boolean;
}

export interface Path {
  readonly history?: History;
  readonly account: Account;
  /** What the binders of the variables in scope say, where the program keeps that. */
  readonly represented?: ReadonlyMap<string, Representation>;
}

/** A residual function, and the term that it stands for. */
export interface Task extends Path {
  readonly name: string;
  readonly params: readonly string[];
  readonly representations?: Representations;
  readonly term: Expr;
}

export function isAbandoned({ history }: Path): boolean {
  for (let entry = history; entry; entry = entry.earlier) if (entry.abandoned) return true;
  return false;
}

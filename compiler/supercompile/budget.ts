// Limits on the supercompiler's effort. They count steps and nodes, never seconds, so every machine gives one result.
import type { SourceFunction } from '../optimise/source.ts';
import type { History } from './history.ts';

export interface Budget {
  /** The nodes of all the terms that are driven. */
  readonly work: number;
  /** The nodes that unfolding and the copying of contexts add. */
  readonly growth: number;
}

export interface Limits {
  /** For the code that comes from any one source function, so that a cold one cannot starve the rest. */
  readonly each: Budget;
  readonly total: Budget;
  /** A larger term is split without being unfolded. */
  readonly termSize: number;
}

/** The limits with `share` of the full allowance for new code. */
export function limitsAt(share: number): Limits {
  return {
    each: { work: 30_000, growth: 1_500 * share },
    total: { work: 2_000_000, growth: 200_000 * share },
    termSize: 400,
  };
}

/** A program of more nodes than this shares what one of this size would have among its functions. */
const FULL_ALLOWANCE_NODES = 6_000;
const LEAST_ALLOWANCE = 1 / 4;

/** Most of a large program is cold, and the last part of a function's allowance buys the least. */
export function limitsFor(nodes: number, limits: Limits): Limits {
  const part = Math.max(LEAST_ALLOWANCE, Math.min(1, FULL_ALLOWANCE_NODES / nodes));
  return { ...limits, each: { work: limits.each.work * part, growth: limits.each.growth * part } };
}

export class Purse {
  private work = 0;
  private growth = 0;

  constructor(private readonly budget: Budget) {}

  get isOpen(): boolean {
    return this.work <= this.budget.work && this.growth < this.budget.growth;
  }

  take(work: number, growth: number): void {
    this.work += work;
    this.growth += growth;
  }
}

/** A `frugal` strategy inlines small functions and specialises to functions, but does not fuse data away. */
export type Strategy = 'bold' | 'frugal';

/** What the code that comes from one source function may still cost. */
export class Account {
  /** The points at which driving began to be charged here. */
  readonly entries: History[] = [];
  /** Something was left as it was for want of budget. */
  ranOut = false;
  private readonly own: Purse;

  constructor(
    readonly fn: SourceFunction,
    readonly strategy: Strategy,
    budget: Budget,
    private readonly total: Purse,
  ) {
    this.own = new Purse(budget);
  }

  /** Takes the amounts if there is anything left to take, and tells whether there was. */
  spend(work: number, growth: number): boolean {
    this.ranOut ||= !this.own.isOpen || !this.total.isOpen;
    if (this.ranOut) return false;
    this.own.take(work, growth);
    this.total.take(work, growth);
    return true;
  }
}

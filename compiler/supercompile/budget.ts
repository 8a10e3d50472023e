// Limits on the supercompiler's effort. They count steps and nodes, never seconds, so every machine gives one result.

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
    each: { work: Number(process.env.WORK ?? 40_000), growth: Number(process.env.GROWTH ?? 3_000) * share },
    total: { work: 2_000_000, growth: 200_000 * share },
    termSize: Number(process.env.TERM_SIZE ?? 400),
  };
}

export class Account {
  private work = 0;
  private growth = 0;
  /** Something was left as it was for want of budget. */
  ranOut = false;

  constructor(
    readonly origin: string,
    private readonly budget: Budget,
    private readonly parent?: Account,
  ) {}

  /** Takes the amounts if there is anything left to take, and tells whether there was. */
  spend(work: number, growth: number): boolean {
    const isOpen = this.work <= this.budget.work && this.growth < this.budget.growth;
    if (!isOpen || this.parent?.spend(work, growth) === false) {
      this.ranOut = true;
      return false;
    }
    this.work += work;
    this.growth += growth;
    return true;
  }
}

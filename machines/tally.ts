// The counts of one run, on any machine. They are doubles, exact up to 2^53.
import type { Census } from './census.ts';
import type { FunctionMetrics, Metrics } from './outcome.ts';

/** What has been charged to one function. */
export interface Account {
  unfolds: number;
  cycles: number;
  allocated: number;
}

interface RuleCount {
  transitions: number;
  cycles: number;
}

export class Tally<Rule extends string = string> {
  readonly byRule: Readonly<Record<Rule, RuleCount>>;
  allocated = 0;
  collectionCycles = 0;
  collections = 0;
  peakLive = 0;

  /** When profiling: the accounts, by each function's number. */
  readonly accounts: Map<number, Account> | undefined;
  /** When profiling: the function that was entered last. */
  current = 0;

  /** Set by the fast engine, which counts in its own memory: moves those counts here. */
  settle: (() => void) | undefined;

  constructor(rules: readonly Rule[], profiling = false) {
    this.byRule = Object.fromEntries(rules.map((rule) => [rule, { transitions: 0, cycles: 0 }])) as Tally['byRule'];
    this.accounts = profiling ? new Map() : undefined;
  }

  /** One transition, which took `words` words of heap. */
  charge(rule: Rule, cycles: number, words = 0): void {
    const count = this.byRule[rule];
    count.transitions++;
    count.cycles += cycles;
    this.allocated += words;
    if (this.accounts) {
      const account = this.account(this.current);
      account.cycles += cycles;
      account.allocated += words;
    }
  }

  /** The function of this number is entered, and is charged from now on. */
  enter(fn: number): void {
    if (this.accounts) {
      this.current = fn;
      this.account(fn).unfolds++;
    }
  }

  chargeCollection(cycles: number, live: number): void {
    this.collections++;
    this.collectionCycles += cycles;
    this.peakLive = Math.max(this.peakLive, live);
  }

  account(fn: number): Account {
    let account = this.accounts!.get(fn);
    if (!account) this.accounts!.set(fn, (account = { unfolds: 0, cycles: 0, allocated: 0 }));
    return account;
  }

  /** So far. This settles, which takes some microseconds; `allocated` and the other fields are exact after it. */
  reductionCycles(): number {
    this.settle?.();
    return Object.values<RuleCount>(this.byRule).reduce((sum, { cycles }) => sum + cycles, 0);
  }

  private each(field: keyof RuleCount): Record<Rule, number> {
    const counts = Object.entries<RuleCount>(this.byRule).map(([rule, count]) => [rule, count[field]]);
    return Object.fromEntries(counts) as Record<Rule, number>;
  }

  metrics(codeWords: number, originOf: (fn: number) => string, census?: Census): Omit<Metrics<Rule>, 'seconds'> {
    const reduce = this.reductionCycles();
    return {
      cycles: { reduce, gc: this.collectionCycles, total: reduce + this.collectionCycles, ...this.each('cycles') },
      transitions: this.each('transitions'),
      heap: { allocated: this.allocated, peakLive: this.peakLive, collections: this.collections },
      codeWords,
      ...(this.accounts && { byFunction: byOrigin(this.accounts, originOf) }),
      ...(census && { census: census.points() }),
    };
  }
}

function byOrigin(accounts: ReadonlyMap<number, Account>, originOf: (fn: number) => string): FunctionMetrics[] {
  const sums = new Map<string, FunctionMetrics>();
  for (const [fn, { unfolds, cycles, allocated }] of accounts) {
    const name = originOf(fn);
    const sum = sums.get(name) ?? { unfolds: 0, cycles: 0, allocated: 0 };
    sums.set(name, {
      name,
      unfolds: sum.unfolds + unfolds,
      cycles: sum.cycles + cycles,
      allocated: sum.allocated + allocated,
    });
  }
  return [...sums.values()].sort((a, b) => b.cycles - a.cycles || (a.name < b.name ? -1 : 1));
}

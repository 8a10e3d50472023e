// The counts of one run, on either profile and either engine. They are doubles, exact up to 2^53.
import { type Rule, RULES } from '../isa/index.ts';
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

export class Tally {
  readonly byRule: Readonly<Record<Rule, RuleCount>> = {
    swap: { transitions: 0, cycles: 0 },
    primitive: { transitions: 0, cycles: 0 },
    unwind: { transitions: 0, cycles: 0 },
    unfold: { transitions: 0, cycles: 0 },
  };
  allocated = 0;
  collectionCycles = 0;
  collections = 0;
  peakLive = 0;

  /** When profiling: the accounts, by the number in a function's Fun node. */
  readonly accounts: Map<number, Account> | undefined;
  /** When profiling: the function that was unfolded last, which is charged until the next unfold. */
  current = 0;

  /** Set by the fast engine, which counts in its own memory: moves those counts here. */
  settle: (() => void) | undefined;

  constructor(profiling = false) {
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

  /** One unfold of the function whose Fun node holds `fn`. */
  chargeUnfold(fn: number, cycles: number, words: number): void {
    if (this.accounts) {
      this.current = fn;
      this.account(fn).unfolds++;
    }
    this.charge('unfold', cycles, words);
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
    const { swap, primitive, unwind, unfold } = this.byRule;
    return swap.cycles + primitive.cycles + unwind.cycles + unfold.cycles;
  }

  private each(field: keyof RuleCount): Record<Rule, number> {
    return Object.fromEntries(RULES.map((rule) => [rule, this.byRule[rule][field]])) as Record<Rule, number>;
  }

  metrics(codeWords: number, originOf: (fn: number) => string, census?: Census): Omit<Metrics, 'seconds'> {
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

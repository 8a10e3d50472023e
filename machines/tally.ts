// The counts of one run, on any machine. They are doubles, exact up to 2^53.
import { type Account, bySourceFunction, type Provenance } from './attribution.ts';
import type { Census } from './census.ts';
import type { Metrics } from './outcome.ts';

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
  /** On a machine with a host port: the part of its rules' cycles that was spent there. */
  hostCycles: number | undefined;

  /** When profiling: the accounts, by each function's number. */
  readonly accounts: Map<number, Account> | undefined;
  /** When profiling: the function that was entered last. */
  current = 0;
  /** When profiling: the image's side table, if it has one. It takes the place of the `originOf` that `metrics` is given. */
  provenanceOf: ((fn: number) => Provenance | undefined) | undefined;
  /** A supplied function that has just been entered, and pays for the next transition only. */
  private passing: number | undefined;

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
      const account = this.account(this.passing ?? this.current);
      this.passing = undefined;
      account.cycles += cycles;
      account.allocated += words;
    }
  }

  /** The function of this number is entered, and is charged from now on. */
  enter(fn: number): void {
    if (this.accounts) {
      if (this.isSupplied(fn)) this.passing = fn;
      else this.current = fn;
      this.account(fn).unfolds++;
    }
  }

  isSupplied(fn: number): boolean {
    return this.provenanceOf?.(fn)?.supplied === true;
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
    const provenanceOf = (fn: number): Provenance => this.provenanceOf?.(fn) ?? { origin: originOf(fn) };
    const reduce = this.reductionCycles();
    const { collectionCycles: gc, hostCycles: host } = this;
    return {
      cycles: { reduce, gc, total: reduce + gc, ...this.each('cycles'), ...(host !== undefined && { host }) },
      transitions: this.each('transitions'),
      heap: { allocated: this.allocated, peakLive: this.peakLive, collections: this.collections },
      codeWords,
      ...(this.accounts && { byFunction: bySourceFunction(this.accounts, provenanceOf) }),
      ...(census && { census: census.points() }),
    };
  }
}

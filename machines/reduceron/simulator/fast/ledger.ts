// Counts by path, not by rule: each way out of a translated function adds one to a counter, and what that path is known
// to cost is multiplied out only when someone asks.
import { type Costs, type Rule, RULES } from '../../isa/index.ts';
import { WORD_BYTES } from '../stack.ts';
import type { Steppable } from './target.ts';
import { ACCOUNT_BYTES, CELL, COUNTER_BYTES, COUNTERS, loadCell, MAX_COUNTERS } from './convention.ts';
import { type Code, I64, op } from './wasm.ts';

/** What a run of transitions adds to the tally. */
export class Charge {
  /** For each of `RULES` its transitions, then for each its cycles. */
  readonly amounts: number[] = [0, 0, 0, 0, 0, 0, 0, 0];
  words = 0;
  /** The number of the function that was unfolded last, if any was. */
  unfolded: number | undefined;
  /** What that unfold alone costs. */
  unfold = { cycles: 0, words: 0 };

  add(rule: Rule, cycles: number, words = 0): this {
    const index = RULES.indexOf(rule);
    this.amounts[index]!++;
    this.amounts[RULES.length + index]! += cycles;
    this.words += words;
    return this;
  }

  addUnwind(nodes: number, costs: Costs): this {
    return this.add('unwind', costs.unwind(nodes));
  }

  copy(): Charge {
    const copy = new Charge();
    for (let index = 0; index < this.amounts.length; index++) copy.amounts[index] = this.amounts[index]!;
    copy.words = this.words;
    copy.unfolded = this.unfolded;
    copy.unfold = this.unfold;
    return copy;
  }

  get cycles(): number {
    return this.amounts.slice(RULES.length).reduce((sum, cycles) => sum + cycles);
  }
}

export class Ledger {
  readonly profiling: boolean;
  private readonly charges: Charge[] = [];
  /** Paths that cost the same share a counter. */
  private readonly counters = new Map<string, number>();
  /** Unwinds of one node, which the translated code counts in a register. */
  singles = 0;

  constructor(
    private readonly machine: Steppable,
    private readonly accountsStart: number,
    private readonly numbers: number,
  ) {
    this.profiling = machine.tally.accounts !== undefined;
  }

  get countersLeft(): number {
    return MAX_COUNTERS - this.charges.length;
  }

  /** Writes the code that counts `charge`. When profiling, an unfold may come only at its start. */
  count(code: Code, charge: Charge): void {
    const key = `${charge.amounts.join()},${charge.words}`;
    if (!this.counters.has(key)) this.counters.set(key, this.charges.push(charge.copy()) - 1);
    const counter = COUNTERS + COUNTER_BYTES * this.counters.get(key)!;
    code.i32(0).i32(0).load(counter, I64).i64(1).op(op.add64).store(counter, I64);
    this.attribute(code, charge);
  }

  /** When profiling, writes the code that adds `charge` to the account of the function that was unfolded last. */
  attribute(code: Code, charge: Charge): void {
    if (!this.profiling) return;
    const { unfolded, unfold, cycles, words } = charge;
    const toCurrent = (): Code => loadCell(code, CELL.account);
    if (unfolded === undefined) return this.add(code, toCurrent, [0, cycles, words]);
    const toUnfolded = (): Code => code.i32(this.accountOf(unfolded));
    if (this.machine.tally.isSupplied(unfolded)) {
      this.add(code, toUnfolded, [1, unfold.cycles, unfold.words]);
      this.add(code, toCurrent, [0, cycles - unfold.cycles, words - unfold.words]);
    } else {
      code.i32(0).i32(this.accountOf(unfolded)).store(CELL.account);
      this.add(code, toUnfolded, [1, cycles, words]);
    }
  }

  /** Adds unfolds, cycles and words to the account whose address `account` writes. */
  private add(code: Code, account: () => void, amounts: readonly number[]): void {
    amounts.forEach((amount, field) => {
      if (amount === 0) return;
      account();
      account();
      const offset = COUNTER_BYTES * field;
      code.load(offset, I64).i64(amount).op(op.add64).store(offset, I64);
    });
  }

  /** Writes the code that charges primitives the cycles in a local, which is usually 0. It comes after `count`. */
  surcharge(code: Code, cycles: number): void {
    code.get(cycles).if();
    code.i32(0).i32(0).load(CELL.surcharges, I64).get(cycles).op(op.extend).op(op.add64).store(CELL.surcharges, I64);
    if (this.profiling) {
      loadCell(loadCell(code, CELL.account), CELL.account);
      code.load(COUNTER_BYTES, I64).get(cycles).op(op.extend).op(op.add64).store(COUNTER_BYTES, I64);
    }
    code.end();
  }

  accountOf(fn: number): number {
    return this.accountsStart + ACCOUNT_BYTES * fn;
  }

  functionOf(account: number): number {
    return (account - this.accountsStart) / ACCOUNT_BYTES;
  }

  /** Moves all that has been counted to the tally. */
  settle(): void {
    const { tally, costs } = this.machine;
    this.pay(new Charge().addUnwind(1, costs), this.singles);
    this.singles = 0;
    tally.byRule.primitive.cycles += this.take(CELL.surcharges);
    this.charges.forEach((charge, index) => this.pay(charge, this.take(COUNTERS + COUNTER_BYTES * index)));
    for (let fn = 0; this.profiling && fn < this.numbers; fn++) {
      const at = this.accountOf(fn);
      const cycles = this.take(at + COUNTER_BYTES);
      if (cycles === 0) continue;
      const account = tally.account(fn);
      account.unfolds += this.take(at);
      account.cycles += cycles;
      account.allocated += this.take(at + 2 * COUNTER_BYTES);
    }
  }

  private pay({ amounts, words }: Charge, times: number): void {
    if (times === 0) return;
    const { tally } = this.machine;
    RULES.forEach((rule, index) => {
      tally.byRule[rule].transitions += times * amounts[index]!;
      tally.byRule[rule].cycles += times * amounts[RULES.length + index]!;
    });
    tally.allocated += times * words;
  }

  /** Reads a 64-bit counter and clears it. */
  private take(address: number): number {
    const { words } = this.machine;
    const at = address / WORD_BYTES;
    const count = (words[at]! >>> 0) + words[at + 1]! * 2 ** 32;
    words[at] = words[at + 1] = 0;
    return count;
  }
}

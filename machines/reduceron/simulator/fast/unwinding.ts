// Code for the rules where the node on top is not known until run time.
import { AP, type Costs, END, MAX_APPLICATION, TAG_MASK } from '../../isa/index.ts';
import { WORD_BYTES } from '../stack.ts';
import { ENTRY_BYTES, nodeOffset, ROOT, rootOffset, SP, toAddress, TOP } from './convention.ts';
import { Charge, type Ledger } from './ledger.ts';
import { type Code, type Label, op } from './wasm.ts';

const ONE_IN_HIGH_HALF = 2 ** 32;

/** The locals that hold the top entry and the count of `SINGLES`, and two to work in. */
export interface Follower {
  readonly node: number;
  readonly root: number;
  readonly singles: number;
  /** Of the application that `node` points to, where `followSingles` ends with an Ap. */
  readonly address: number;
  readonly first: number;
}

export interface Accounting {
  readonly ledger: Ledger;
  readonly costs: Costs;
}

export function hasTag(code: Code, tag: number): Code {
  return code.with(op.and, TAG_MASK).with(op.eq, tag);
}

/**
 * Unwinds applications of one node, starting from an Ap, until a longer one is next or `node` is no Ap. In the second
 * case it goes on to `value`. It goes to `refuse` where it may not unwind another indirection.
 */
export function followSingles(
  code: Code,
  { node, root, singles, address, first }: Follower,
  { value, refuse }: { readonly value: Label; readonly refuse: Label },
  { ledger, costs }: Accounting,
): void {
  const next = code.loop();
  toAddress(code.get(node)).tee(address).load(0).tee(first).with(op.and, END).if();
  hasTag(code.get(first), AP).if();
  code.get(singles).op(op.wrap).op(op.eqz).branchIf(refuse);
  code.get(singles).i64(1).op(op.sub64).set(singles);
  moveTo(next);
  code.end();
  code.get(singles).i64(ONE_IN_HIGH_HALF).op(op.add64).set(singles);
  moveTo(value);
  code.end().end();

  function moveTo(label: Label): void {
    if (ledger.profiling) ledger.attribute(code, new Charge().addUnwind(1, costs));
    code.get(address).set(root).get(first).with(op.xor, END).set(node).branch(label);
  }
}

/**
 * Unwinds the application of several nodes where `followSingles` stopped, with `TOP` and `ROOT` as its follower's.
 * Then `goOn` writes the code that carries on, once for each length.
 */
export function unwindSeveral(
  code: Code,
  { address, first: word }: Follower,
  { ledger, costs }: Accounting,
  goOn: () => void,
): void {
  for (let below = 0; below < MAX_APPLICATION - 1; below++) {
    const offset = below * WORD_BYTES;
    const nextOffset = offset + WORD_BYTES;
    const rise = (below + 1) * ENTRY_BYTES;
    code.get(SP).get(word).store(nodeOffset(below));
    code.get(SP).plus(address, offset).store(rootOffset(below));
    code.get(address).load(nextOffset).tee(word).with(op.and, END).if();
    ledger.count(code, new Charge().addUnwind(below + 2, costs));
    code.plus(SP, rise).set(SP);
    code.plus(address, nextOffset).set(ROOT);
    code.get(word).with(op.xor, END).set(TOP);
    goOn();
    code.end();
  }
}

// Code for the rules where the node on top is not known until run time.
import { AP, type Costs, END, FUN, MAX_APPLICATION, TAG_MASK } from '../../isa/index.ts';
import { WORD_BYTES } from '../stack.ts';
import {
  AT_BARRIER,
  CELL,
  dispatch,
  ENTRY_BYTES,
  LEAVE,
  loadCell,
  nodeOffset,
  passRegisters,
  REGISTERS,
  ROOT,
  rootOffset,
  SINGLES,
  SP,
  toAddress,
  TOP,
} from './convention.ts';
import { Charge, type Ledger } from './ledger.ts';
import { Code, type Label, op } from './wasm.ts';

/** The locals that hold the top entry and the count of `SINGLES`, and two to work in. */
export interface Follower {
  readonly node: number;
  readonly root: number;
  readonly singles: number;
  /** Of the application that `node` points to, where `followSingles` ends with an Ap. */
  readonly address: number;
  readonly first: number;
}

export function hasTag(code: Code, tag: number): Code {
  return code.with(op.and, TAG_MASK).with(op.eq, tag);
}

/** Ints have tag 0 and boxes tag 3, so adding one sets bit 1 of all other nodes. */
export function isNotNumber(code: Code): Code {
  return code.with(op.add, 1).with(op.and, 2);
}

/**
 * Unwinds applications of one node, starting from an Ap, until a longer one is next or `node` is no Ap. In the second
 * case it goes on to `value`. It goes to `refuse` where it may not unwind another indirection.
 */
export function followSingles(
  code: Code,
  { node, root, singles, address, first }: Follower,
  { value, refuse }: { readonly value: Label; readonly refuse: Label },
  ledger: Ledger,
  costs: Costs,
): void {
  const next = code.loop();
  toAddress(code.get(node)).tee(address).load(0).tee(first).with(op.and, END).if();
  hasTag(code.get(first), AP).if();
  code.get(singles).op(op.wrap).op(op.eqz).branchIf(refuse);
  code.get(singles).i64(1).op(op.sub64).set(singles);
  moveTo(next);
  code.end();
  code
    .get(singles)
    .i64(2 ** 32)
    .op(op.add64)
    .set(singles);
  moveTo(value);
  code.end().end();

  function moveTo(label: Label): void {
    if (ledger.profiling) ledger.attribute(code, Charge.unwinding(1, costs));
    code.get(address).set(root).get(first).with(op.xor, END).set(node).branch(label);
  }
}

/** The function `EVALUATE`. */
export function evaluate(ledger: Ledger, costs: Costs): Code {
  const code = new Code(REGISTERS.length);
  const follower = { node: TOP, root: ROOT, singles: SINGLES, address: code.local(), first: code.local() };
  const leave = code.block();
  const next = code.loop();

  const value = code.block();
  hasTag(code.get(TOP), AP).op(op.eqz).branchIf(value);
  followSingles(code, follower, { value, refuse: leave }, ledger, costs);
  code.get(SP).with(op.add, (MAX_APPLICATION - 1) * ENTRY_BYTES);
  loadCell(code, CELL.stackLimit).op(op.gtU).branchIf(leave);
  const { address, first: word } = follower;
  for (let last = 1; last < MAX_APPLICATION; last++) {
    code
      .get(SP)
      .get(word)
      .store(nodeOffset(last - 1));
    code
      .get(SP)
      .get(address)
      .with(op.add, (last - 1) * WORD_BYTES)
      .store(rootOffset(last - 1));
    code
      .get(address)
      .load(last * WORD_BYTES)
      .tee(word)
      .with(op.and, END)
      .if();
    ledger.count(code, Charge.unwinding(last + 1, costs));
    code
      .get(SP)
      .with(op.add, last * ENTRY_BYTES)
      .set(SP);
    code
      .get(address)
      .with(op.add, last * WORD_BYTES)
      .set(ROOT);
    code.get(word).with(op.xor, END).set(TOP);
    callIfFunction(code);
    code.branch(next).end();
  }
  code.branch(leave).end();

  callIfFunction(code);
  loadCell(code.get(SP), CELL.floor).op(op.eq).if();
  passRegisters(code).tailCall(AT_BARRIER).end();
  isNotNumber(code.get(SP).load(nodeOffset(-1)).tee(word))
    .op(op.eqz)
    .branchIf(leave);
  ledger.count(code, new Charge().add('swap', costs.swap));
  code.get(SP).get(TOP).store(nodeOffset(-1)).get(word).set(TOP);
  code.branch(next).end().end();
  return passRegisters(code).tailCall(LEAVE);
}

/** Each copy of this is a branch of its own, which the processor predicts better than it would one for all. */
function callIfFunction(code: Code): void {
  hasTag(code.get(TOP), FUN).if();
  dispatch(passRegisters(code).get(TOP));
  code.end();
}

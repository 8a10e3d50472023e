// The function `EVALUATE` of a module: the machine's loop, for a top that is not known until run time.
import { AP, FUN, MAX_APPLICATION } from '../../isa/index.ts';
import {
  AT_BARRIER,
  CELL,
  dispatch,
  ENTRY_BYTES,
  EVALUATE,
  LEAVE,
  loadCell,
  nodeOffset,
  passRegisters,
  REGISTERS,
  ROOT,
  SINGLES,
  slotOf,
  SP,
  TOP,
} from './convention.ts';
import { Charge } from './ledger.ts';
import { type Context, Specialiser } from './specialiser.ts';
import { followSingles, hasTag, unwindSeveral } from './unwinding.ts';
import { Code, type Label, op } from './wasm.ts';

const MOST_RISE = (MAX_APPLICATION - 1) * ENTRY_BYTES;
const UNDER_TOP = nodeOffset(-1);

/** The nodes of `context.indices` have the slots from `firstSlot` on. */
export function evaluate(context: Context, firstSlot: number): Code {
  const code = new Code(REGISTERS.length);
  const follower = { node: TOP, root: ROOT, singles: SINGLES, address: code.local(), first: code.local() };
  const leave = code.block();
  const next = code.loop();
  const elsewhere = code.block();
  const cases = Array.from(context.indices, () => code.block()).reverse();
  const call = code.block();

  const value = code.block();
  hasTag(code.get(TOP), AP).op(op.eqz).branchIf(value);
  followSingles(code, follower, { value, refuse: leave }, context);
  loadCell(code.plus(SP, MOST_RISE), CELL.stackLimit).op(op.gtU).branchIf(leave);
  unwindSeveral(code, follower, context, () => hasTag(code.get(TOP), FUN).branchIf(call).branch(next));
  code.branch(leave).end();

  hasTag(code.get(TOP), FUN).branchIf(call);
  swap(code, follower.first, leave, context);
  code.branch(next).end();

  // A call through the table makes all that the callee does wait for the slot to be loaded. A branch does not.
  slotOf(code.get(TOP)).with(op.sub, firstSlot).branchTable(cases, elsewhere);
  for (const [node, index] of context.indices) {
    code.end().releaseLocals(2);
    if (index === EVALUATE) new Specialiser(context, node, code, next).write();
    else passRegisters(code).tailCall(index);
  }
  dispatch(passRegisters(code.end()).get(TOP));
  return passRegisters(code.end().end()).tailCall(LEAVE);
}

function swap(code: Code, under: number, leave: Label, { ledger, costs }: Context): void {
  loadCell(code.get(SP), CELL.floor).op(op.eq).if();
  passRegisters(code).tailCall(AT_BARRIER).end();
  // Ints have tag 0 and boxes tag 3, so adding one sets bit 1 of every node that a number may swap with.
  code.get(SP).load(UNDER_TOP).tee(under).with(op.add, 1).with(op.and, 2).op(op.eqz).branchIf(leave);
  ledger.count(code, new Charge().add('swap', costs.swap));
  code.get(SP).get(TOP).store(UNDER_TOP).get(under).set(TOP);
}

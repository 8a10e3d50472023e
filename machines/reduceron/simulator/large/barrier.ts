// Barriers, which `seq` and `catch` put on the stack, and the ways back down to them (Imprecise Exceptions §3.3).
//
// A barrier is the entry of the primitive itself, left in place above its arguments. In place of a root it holds the
// way down to the floor before it, which is negative. The thunks between a `raise` and its handler need no updating:
// the graph already says all that the stack did, so forcing one again leads to the same `raise`.
import { type Fault, faults } from '../../../../compiler/primitives/primitives.ts';
import { Interruption } from '../../../host/interruption.ts';
import { CODE_SHIFT, END } from '../../isa/index.ts';
import { type Primitive, primitiveNamed } from '../../isa/large/primitives.ts';
import { apNode, HANDLER_WORDS, intNode } from '../../isa/large/word.ts';
import { ENTRY_WORDS } from '../stack.ts';
import { uncaughtException, uncaughtFault } from './failures.ts';
import type { Machine } from './machine.ts';

const SEQ = primitiveNamed('seq');
const CATCH = primitiveNamed('catch');

/** With `seq a b` or `catch a h f` on top, starts to evaluate `a`. */
export function raiseBarrier(machine: Machine, { code }: Primitive): void {
  machine.charge('primitive', machine.costs.barriers[code === CATCH.code ? 'catch' : 'seq']);
  const subject = machine.node(1);
  // Every program runs under a `catch`. If that held on to `a`, the heap would keep a copy of the whole stack alive.
  if (code === CATCH.code) machine.setNode(1, intNode(0));
  machine.push(subject, machine.sink);
  machine.words[machine.sp - 1] = machine.floor - machine.sp;
  machine.floor = machine.sp;
}

/** What is above the barrier is a value: `seq a b` becomes `b`, and `catch a h f` becomes that value. */
export function returnToBarrier(machine: Machine): void {
  const { depth, costs, timing } = machine;
  if (machine.node(depth) >> CODE_SHIFT === SEQ.code) {
    machine.charge('primitive', costs.returnToSeq);
    dropToBarrier(machine);
    return machine.reduceTo(SEQ.arity, machine.node(2));
  }
  machine.charge('primitive', timing.returnToCatch(depth), depth);
  const value = apNode(machine.hp);
  for (let below = depth - 1; below > 0; below--) machine.words[machine.hp++] = machine.node(below);
  machine.words[machine.hp++] = machine.node(0) | END;
  dropToBarrier(machine);
  machine.reduceTo(CATCH.arity, value);
}

/** With `raise e` on top, the nearest `catch a h f` becomes `h e`. */
export function raise(machine: Machine, { code }: Primitive): void {
  if (!callHandler(machine, 2, machine.node(1), machine.timing.leads[code]!)) throw new Interruption(uncaughtException);
}

/** The nearest `catch a h f` becomes `f n`, where n is the fault's number. It took `cycles` to find the fault. */
export function raiseFault(machine: Machine, fault: Fault, cycles: number): void {
  const { hp, heapEnd, program, options } = machine;
  if (hp + HANDLER_WORDS > heapEnd + program.slack) throw new Interruption(uncaughtFault('HeapOverflow', options));
  if (callHandler(machine, 3, intNode(faults.indexOf(fault)), cycles)) return;
  throw new Interruption(uncaughtFault(fault, options));
}

/** `handler` says which argument of `catch` to apply to `value`. Returns false if there is no `catch`. */
function callHandler(machine: Machine, handler: number, value: number, cycles: number): boolean {
  const { words, stackBase } = machine;
  let barriers = 1;
  for (let floor = machine.floor; floor > stackBase; floor += words[floor - 1]!, barriers++) {
    if (words[floor - ENTRY_WORDS]! >> CODE_SHIFT !== CATCH.code) continue;
    machine.charge('primitive', cycles + machine.timing.raising(barriers), HANDLER_WORDS);
    machine.floor = floor;
    dropToBarrier(machine);
    machine.reduceTo(CATCH.arity, machine.newApplication(machine.node(handler), value));
    return true;
  }
  return false;
}

/** Leaves the barrier's own entry on top. */
function dropToBarrier(machine: Machine): void {
  machine.sp = machine.floor - ENTRY_WORDS;
  machine.floor += machine.words[machine.floor - 1]!;
}

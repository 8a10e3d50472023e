// The far end of host_port.v. It sees only the words that cross the port, and answers as the simulator's host does.
import {
  arithmetic,
  type ArithmeticName,
  bitsOfDouble,
  doubleOfBits,
  STDOUT,
  takesDouble,
} from '../../../machines/primitives.ts';
import { type SystemCall, type SystemCallName, systemCalls } from '../../../machines/host/calls.ts';
import { Interruption } from '../../../machines/host/interruption.ts';
import type { Primitive } from '../../../machines/reduceron/isa/large/primitives.ts';
import { primitiveOfNode } from './encoding.ts';
import type { LargePlan } from './plan.ts';
import { DATA_BITS } from './registers.ts';

const HALF = BigInt(DATA_BITS);

/** The signed number that two words make, the less significant first. */
export function numberOf(low: number, high: number): bigint {
  return (BigInt(high | 0) << HALF) | BigInt(low >>> 0);
}

/** Whether the answer to a call with this first word is known to be all zeros, so that a link need not wait for it. */
export const isPosted = (operation: number): boolean => (operation | 0) < 0;

export class HostPort {
  constructor(private readonly plan: LargePlan) {}

  /** The words of the answer to the words of a call. Once a call has failed, so does every later one. */
  serve(call: ArrayLike<number>): number[] {
    const primitive = primitiveOfNode(call[0]!);
    if (primitive?.routine !== 'host') throw new Error(`the core made a host call that does not exist: ${call[0]}`);
    try {
      if (!this.plan.hostFailure) {
        const answer = this.answer(primitive, numberOf(call[1]!, call[2]!), numberOf(call[3]!, call[4]!));
        return [0, Number(BigInt.asUintN(DATA_BITS, answer)), Number(BigInt.asUintN(DATA_BITS, answer >> HALF))];
      }
    } catch (error) {
      if (!(error instanceof Interruption)) throw error;
      this.plan.hostFailure = error.reason;
    }
    return [1, 0, 0];
  }

  /** A slow run's output should not wait in a buffer until its end. */
  showOutput(): void {
    this.plan.system.flush(STDOUT);
  }

  private answer({ name, kind, arity }: Primitive, a: bigint, b: bigint): bigint {
    if (kind === 'arithmetic') return compute(name as ArithmeticName, a, arity === 2 ? b : a);
    const { system, program } = this.plan;
    const call: SystemCall = systemCalls[name === 'stream' ? 'getChar' : (name as SystemCallName)];
    const answer = (call.perform(system, Number(a), Number(b)) as number | undefined) ?? 0;
    return BigInt(call.gives === 'text' ? program.texts[answer]! : answer);
  }
}

function compute(name: ArithmeticName, a: bigint, b: bigint): bigint {
  const operand = (bits: bigint): bigint | number => (takesDouble(name) ? doubleOfBits(bits) : bits);
  const result = arithmetic[name](operand(a), operand(b));
  return typeof result === 'number' ? bitsOfDouble(result) : BigInt(result);
}

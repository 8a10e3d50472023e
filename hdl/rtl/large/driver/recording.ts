// Two machines in lock-step must share one world: the stepper has the effects, and the circuit is told what they gave.
import { isDeepStrictEqual } from 'node:util';
import type { System } from '../../../../machines/primitives.ts';
import { Interruption } from '../../../../machines/host/interruption.ts';
import { Divergence } from '../../driver/lock-step.ts';

type Method = (...args: number[]) => unknown;

interface Effect {
  readonly call: readonly unknown[];
  readonly result: unknown;
}

/** A flush changes nothing that a program can see, and the simulator makes some of its own accord. */
const UNRECORDED = ['flush', 'finish'];

function intercepting(system: System, intercept: (name: string, method: Method) => Method): System {
  return new Proxy(system, {
    get(target, name: keyof System) {
      const member = target[name];
      return typeof member === 'function' ? intercept(name, (member as Method).bind(target)) : member;
    },
  });
}

/** `follower` may make only the calls that `leader` has made, in the same order. */
export function recorded(system: System): { leader: System; follower: System } {
  const effects: Effect[] = [];
  const leader = intercepting(system, (name, method) => (...args) => {
    if (UNRECORDED.includes(name)) return method(...args);
    try {
      effects.push({ call: [name, ...args], result: method(...args) });
    } catch (error) {
      effects.push({ call: [name, ...args], result: error });
      throw error;
    }
    return effects.at(-1)!.result;
  });
  const follower = intercepting(system, (name) => (...args) => {
    if (UNRECORDED.includes(name)) return undefined;
    const { call = ['nothing'], result } = effects.shift() ?? {};
    if (!isDeepStrictEqual(call, [name, ...args])) {
      throw new Divergence(
        `the hardware asks its host for ${[name, ...args].join(' ')}, where the simulator asks for ${call.join(' ')}`,
      );
    }
    if (result instanceof Interruption) throw result;
    return result;
  });
  return { leader, follower };
}

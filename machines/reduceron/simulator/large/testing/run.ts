// Runs assembled programs for the tests, over a small library.
import { expect } from 'vitest';
import type { Image } from '../../../isa/index.ts';
import type { Ending, Engine, Outcome, SimulateOptions } from '../../index.ts';
import { runEagerly } from '../../testing/engines.ts';
import { createLargeMachine, type LargeMachine } from '../index.ts';
import { assemble } from './assemble.ts';

const LIBRARY = `
  id x = x
  first a b = a
  second a b = b
  Pair a b k = k a b
  add a b = b (a intAdd)
  upTo a b = b (a intGt) (Cons a (upTo (a intAdd 1) b)) Nil
  length xs = xs 0 lengthCons
  lengthCons x xs = length xs intAdd 1
  sum total xs = xs total (sumCons total)
  sumCons total x xs = seq next (sum next xs) ; next = add total x
  count n = n intEq 0 (count (n intSub 1)) 0
  put xs w = xs (Result w Unit) (putCons w)
  putCons w x xs = x (1 putChar) w (putRest xs)
  putRest xs w u = put xs w
  done w u = 0`;

export const imageOf = (source: string) => assemble(`${LIBRARY}\n${source}`);

export type Run = Outcome & { readonly output: string };

export function runOn(engine: Engine, image: Image, options: SimulateOptions, input = ''): Run {
  let rest = Buffer.from(input);
  const written: Buffer[] = [];
  const outcome = runEagerly(image, {
    stdin(buffer) {
      const count = rest.copy(buffer);
      rest = rest.subarray(count);
      return count;
    },
    stdout: (bytes) => written.push(Buffer.from(bytes)),
    ...options,
    engine,
  });
  const metrics = { ...outcome.metrics, seconds: { run: 0 } };
  return { ...outcome, metrics, output: Buffer.concat(written).toString() };
}

/** The engines must agree on everything but the time. */
export function runOnBoth(image: Image, options: SimulateOptions, input = ''): Run {
  const stepped = runOn('stepper', image, options, input);
  expect(runOn('fast', image, options, input)).toEqual(stepped);
  return stepped;
}

export function run(source: string, options: SimulateOptions = {}, input = ''): Run {
  return runOnBoth(imageOf(source), options, input);
}

/** The exit status, or the kind of failure. */
export function result(source: string, options: SimulateOptions = {}): number | string {
  const outcome = run(source, options);
  if (outcome.status === 'failure') return outcome.failure.kind;
  return outcome.status === 'exit' ? outcome.code : outcome.value;
}

/** Steps the program with a collection before every `period`th step, wherever that falls. */
export function runCollecting(source: string, period: number, options: SimulateOptions): Ending {
  const machine = createLargeMachine(imageOf(source), options) as LargeMachine;
  for (let steps = 1; !machine.ending; steps++) {
    if (steps % period === 0) machine.collect();
    machine.step();
  }
  return machine.ending;
}

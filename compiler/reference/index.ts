// The `reference` back end: what a Core program means, with no machine and no cycles.
import { isMinimal, type Target } from '../core/target.ts';
import type { System } from '../primitives/system.ts';
import type { Program } from '../core/syntax.ts';
import { Evaluator } from './evaluator.ts';
import { Stuck, type Exception, type Value } from './values.ts';

export interface ReferenceOptions {
  readonly target: Target;
  /** Input and output, on a full target. The caller calls its `finish`. */
  readonly system?: System;
  /**
   * Says which member a `catch` takes, when there are `count` and that is more than one. The default, 0, is the one
   * that the machine raises when nothing has been optimised.
   */
  readonly choose?: (count: number) => number;
  readonly maxSteps?: number;
}

export interface Uncaught {
  /** As the simulator names its failures. */
  readonly kind: 'exception' | 'error' | 'match-failure' | 'overflow';
  /** The message of a failure, if it is a literal; the name of a fault, such as `NonTermination`; otherwise empty. */
  readonly text: string;
}

type Ending =
  /** On a minimal target: the value of `main`. */
  | { readonly status: 'result'; readonly value: number }
  /** On a full target. */
  | { readonly status: 'exit'; readonly code: number }
  /** The program denotes this set, and an implementation may stop with any member. */
  | { readonly status: 'exceptions'; readonly exceptions: readonly Uncaught[] }
  /** The evaluator could not tell. */
  | { readonly status: 'failure'; readonly kind: 'ill-formed' | 'stack-full' | 'step-limit'; readonly message: string };

export type Evaluation = Ending & {
  /** The final set, or one that was caught, is ⊥. It holds every exception, and only those that were seen are offered. */
  readonly bottom: boolean;
};

/** A few times what a recursion a million deep needs, and within JavaScript's default heap. */
const MAX_FRAMES = 8_000_000;

export function evaluate(program: Program, options: ReferenceOptions): Evaluation {
  const evaluator = new Evaluator(program, options.target, options.system, options.choose ?? (() => 0));
  const ending = run(evaluator, options);
  const { result, caughtBottom } = evaluator;
  return { ...ending, bottom: caughtBottom || (result?.kind === 'bad' && result.bottom) };
}

function run(evaluator: Evaluator, { target, maxSteps = Infinity }: ReferenceOptions): Ending {
  try {
    for (let steps = 0; !evaluator.result; steps++) {
      if (steps >= maxSteps) return failure('step-limit', `the program was stopped after ${maxSteps} steps`);
      if (evaluator.depth > MAX_FRAMES) return failure('stack-full', `stack overflow: more than ${MAX_FRAMES} frames`);
      evaluator.step();
    }
    return endingOf(evaluator.result, target);
  } catch (error) {
    if (error instanceof Stuck) return failure('ill-formed', `the program is ill-formed: ${error.message}`);
    throw error;
  }
}

function failure(kind: 'ill-formed' | 'stack-full' | 'step-limit', message: string): Ending {
  return { status: 'failure', kind, message };
}

function endingOf(result: Value, target: Target): Ending {
  if (result.kind === 'bad') return { status: 'exceptions', exceptions: result.exceptions.map(uncaught) };
  if (result.kind !== 'number' || typeof result.value !== 'bigint') throw new Stuck('main is not an integer');
  const value = Number(result.value);
  return isMinimal(target) ? { status: 'result', value } : { status: 'exit', code: value };
}

function uncaught(exception: Exception): Uncaught {
  if (exception.kind === 'raised') return { kind: 'exception', text: '' };
  return exception.kind === 'fault' ? { kind: 'exception', text: exception.fault } : exception;
}

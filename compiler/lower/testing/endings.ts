// How a program ends, in words that the simulator and the reference evaluator share.
import type { Profile } from '../../../hdl/isa/index.ts';
import { simulate, type Outcome, type SimulateOptions } from '../../../hdl/simulator/index.ts';
import type { Program } from '../../core/syntax.ts';
import { evaluate, type Evaluation } from '../../reference/index.ts';
import { lower } from '../index.ts';

/** The value, or the kind of failure and its text. */
export type Ending = number | string;

export function simulatedEnding(outcome: Outcome): Ending {
  if (outcome.status !== 'failure') return outcome.status === 'result' ? outcome.value : outcome.code;
  const { kind, message } = outcome.failure;
  const hasText = (kind === 'error' || kind === 'match-failure') && message.includes(': ');
  return hasText ? `${kind}: ${message.slice(message.indexOf(': ') + 2)}` : kind;
}

/** Of a set of exceptions, the first. */
export function referenceEnding(evaluation: Evaluation): Ending {
  if (evaluation.status === 'failure') return evaluation.kind;
  if (evaluation.status !== 'exceptions') return evaluation.status === 'result' ? evaluation.value : evaluation.code;
  const [{ kind, text }] = evaluation.exceptions;
  return text && kind !== 'exception' ? `${kind}: ${text}` : kind;
}

export function run(program: Program, profile: Profile, options: SimulateOptions = {}): Outcome {
  const image = lower(program, { profile, checkCore: true, codeWords: options.code });
  return simulate(image, { engine: 'stepper', maxCycles: 50_000_000, ...options });
}

export function meaning(program: Program, profile: Profile, maxSteps?: number): Ending {
  return referenceEnding(evaluate(program, { profile, maxSteps }));
}

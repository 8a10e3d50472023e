// Runs an image on both engines, for the tests.
import { expect } from 'vitest';
import type { Image } from '../../isa/index.ts';
import type { Patience } from '../fast/engine.ts';
import type { Outcome, SimulateOptions } from '../index.ts';
import { run } from '../run.ts';

/** Without this, a short test would be over before the fast engine had translated anything. */
const EAGER: Patience = { perFunction: 1, perBatch: 1, perMember: 0 };

/** Gives the outcome without its time. */
export function runEagerly(image: Image, options: SimulateOptions, patience = EAGER): Outcome {
  const outcome = run(image, options, patience);
  return { ...outcome, metrics: { ...outcome.metrics, seconds: { run: 0 } } };
}

/** The engines must agree on everything. */
export function onBothEngines(image: Image, options: SimulateOptions = {}, patience = EAGER): Outcome {
  const stepped = runEagerly(image, { ...options, engine: 'stepper' });
  expect(runEagerly(image, { ...options, engine: 'fast' }, patience)).toEqual(stepped);
  return stepped;
}

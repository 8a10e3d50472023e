// The cycle-accurate simulator of both machines and both profiles.
import { type Image, MACHINES, memorySizes } from '../isa/index.ts';
import { unfit } from './ifl2007/failures.ts';
import { Stepper } from './ifl2007/stepper.ts';
import { createLargeMachine } from './large/index.ts';
import type { SimulateOptions } from './options.ts';
import type { Outcome } from './outcome.ts';
import { Tally } from './tally.ts';

export * from './options.ts';
export type * from './outcome.ts';

/** Runs `image` to its end. What goes wrong in the program is an outcome; only a `BadImage` is thrown. */
export function simulate(image: Image, options: SimulateOptions = {}): Outcome {
  const started = performance.now();
  if (image.profile === 'large') {
    const large = createLargeMachine(image, options);
    if ('kind' in large)
      return { status: 'failure', failure: large, metrics: { ...new Tally().metrics(0, String), seconds: { run: 0 } } };
    while (!large.ending) large.step();
    return { ...large.ending, metrics: { ...large.metrics(), seconds: { run: (performance.now() - started) / 1000 } } };
  }
  const sizes = memorySizes(options.machine ?? MACHINES[0], image.code.length, options);
  const failure = unfit(sizes, image.code.length);
  if (failure) {
    return {
      status: 'failure',
      failure,
      metrics: { ...new Tally().metrics(image.code.length, String), seconds: { run: 0 } },
    };
  }
  const machine = new Stepper(image, sizes, options);
  while (!machine.ending) machine.step();
  return {
    ...machine.ending,
    metrics: { ...machine.metrics(), seconds: { run: (performance.now() - started) / 1000 } },
  };
}

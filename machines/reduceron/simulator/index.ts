// The cycle-accurate simulator of both machines and both profiles. docs/machine.md describes it.
import type { Image } from '../isa/index.ts';
import type { Outcome } from '../../outcome.ts';
import type { SimulateOptions } from './options.ts';
import { run } from './run.ts';

export { type Engine, ENGINES } from '../../options.ts';
export type { SimulateOptions };
export type * from '../../outcome.ts';

/** Runs `image` to its end. What goes wrong in the program is an outcome; only a `BadImage` is thrown. */
export function simulate(image: Image, options: SimulateOptions = {}): Outcome {
  return run(image, options);
}

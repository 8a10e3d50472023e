// The simulator of the `large` profile. docs/large-profile.md has its rules.
import type { LargeImage } from '../../isa/large/image.ts';
import type { Failure } from '../../../outcome.ts';
import type { SimulateOptions } from '../options.ts';
import { unfit } from './failures.ts';
import { load } from './load.ts';
import { Stepper } from './stepper.ts';
import { textsOf } from '../../../host/calls.ts';
import { HostSystem } from '../../../host/system.ts';

export type { Stepper as LargeMachine } from './stepper.ts';

/** A machine ready to step, or why there can be none. The first `reservedWords` of its memory are the caller's. */
export function createLargeMachine(image: LargeImage, options: SimulateOptions, reservedWords = 0): Stepper | Failure {
  const system = new HostSystem(options);
  const program = load(image, reservedWords, textsOf(system));
  return unfit(options, program.codeWords) ?? new Stepper(program, system, options);
}

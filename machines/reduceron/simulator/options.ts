import type { SimulateOptions as CommonOptions } from '../../options.ts';
import type { Settings } from '../../parameters.ts';
import type { Design } from '../designs.ts';
import type { Machine } from '../isa/variants.ts';

/** On `large`, a chosen `heap` is its fixed size, and `stack` a limit. */
export interface SimulateOptions extends CommonOptions {
  readonly machine?: Machine | Design;
  /** The parameters that do not have their defaults. */
  readonly settings?: Settings;
}

// A compiled program. Plain data, so that it can be cached and sent to a worker.
import type { Provenance } from '../../attribution.ts';
import type { LargeImage } from './large/image.ts';

/** What the compiler knows about a function and the machine does not need. */
export interface FunctionInfo extends Provenance {
  /** Of its Start word. */
  readonly address: number;
  readonly name: string;
}

export interface Ifl2007Image {
  readonly profile: 'ifl2007';
  /** The code memory: 18-bit words. */
  readonly code: readonly number[];
  /** Empty for an image read from a `.red` file. */
  readonly functions: readonly FunctionInfo[];
  /** The texts that traps refer to. Empty for an image read from a `.red` file; an empty text is an unknown one. */
  readonly messages: readonly string[];
}

export type Image = Ifl2007Image | LargeImage;

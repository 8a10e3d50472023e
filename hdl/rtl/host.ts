// What any host of the core does, over whatever link: it turns a run into writes, and the registers into an outcome.
import { memorySizes } from '../../machines/reduceron/designs.ts';
import { functionsOf, type Ifl2007Image, RULES, type Sizes } from '../../machines/reduceron/isa/index.ts';
import { SETTINGS } from './registers.ts';
import { unfit } from '../../machines/reduceron/simulator/ifl2007/failures.ts';
import type { Outcome } from '../../machines/outcome.ts';
import { Tally } from '../../machines/tally.ts';
import { type Hardware, whyTooSmall, wordsUsed } from './hardware.ts';
import { encodeWords } from './words.ts';

export { REGISTER_COUNT } from './registers.ts';
export { type Hardware, PAPER_HARDWARE, verilogParameters } from './hardware.ts';
export { outcomeOf } from './outcome.ts';

/** They mean what they do to the simulator. */
export type RunOptions = Partial<Sizes> & { readonly maxCycles?: number };

/** A pulse of the core's `load` or `configure`. */
export interface Write {
  readonly target: 'code' | 'setting';
  readonly address: number;
  readonly data: number;
}

export interface Plan {
  readonly image: Ifl2007Image;
  readonly hardware: Hardware;
  readonly sizes: Sizes;
  readonly maxCycles?: number;
  /** In order: on Baseline the settings say where the code goes. */
  readonly writes: readonly Write[];
}

/** The simulator could make the run, and this hardware cannot. */
export class DoesNotFit extends Error {
  override readonly name = 'DoesNotFit';
}

/**
 * Gives the outcome at once where the simulator would not start either. A size is never cut down to suit the hardware,
 * as that would change the collection cycles. Throws `DoesNotFit` or `BadImage`.
 */
export function planRun(image: Ifl2007Image, hardware: Hardware, options: RunOptions = {}): Plan | Outcome {
  const codeWords = image.code.length;
  const sizes = memorySizes(hardware.machine, codeWords, options);
  const failure = unfit(sizes, codeWords);
  if (failure) {
    return {
      status: 'failure',
      failure,
      metrics: { ...new Tally(RULES).metrics(codeWords, String), seconds: { run: 0 } },
    };
  }
  // The circuit trusts its code.
  functionsOf(image.code);
  const used = wordsUsed(sizes, codeWords);
  const problem = whyTooSmall(hardware, used);
  if (problem !== undefined) throw new DoesNotFit(problem);

  const { maxCycles } = options;
  const writes = [...writesTo('setting', settingsFor(used, maxCycles)), ...writesTo('code', image.code)];
  return { image, hardware, sizes, maxCycles, writes };
}

function settingsFor({ code, heap, stack, scratch }: Sizes, maxCycles = Infinity): number[] {
  return encodeWords(SETTINGS, {
    heapSize: heap,
    stackSize: stack,
    scratchSize: scratch,
    codeBase: heap,
    nodesBase: heap + code,
    rootsBase: heap + code + stack,
    scratchBase: heap + code + 2 * stack,
    cycleLimit: Math.max(0, Math.min(Math.floor(maxCycles), Number.MAX_SAFE_INTEGER)),
  });
}

function writesTo(target: Write['target'], words: readonly number[]): Write[] {
  return words.map((data, address) => ({ target, address, data }));
}

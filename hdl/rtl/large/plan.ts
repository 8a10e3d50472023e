// What any host of the `large` core does first, over whatever link: it turns a run into writes.
import type { System } from '../../../machines/primitives.ts';
import { textsOf } from '../../../machines/host/calls.ts';
import { HostSystem } from '../../../machines/host/system.ts';
import type { SimulateOptions, Sizes } from '../../../machines/options.ts';
import type { Failure, Outcome } from '../../../machines/outcome.ts';
import { RULES } from '../../../machines/reduceron/isa/index.ts';
import type { LargeImage } from '../../../machines/reduceron/isa/large/image.ts';
import { type Limits, limitsOf } from '../../../machines/reduceron/isa/large/sizes.ts';
import { funNode } from '../../../machines/reduceron/isa/large/word.ts';
import { unfit } from '../../../machines/reduceron/simulator/large/failures.ts';
import { roomIn } from '../../../machines/reduceron/simulator/large/footprint.ts';
import { load, type Program } from '../../../machines/reduceron/simulator/large/load.ts';
import { Tally } from '../../../machines/tally.ts';
import { DoesNotFit } from '../host.ts';
import { encodeWords } from '../words.ts';
import { type Code, LARGEST_BODY, layOutCode } from './code.ts';
import type { LargeHardware } from './hardware.ts';
import { DATA_BITS, LARGE_SETTINGS, type TARGETS } from './registers.ts';

/** Words for the core's `write`, from address 0. They are unsigned. */
export interface LargeWrite {
  readonly target: (typeof TARGETS)[number];
  readonly words: readonly number[];
}

export interface LargePlan {
  readonly hardware: LargeHardware;
  readonly options: SimulateOptions;
  readonly program: Program;
  readonly code: Code;
  readonly writes: readonly LargeWrite[];
  /** The world of this one run. */
  readonly system: System;
  /** Set by the `HostPort` when it answers that the run cannot go on. */
  hostFailure?: Failure;
}

/**
 * Gives the outcome at once where the simulator would not start either. A size is never cut down to suit the hardware,
 * as that would change the collections. Throws `DoesNotFit` or `BadImage`.
 */
export function planLargeRun(
  image: LargeImage,
  hardware: LargeHardware,
  options: SimulateOptions = {},
  system: System = new HostSystem(options),
): LargePlan | Outcome {
  const program = load(image, 0, textsOf(system));
  const failure = unfit(options, program.codeWords);
  if (failure) {
    return { status: 'failure', failure, metrics: { ...new Tally(RULES).metrics(0, String), seconds: { run: 0 } } };
  }
  const code = layOutCode(program);
  const limits = limitsOf(options);
  const problem = whyTooSmall(hardware, program, code, limits);
  if (problem !== undefined) throw new DoesNotFit(problem);

  const lastCell = program.constants.length;
  const statics = Array.from(program.staticWords.subarray(0, program.literalsEnd), (word, address) =>
    address <= lastCell ? code.translate(word) : word,
  );
  const writes = [
    { target: 'settings', words: settingsFor(program, code, limits, options.maxCycles) },
    { target: 'code', words: code.words.map((word) => word >>> 0) },
    { target: 'heap', words: statics.map((word) => word >>> 0) },
  ] as const;
  return { hardware, options, program, code, writes, system };
}

function whyTooSmall(hardware: LargeHardware, program: Program, code: Code, limits: Limits): string | undefined {
  const { length } = code.words;
  if (length > hardware.code)
    return `the program needs ${length} words of code, and this hardware holds ${hardware.code}`;
  const long = program.templates.find(({ size }) => size > LARGEST_BODY);
  if (long) return `the body of ${long.name} has ${long.size} words, and the hardware allows ${LARGEST_BODY}`;
  const room = roomIn(hardware, program);
  const name = (['heap', 'stack'] as const).find((memory) => limits[memory] > room[memory]);
  return (
    name &&
    `a ${name} size of ${limits[name]} words is more than the ${room[name]} that this hardware has for this program; ` +
      `give a smaller --${name}, or use the simulator`
  );
}

/** The largest sizes that `hardware` can give a run of `image`. Of `options`, only the arguments and the like matter. */
export function largestSizes(
  image: LargeImage,
  hardware: LargeHardware,
  options: SimulateOptions = {},
): Omit<Sizes, 'code'> {
  const { heap, stack, scratch } = roomIn(hardware, load(image, 0, textsOf(new HostSystem(options))));
  return { heap, stack, scratch };
}

function settingsFor(program: Program, { translate }: Code, limits: Limits, maxCycles = Infinity): number[] {
  const constructors = Object.entries(program.constructors).map(([name, node]) => [name, translate(node)]);
  const values = {
    heapStart: program.literalsEnd,
    cells: program.constants.length,
    heapSize: limits.heap,
    mostHeap: limits.mostHeap,
    heapSlack: program.slack,
    mostLive: limits.mostLive,
    stackSize: limits.stack,
    mostStack: limits.mostStack,
    cycleLimit: Math.max(0, Math.min(Math.floor(maxCycles), Number.MAX_SAFE_INTEGER)),
    entry: translate(funNode(program.entry)),
    ...(Object.fromEntries(constructors) as Program['constructors']),
  };
  return encodeWords(LARGE_SETTINGS, values, DATA_BITS);
}

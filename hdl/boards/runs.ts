// A run of either profile, as something that a client can carry out.
import type { SimulateOptions, Sizes } from '../../machines/options.ts';
import type { Outcome } from '../../machines/outcome.ts';
import type { Ifl2007Image, Image, Profile } from '../../machines/reduceron/isa/index.ts';
import type { LargeImage } from '../../machines/reduceron/isa/large/image.ts';
import { LARGE_HEAP } from '../../machines/reduceron/isa/large/sizes.ts';
import { HOST_CALL_WORDS } from '../../machines/reduceron/isa/large/timing.ts';
import { DoesNotFit, type Hardware, outcomeOf, planRun } from '../rtl/host.ts';
import {
  HostPort,
  type LargeHardware,
  largeOutcomeOf,
  largestSizes,
  planLargeRun,
  TARGETS,
} from '../rtl/large/index.ts';
import type { Build } from './boards.ts';
import type { Client } from './client.ts';

export interface BoardPlan {
  /** The sizes that were left to the board, and that are not the simulator's defaults. */
  readonly chosen: Partial<Sizes>;
  /** Only once. Throws `LineFault` or `DoesNotFit`. */
  readonly run: (client: Client) => Promise<Outcome>;
}

/** Gives the outcome at once where the simulator would not start either. Throws `DoesNotFit` or `BadImage`. */
export function planOnBoard(image: Image, { profile, hardware }: Build, options: SimulateOptions): BoardPlan | Outcome {
  return PLANNERS[profile](image as never, hardware as never, options);
}

const PLANNERS = { ifl2007: planPaper, large: planLarge } satisfies Record<Profile, unknown>;

function planPaper(image: Ifl2007Image, hardware: Hardware, options: SimulateOptions): BoardPlan | Outcome {
  const plan = planRun(image, hardware, options);
  if ('status' in plan) return plan;
  return { chosen: {}, run: async (client) => outcomeOf(plan, ...(await timed(() => client.run(plan.writes)))) };
}

/** The simulator's heap and stack start larger than any board's, so one of no given size gets all that there is. */
function planLarge(image: LargeImage, hardware: LargeHardware, options: SimulateOptions): BoardPlan | Outcome {
  const room = largestSizes(image, hardware, options);
  const chosen = {
    ...(options.heap === undefined && { heap: Math.max(room.heap, LARGE_HEAP.smallest) }),
    ...(options.stack === undefined && { stack: room.stack }),
  };
  const plan = planLargeRun(image, hardware, { ...options, ...chosen });
  if ('status' in plan) return plan;

  const port = new HostPort(plan);
  const memories = plan.writes.map(({ target, words }) => ({ target: TARGETS.indexOf(target), words }));
  const host = { callWords: HOST_CALL_WORDS, serve: (call: number[]) => port.serve(call) };
  // A full scratch memory counts as a full heap.
  const blamed = options.scratch === undefined ? chosen : { stack: chosen.stack };
  return {
    chosen,
    run: async (client) =>
      unlessOutgrown(largeOutcomeOf(plan, ...(await timed(() => client.runLarge(memories, host)))), blamed),
  };
}

/** To fill a memory whose size nobody asked for says something of the board, and nothing of the program. */
function unlessOutgrown(outcome: Outcome, chosen: Partial<Sizes>): Outcome {
  const kind = outcome.status === 'failure' && outcome.failure.kind;
  const full = Object.entries(chosen).find(([memory, words]) => words !== undefined && kind === `${memory}-full`);
  if (full === undefined) return outcome;
  throw new DoesNotFit(
    `the ${full[0]} outgrew the ${full[1]} words that the board has for it; use the rtl or the sim back end`,
  );
}

async function timed<T>(work: () => Promise<T>): Promise<[T, seconds: number]> {
  const started = performance.now();
  return [await work(), (performance.now() - started) / 1000];
}

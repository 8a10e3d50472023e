// One run on a board. The board is asked what it holds, and is programmed only if that is not the machine wanted.
import { isDeepStrictEqual } from 'node:util';
import { type Build, buildName, buildTitle, findBuild } from '../../../hdl/boards/boards.ts';
import { designHash } from '../../../hdl/boards/design.ts';
import { type Client, type Identity, LineFault } from '../../../hdl/boards/client.ts';
import { type Image, type Machine, PROFILES } from '../../../machines/reduceron/isa/index.ts';
import { type BoardPlan, planOnBoard } from '../../../hdl/boards/runs.ts';
import { DoesNotFit } from '../../../hdl/rtl/host.ts';
import type { SimulateOptions } from '../../../machines/options.ts';
import type { Outcome } from '../../../machines/outcome.ts';
import type { Context } from '../../job/context.ts';
import { statusOf, Unavailable } from '../../basics/errors.ts';
import { describeFault, untilPortReturns, withPort } from './port.ts';
import { type Setup, setupFrom } from './setup.ts';

export interface BoardUsed {
  readonly name: string;
  readonly title: string;
  readonly megahertz: number;
  readonly simulated: boolean;
  readonly chosen: BoardPlan['chosen'];
}

export interface BoardRun {
  readonly outcome: Outcome;
  /** None if the run could not have started on any machine. */
  readonly board?: BoardUsed;
}

/** Why a board is not ready for a run, where programming it might help. */
interface NotReady {
  readonly reason: string;
}

/** What went wrong in programming each machine. It is not tried again for every cell that is left. */
const failures = new Map<string, string>();

/** Whatever goes wrong with the board is `Unavailable`: no fact about the program, and tried again by the next run. */
export async function runOnBoard(
  image: Image,
  machine: Machine,
  options: SimulateOptions,
  context: Context,
): Promise<BoardRun> {
  const setup = setupFrom(process.env);
  const build = findBuild(setup.board.builds, image.profile, machine);
  if (build === undefined) {
    const hasProfile = image.profile in setup.board.tops;
    const what = hasProfile ? `the machine ${machine}` : `the profile ${image.profile}`;
    throw new DoesNotFit(`the ${setup.board.title} has no room for ${what}`);
  }
  const plan = planOnBoard(image, build, options);
  if ('status' in plan) return { outcome: plan };

  const attempt = (): Promise<BoardRun | NotReady> =>
    withPort(setup.port, (client) => runIfReady(client, setup, build, plan, context));
  const first = await attempt();
  if ('outcome' in first) return first;

  const problem = failures.get(buildName(build)) ?? (await tryToProgram(setup, build, context));
  const second = problem === undefined ? await attempt() : { reason: problem };
  if ('outcome' in second) return second;
  failures.set(buildName(build), problem ?? `afterwards, ${second.reason}`);
  throw new Unavailable(
    `${first.reason}. Programming it with ${buildTitle(build)} did not work: ${failures.get(buildName(build))}`,
  );
}

/** Gives what went wrong, if anything did. */
async function tryToProgram(setup: Setup, build: Build, context: Context): Promise<string | undefined> {
  if (context.interactive) {
    context.stderr(Buffer.from(`Programming the ${setup.board.title}; a new bitstream takes minutes to make\n`));
  }
  try {
    await (await import('./programmer.ts')).program(setup, build, context);
  } catch (error) {
    if (statusOf(error as Error) === undefined) throw error;
    return (error as Error).message;
  }
  await untilPortReturns(setup.port);
  return undefined;
}

async function runIfReady(
  client: Client,
  setup: Setup,
  build: Build,
  plan: BoardPlan,
  context: Context,
): Promise<BoardRun | NotReady> {
  const { port, board } = setup;
  let hasAnswered = false;
  try {
    const identity = await client.identify();
    const held = whatElse(identity, build);
    if (held !== undefined) return { reason: `the board at ${port} holds ${held}` };
    hasAnswered = true;

    context.onStart?.();
    const outcome = await plan.run(client);
    const { simulated, hertz } = identity!;
    return {
      outcome,
      board: { name: board.name, title: board.title, megahertz: hertz / 1e6, simulated, chosen: plan.chosen },
    };
  } catch (error) {
    if (!(error instanceof LineFault)) throw error;
    const reason = describeFault(port, error);
    // An FPGA with nothing in it is silent, and one with another design may send anything.
    if (!hasAnswered && error.kind !== 'disconnected') return { reason };
    throw new Unavailable(`${reason}; check its cable and its power, and run the same command again`);
  }
}

/** What a board holds, if it is not `build`. */
function whatElse(identity: Identity | undefined, { profile, hardware }: Build): string | undefined {
  const held = PROFILES.find((one) => identity?.design === designHash(one));
  if (identity === undefined || held === undefined) return 'a design from another version of thunkbench';
  if (held !== profile) return `the profile ${held}`;
  if (identity.hardware.machine !== hardware.machine) return `the machine ${identity.hardware.machine}`;
  return isDeepStrictEqual(identity.hardware, hardware) ? undefined : 'memories of other sizes';
}

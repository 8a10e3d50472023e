import { readSome } from '../host/descriptors.ts';
import { UsageError } from '../basics/errors.ts';
import { type Backend, COMPILER_FACTORS, type Execution } from './backend.ts';
import type { Context } from '../job/context.ts';
import { type Job, programName } from '../job/job.ts';
import { withBreakdownIfShort } from './sim-breakdown.ts';
import { loaded } from '../../machines/machine.ts';
import { MEMORIES, type SimulateOptions, type Sizes } from '../../machines/options.ts';
import type { Failure, Outcome } from '../../machines/outcome.ts';
import { withProfile } from '../compile/machine.ts';
import { imageOf, type TimedImage } from '../compile/image.ts';

export const sim: Backend = {
  name: 'sim',
  description: 'the cycle-accurate simulator',
  factors: ['machine', ...COMPILER_FACTORS, ...MEMORIES],
  timed: false,
  code: ['machines', 'harness/backends'],

  async execute(job, context) {
    const { settings } = job.machine;
    const compiled = await imageOf(job, context);
    return withProfile(job.machine, context.onRead, async (profile) => {
      const simulator = await loaded(profile.simulator);
      context.onStart?.();
      const run = (options: SimulateOptions): Outcome => simulator.run(compiled.image, settings, options);
      const options = simulateOptions(job, context);
      const unasked = context.recorded && job.breakdown === undefined;
      const execution = executionOf(unasked ? withBreakdownIfShort(run, options) : run(options), compiled, context);
      const notes = [...(execution.notes ?? []), ...(profile.remarks?.(settings) ?? [])];
      const isBuilt = profile.circuit && profile.circuit.lacks(settings, chosenSizes(job)) === undefined;
      return { ...execution, basis: isBuilt ? 'circuit' : 'model', notes: notes.length > 0 ? notes : undefined };
    });
  },
};

/** Prints the result, if the outcome is one. */
export function executionOf(outcome: Outcome, { seconds, account }: TimedImage, context: Context): Execution {
  const metrics = {
    ...outcome.metrics,
    ...account?.metrics,
    seconds: { compile: seconds, ...outcome.metrics.seconds },
  };
  const common = { metrics, notes: account?.notes };
  switch (outcome.status) {
    case 'result':
      context.stdout(Buffer.from(`${outcome.value}\n`));
      return { ...common, exit: 0 };
    case 'exit':
      return { ...common, exit: outcome.code };
    case 'failure':
      return { ...common, exit: 1, ...describeFailure(outcome.failure) };
  }
}

/** The sizes of the memories, where the variant gives them. */
export function chosenSizes({ variant }: Job): Partial<Sizes> {
  return Object.fromEntries(MEMORIES.filter((memory) => memory in variant).map((memory) => [memory, variant[memory]]));
}

function simulateOptions(job: Job, context: Context): SimulateOptions {
  return {
    ...chosenSizes(job),
    engine: context.engine,
    trace: context.trace,
    profiling: job.breakdown,
    timeFirstOutput: job.breakdown,
    ...worldOf(job, context),
  };
}

/** What the program can see and do outside itself. */
export function worldOf(job: Job, { stdin, stdout, stderr, interactive, onLook }: Context): SimulateOptions {
  return {
    stdin: (buffer) => readSome(stdin, buffer),
    stdout,
    stderr,
    args: job.args,
    programName: programName(job),
    directory: job.folder,
    environment: interactive ? (process.env as Record<string, string>) : {},
    realWrites: interactive,
    onLook,
  };
}

function describeFailure({ kind, message }: Failure): Pick<Execution, 'failure' | 'exception'> {
  if (kind === 'bad-size') throw new UsageError(message);
  const failure = { status: kind === 'code-full' ? 'does-not-fit' : 'runtime-error', message } as const;
  return ['exception', 'error', 'match-failure'].includes(kind) ? { failure, exception: message } : { failure };
}

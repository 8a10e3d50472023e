import type { Machine, Sizes } from '../../hdl/isa/index.ts';
import type { Failure, Outcome, SimulateOptions } from '../../hdl/simulator/index.ts';
import type { TimedImage } from '../compile/image.ts';
import { readSome } from '../descriptors.ts';
import { UsageError } from '../errors.ts';
import { type Backend, COMPILER_FACTORS, type Context, type Execution, type Job, programName } from './backend.ts';
import { withBreakdownIfShort } from './sim-breakdown.ts';

const MEMORIES = ['heap', 'stack', 'code', 'scratch'] as const;

export const sim: Backend = {
  name: 'sim',
  description: 'the cycle-accurate simulator',
  factors: ['machine', ...COMPILER_FACTORS, ...MEMORIES],
  timed: false,
  code: ['hdl/isa', 'hdl/simulator', 'harness/backends'],

  async execute(job, context) {
    const [{ imageOf }, { simulate }] = await Promise.all([
      import('../compile/image.ts'),
      import('../../hdl/simulator/index.ts'),
    ]);
    const compiled = await imageOf(job, context);
    context.onStart?.();
    const run = (options: SimulateOptions): Outcome => simulate(compiled.image, options);
    const options = simulateOptions(job, context);
    const unasked = context.recorded && job.breakdown === undefined;
    return executionOf(unasked ? withBreakdownIfShort(run, options) : run(options), compiled, context);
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
  const { variant, breakdown } = job;
  return {
    machine: variant.machine as Machine,
    ...chosenSizes(job),
    engine: context.engine,
    trace: context.trace,
    profiling: breakdown,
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

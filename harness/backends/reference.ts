import type { Uncaught } from '../../compiler/reference/index.ts';
import { trapped } from '../../machines/trapped.ts';
import { isImage } from '../programs/source-kinds.ts';
import type { Backend, Execution } from './backend.ts';
import { Unavailable } from '../basics/errors.ts';
import { worldOf } from './sim.ts';

export const reference: Backend = {
  name: 'reference',
  description: 'evaluates Core directly, with no machine and no cycles',
  factors: ['profile', 'optimise', 'supercompile', 'pass', 'modules'],
  timed: false,
  isOracle: true,
  code: ['machines', 'harness/backends'],
  whyNot: async ({ main }) =>
    isImage(main) ? 'the reference back end evaluates Core, and an image has none' : undefined,

  async execute(job, context) {
    const problem = await reference.whyNot!(job);
    if (problem !== undefined) throw new Unavailable(problem);
    const [{ coreOf }, { evaluate }, { HostSystem }] = await Promise.all([
      import('../compile/compile.ts'),
      import('../../compiler/reference/index.ts'),
      import('../../machines/host/system.ts'),
    ]);
    const compiling = performance.now();
    const { program, account } = await coreOf(job, context);
    context.onStart?.();
    const running = performance.now();
    const system = new HostSystem(worldOf(job, context));
    const evaluation = evaluate(program, { target: job.machine.target, system, choose: context.choose });
    system.finish();
    const seconds = { compile: (running - compiling) / 1000, run: (performance.now() - running) / 1000 };
    const common = { metrics: { ...account.metrics, seconds }, notes: account.notes, anyException: evaluation.bottom };

    switch (evaluation.status) {
      case 'result':
        context.stdout(Buffer.from(`${evaluation.value}\n`));
        return { ...common, exit: 0 };
      case 'exit':
        return { ...common, exit: evaluation.code };
      case 'exceptions': {
        const { exceptions } = evaluation;
        const chosen = exceptions.length > 1 ? (context.choose?.(exceptions.length) ?? 0) : 0;
        return { ...common, exit: 1, ...asTheMachineSays(exceptions[chosen]) };
      }
      case 'failure':
        return { ...common, exit: 1, failure: { status: 'runtime-error', message: evaluation.message } };
    }
  },
};

function asTheMachineSays(
  { kind, text }: Uncaught = { kind: 'exception', text: '' },
): Pick<Execution, 'failure' | 'exception'> {
  const failure = (message: string): Execution['failure'] => ({ status: 'runtime-error', message });
  if (kind === 'overflow') return { failure: failure('an integer overflowed') };
  const message =
    kind === 'exception'
      ? `uncaught exception${text && `: ${text}`}`
      : trapped(kind === 'error' ? kind : 'matchFailure', text).message;
  return { failure: failure(message), exception: message };
}

import { RunFailure } from '../basics/errors.ts';
import type { ThreadCall } from './thread.ts';

/** Runs a command that needs the compiler, in a thread that has the stack for it. Gives the exit status. */
export async function onLargeStack(command: ThreadCall['command'], ...args: unknown[]): Promise<number> {
  const { describeCrash, startThread } = await import('../host/large-stack.ts');
  const thread = startThread('harness/cli/thread.ts', { command, args } satisfies ThreadCall);
  return new Promise((resolve, reject) => {
    thread.on('exit', resolve);
    thread.on('error', (error) => reject(new RunFailure(`${command} was cut short: ${describeCrash(error)}`)));
  });
}
